import { parentFor, placeOf } from './insertion.js'
import { actionOf, CONTAINER, containerAt } from './markup.js'

// Add and undo triggers act on a whole list, and an add trigger may stand anywhere on the page.
const triggers = new WeakMap<Element, Set<HTMLElement>>()
const containers = new WeakMap<HTMLElement, Element>()

/** Notes a trigger with its container, and returns that. Row triggers need no note. */
export function enlist(trigger: HTMLElement): HTMLElement | undefined {
  const action = actionOf(trigger)
  if (action !== 'add' && action !== 'undo') return

  const target = action === 'add' && containerAt(parentFor(placeOf(trigger)))
  const container = target || trigger.closest<HTMLElement>(CONTAINER)
  if (!container) return
  triggers.set(container, (triggers.get(container) ?? new Set()).add(trigger))
  containers.set(trigger, container)
  return container
}

export function triggersOf(container: HTMLElement, action: 'add' | 'undo'): HTMLElement[] {
  const known = triggers.get(container) ?? new Set()
  for (const trigger of known) {
    if (containers.get(trigger) !== container || trigger.isConnected !== container.isConnected) known.delete(trigger)
  }
  return [...known].filter((trigger) => actionOf(trigger) === action)
}
