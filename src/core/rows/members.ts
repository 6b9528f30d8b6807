import { actionOf, CONTAINER, containerAt, implyNestedContainer } from '../dom/markup.js'
import { closest, matches, rootOf } from '../dom/nodes.js'
import { parentFor, placeOf } from './place.js'

// Add and undo triggers act on a whole list, and an add trigger may stand anywhere on the page.
const members = new WeakMap<Element, Set<HTMLElement>>()
const containers = new WeakMap<HTMLElement, Element>()

/** Notes an add or undo trigger with its container, and returns that. */
export function registerTrigger(trigger: HTMLElement): HTMLElement | undefined {
  const action = actionOf(trigger)
  if (action !== 'add' && action !== 'undo') return

  const parent = action === 'add' ? parentFor(placeOf(trigger)) : undefined
  const target = containerAt(parent) ?? implyNestedContainer(parent)
  const container = target ?? closest(trigger, CONTAINER)
  if (!container) return
  members.set(container, (members.get(container) ?? new Set()).add(trigger))
  containers.set(trigger, container)
  return container
}

/** What can say how to add to a list. A container that holds its template in an attribute needs no trigger for that. */
export function addersOf(container: HTMLElement): HTMLElement[] {
  return [...(matches(container, '[data-cocooned-prototype]') ? [container] : []), ...triggersOf(container, 'add')]
}

export function triggersOf(container: HTMLElement, action: 'add' | 'undo'): HTMLElement[] {
  const known = members.get(container) ?? new Set()
  for (const trigger of known) {
    if (containers.get(trigger) !== container || rootOf(trigger) !== rootOf(container)) known.delete(trigger)
  }
  return [...known].filter((trigger) => actionOf(trigger) === action)
}
