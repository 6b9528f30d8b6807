import { actionOf, CONTAINER, containerAt, containerOf, implyNestedContainer, itemAt } from '../dom/markup.js'
import { cached } from '../dom/memo.js'
import { closest, isLoading, matches, parentOf, rootOf } from '../dom/nodes.js'
import { rowToAddBelow } from './add-below.js'
import { parentFor, placeOf } from './place.js'

// Add and undo triggers act on a whole list. An add trigger may stand anywhere on the page, so a query of the container cannot find them.
const triggersByContainer = new WeakMap<Element, Set<HTMLElement>>()
const containerByTrigger = new WeakMap<HTMLElement, HTMLElement>()

/** Registers an add or undo trigger with its container, and returns that. */
export function registerTrigger(
  trigger: HTMLElement,
  container = containerOfTrigger(trigger),
): HTMLElement | undefined {
  if (!container) return
  cached(triggersByContainer, container, () => new Set()).add(trigger)
  containerByTrigger.set(trigger, container)
  return container
}

export function registeredContainer(trigger: HTMLElement): HTMLElement | undefined {
  return containerByTrigger.get(trigger)
}

function containerOfTrigger(trigger: HTMLElement): HTMLElement | undefined {
  if (actionOf(trigger) === 'undo') return closest(trigger, CONTAINER)
  if (actionOf(trigger) !== 'add') return
  const place = placeOf(trigger)
  const above = rowToAddBelow(trigger, place, isLoading())
  const parent = above ? parentOf(above) : parentFor(place)
  // If the insertion node is not there yet, a trigger in a row gets no container: it is for a nested list, not the row's own.
  return containerAt(parent) ?? implyNestedContainer(parent) ?? containerAt(trigger)
}

/** The elements that give a list its templates: a container with Symfony's prototype, then the add triggers, those in rows last. */
export function addersOf(container: HTMLElement): HTMLElement[] {
  const own = matches(container, '[data-cocooned-prototype]') ? [container] : []
  const isInRow = (trigger: HTMLElement): number => Number(isInRowOf(container, trigger))
  return [...own, ...triggersOf(container, 'add').sort((a, b) => isInRow(a) - isInRow(b))]
}

export function isInRowOf(container: HTMLElement, trigger: HTMLElement): boolean {
  return containerOf(itemAt(trigger)) === container
}

export function triggersOf(container: HTMLElement, action: 'add' | 'undo'): HTMLElement[] {
  const known = cached(triggersByContainer, container, () => new Set())
  for (const trigger of known) {
    if (containerByTrigger.get(trigger) !== container || rootOf(trigger) !== rootOf(container)) known.delete(trigger)
  }
  return [...known].filter((trigger) => actionOf(trigger) === action)
}
