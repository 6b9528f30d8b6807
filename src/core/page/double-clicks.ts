import type { Field } from '../dom/fields.js'
import { actionOf, containerOf, itemAt, triggerAt } from '../dom/markup.js'
import { closest, matches, safe } from '../dom/nodes.js'
import { listOf } from '../list/instances.js'
import { rowAround } from '../rows/row.js'

// The first click of a double click moves the rows, so the second lands on whatever has slid under the pointer. That one
// does nothing. A third click acts, so that a person can still clear a list quickly.

/** The triggers that a person's latest click was on, and those of the click before. Undefined if there was none. */
let latest: WeakSet<Element> | undefined
let earlier: WeakSet<Element> | undefined
/** A click in a shadow root passes more than one of the list's listeners. */
const seen = new WeakSet<Event>()

/** Ends a stray click on its way down, so that the page's own handlers do not act on it either. */
export function stopStrayClick(event: Event): boolean {
  if (event.isTrusted && !seen.has(event)) [earlier, latest] = [latest, undefined]
  seen.add(event)
  const trigger = triggerAt(event.target) ?? destroyBoxAt(event.target)
  if (!trigger || !isStrayClick(event, trigger)) return false
  event.preventDefault()
  event.stopImmediatePropagation()
  return true
}

/** Notes that a click is on a trigger, and returns whether it was meant for another. */
export function isStrayClick(event: Event | undefined, trigger: HTMLElement): boolean {
  if (!event?.isTrusted || event.type !== 'click') return false
  latest = (latest ?? new WeakSet()).add(trigger)
  return (event as MouseEvent).detail === 2 && !!earlier && (!earlier.has(trigger) || isGliding(trigger))
}

/** A row that has moved takes a moment to get out from under the pointer. */
function isGliding(trigger: HTMLElement): boolean {
  return /^(up|down)$/.test(actionOf(trigger)) && !!safe(itemAt(trigger))?.getAnimations().length
}

function destroyBoxAt(target: EventTarget | null): Field | undefined {
  const box = ((closest(target, 'label') as HTMLLabelElement | undefined)?.control ?? target) as Field
  const row = matches(box, '[type=checkbox]') ? rowAround(box) : undefined
  const list = listOf(containerOf(row?.item))
  return row && list?.convention.destroyField(row) === box ? box : undefined
}
