import { actionOf, CONTAINER, containerAt, containerOf, implyNestedContainer, itemAt } from '../dom/markup.js'
import { closest, matches, rootOf } from '../dom/nodes.js'
import { expectedPlaceOf } from './line-triggers.js'
import { parentFor } from './place.js'

// Add and undo triggers act on a whole list, and an add trigger may stand anywhere on the page.
const members = new WeakMap<Element, Set<HTMLElement>>()
const containers = new WeakMap<HTMLElement, HTMLElement>()

/** Notes an add or undo trigger with its container, and returns that. */
export function registerTrigger(
  trigger: HTMLElement,
  container = containerOfTrigger(trigger),
): HTMLElement | undefined {
  if (!container) return
  members.set(container, (members.get(container) ?? new Set()).add(trigger))
  containers.set(trigger, container)
  return container
}

export function registeredContainer(trigger: HTMLElement): HTMLElement | undefined {
  return containers.get(trigger)
}

function containerOfTrigger(trigger: HTMLElement): HTMLElement | undefined {
  if (actionOf(trigger) === 'undo') return closest(trigger, CONTAINER)
  if (actionOf(trigger) !== 'add') return
  const parent = parentFor(expectedPlaceOf(trigger))
  // A trigger in a row, whose target is not there yet, is not for the row's own list.
  return containerAt(parent) ?? implyNestedContainer(parent) ?? containerAt(trigger)
}

/** What can say how to add to a list. A container that holds its template in an attribute needs no trigger for that. */
export function addersOf(container: HTMLElement): HTMLElement[] {
  const own = matches(container, '[data-cocooned-prototype]') ? [container] : []
  const isInRow = (trigger: HTMLElement): number => Number(isInRowOf(container, trigger))
  return [...own, ...triggersOf(container, 'add').sort((a, b) => isInRow(a) - isInRow(b))]
}

export function isInRowOf(container: HTMLElement, trigger: HTMLElement): boolean {
  return containerOf(itemAt(trigger)) === container
}

export function triggersOf(container: HTMLElement, action: 'add' | 'undo'): HTMLElement[] {
  const known = members.get(container) ?? new Set()
  for (const trigger of known) {
    if (containers.get(trigger) !== container || rootOf(trigger) !== rootOf(container)) known.delete(trigger)
  }
  return [...known].filter((trigger) => actionOf(trigger) === action)
}
