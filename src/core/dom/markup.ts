import { closest, dataOf, matches, parentOf, rootOf } from './nodes.js'

export const CONTAINER = '[data-cocooned-container],[data-cocooned-options],.cocooned-container'
/** A container that the page has marked or started. The others are marked by us, where markup such as Cocoon's has none. */
export const AUTHORS_CONTAINER = `:is(${CONTAINER}):not([data-cocooned-container=nested],[data-cocooned-container=implied])`
export const ITEM = '[data-cocooned-item],.cocooned-item,.nested-fields'
export const BOUNDARY = `${CONTAINER},${ITEM}`
export const REMOVED = '[data-cocooned-removed]'
/** What only looks like a row, such as the copy under the pointer during a drag. */
export const GHOST = '[data-cocooned-ghost]'

/** The classes that mark a trigger, as well as `data-cocooned-trigger` does. */
export const TRIGGER_CLASSES = {
  add: '.cocooned-add,.add_fields',
  remove: '.cocooned-remove,.remove_fields',
  up: '.cocooned-move-up',
  down: '.cocooned-move-down',
}
export const TRIGGER = `[data-cocooned-trigger],${Object.values(TRIGGER_CLASSES)}`
/** The triggers that act on a list as a whole. */
export const LIST_TRIGGER = `[data-cocooned-trigger=add],[data-cocooned-trigger=undo],${TRIGGER_CLASSES.add}`
export const ROW_TRIGGER = `:is(${TRIGGER}):not(${LIST_TRIGGER})`
/** What may name a placeholder. */
export const PLACEHOLDER_HOLDER = `${TRIGGER},[data-placeholder]`

export function itemAt(element: EventTarget | null | undefined): HTMLElement | undefined {
  return closest(element, ITEM)
}

/** The container that a child of `parent` belongs to. The search stops at an item, so levels never mix. */
export function containerAt(parent: EventTarget | null | undefined): HTMLElement | undefined {
  const boundary = closest(parent, BOUNDARY)
  return matches(boundary, CONTAINER) ? boundary : undefined
}

export function containerOf(item: Element | undefined): HTMLElement | undefined {
  return containerAt(parentOf(item))
}

/** For each new row that is not on the page yet, the element that it is going to. */
export const destinations = new WeakMap<Node, HTMLElement | undefined>()

/** The container that an item is in, or is going to. */
export function containerFor(item: Element | undefined): HTMLElement | undefined {
  return containerOf(item) ?? (item && containerAt(destinations.get(rootOf(item))))
}

/** The trigger that an event is on. A `.remove_fields` link outside any container may be another library's, and is none. */
export function triggerAt(target: EventTarget | null): HTMLElement | undefined {
  const link = closest(target, TRIGGER)
  return matches(link, '[data-cocooned-trigger],[data-template]') || closest(link, CONTAINER) ? link : undefined
}

export function actionOf(trigger: HTMLElement): string {
  const byClass = (): string | undefined => Object.entries(TRIGGER_CLASSES).find(([, it]) => matches(trigger, it))?.[0]
  return trigger.getAttribute('data-cocooned-trigger') ?? byClass() ?? ''
}

/** Makes a `<button>` trigger a plain button. Otherwise Enter in a text field would click it, as the form's first submit button. */
export function keepFromSubmitting(trigger: HTMLElement): void {
  if ((trigger as HTMLButtonElement).type !== 'submit') return
  trigger.setAttribute('type', 'button')
  // In a form, Rails' UJS asks the question of a submit button only. This mark has us ask it instead.
  if (trigger.hasAttribute('data-confirm')) mark(trigger, 'cocoonedWasSubmit')
}

/** Sets a data attribute, unless it is set already: every write makes the page look at the element again. */
export function mark(element: HTMLElement, key: string, value = 'true'): void {
  const data = dataOf(element)
  if (data[key] !== value) data[key] = value
}

/** Foreign markup has no containers. The parent of the rows becomes one, unless the author put a real one around it. */
export function markContainer(parent: HTMLElement | null | undefined): void {
  const container = containerAt(parent)
  if (!parent || (container && dataOf(container).cocoonedContainer !== 'implied')) return
  mark(parent, 'cocoonedContainer', 'implied')
}

/** Cocooned lets a nested list do without a container of its own. */
export function implyNestedContainer(parent: HTMLElement | undefined): HTMLElement | undefined {
  if (!parent || containerAt(parent) || !containerFor(itemAt(parent))) return
  mark(parent, 'cocoonedContainer', 'nested')
  return parent
}

/** Makes an element an item, in the container that is around it or in a new one. */
export function markItem(item: HTMLElement | null | undefined): void {
  if (!item) return
  mark(item, 'cocoonedItem')
  if (!containerOf(item)) markContainer(parentOf(item))
}
