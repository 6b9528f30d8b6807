import { all, matches, rootOf } from '../dom/nodes.js'
import type { Cause } from './events.js'

export function focusedNear(element: Element): HTMLElement | null {
  return rootOf(element).activeElement as HTMLElement | null
}

/** Focuses the first candidate that takes it: hidden and disabled ones do not. */
export function focusFirst(candidates: (HTMLElement | undefined)[], options?: FocusOptions): void {
  candidates.some((candidate) => {
    candidate?.focus(options)
    return candidate && focusedNear(candidate) === candidate
  })
}

/** Whether a mouse or a finger has worked a trigger or a check box. A key's click has a count of 0. */
export function isByPointer({ link, originalEvent }: Cause): boolean {
  if (originalEvent?.type === 'change') return originalEvent.isTrusted && !matches(link, ':focus-visible')
  return originalEvent instanceof MouseEvent && originalEvent.detail > 0
}

/** An item's fields, and then whatever else in it takes focus. */
export function focusables(item: HTMLElement | undefined): HTMLElement[] {
  // Select widgets park the real control out of the tab order.
  const reachable = (selector: string): HTMLElement[] =>
    item ? all(item, `:is(${selector}):not([tabindex="-1"])`) : []
  return [...reachable('input,select,textarea,[contenteditable]'), ...reachable('button,a,[tabindex]')]
}
