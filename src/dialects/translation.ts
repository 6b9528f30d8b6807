import { containerAt } from '../core/markup.js'

/** Sets a data attribute, unless it is set already: every write makes the page look at the element again. */
export function mark(element: HTMLElement, key: string, value = 'true'): void {
  if (element.dataset[key] !== value) element.dataset[key] = value
}

/** Old markup has no containers. The parent of the rows becomes one, unless the author put a real one around it. */
export function adopt(parent: HTMLElement | null | undefined): void {
  const container = containerAt(parent ?? null)
  if (!parent || (container && container.dataset.cocoonedContainer !== 'implied')) return
  mark(parent, 'cocoonedContainer', 'implied')
}

export function markItem(item: HTMLElement | null | undefined): void {
  if (!item) return
  mark(item, 'cocoonedItem')
  adopt(item.parentElement)
}
