import type { Field } from '../dom/fields.js'
import { actionOf, BOUNDARY, containerOf, itemAt, LIST_TRIGGER, triggerAt } from '../dom/markup.js'
import { closest, dataOf, matches, rootOf, safe } from '../dom/nodes.js'
import { listOf } from '../list/instances.js'
import { rowAround } from '../rows/row.js'

// The first click of a double click moves the rows, so the second lands on whatever has slid under the pointer. That one
// does nothing. A third click acts, so that a person can still clear a list quickly.

/** For each row or list, what its clicked triggers do. A page may render a trigger anew after each click. */
type Triggers = WeakMap<Node, string[]>

/** The triggers that a person's latest click was on, and those of the click before. Undefined if there was none. */
let latest: Triggers | undefined
let earlier: Triggers | undefined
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
  // A row's trigger may stand beside its item.
  const scope =
    (matches(trigger, LIST_TRIGGER) ? closest(trigger, BOUNDARY) : rowAround(trigger)?.item) ?? rootOf(trigger)
  const job = `${actionOf(trigger)} ${dataOf(trigger).template} ${dataOf(trigger).association}`
  latest = (latest ?? new WeakMap()).set(scope, [...(latest?.get(scope) ?? []), job])
  return (event as MouseEvent).detail === 2 && !!earlier && (!earlier.get(scope)?.includes(job) || isGliding(trigger))
}

/** A row that has moved takes a moment to get out from under the pointer. */
function isGliding(trigger: HTMLElement): boolean {
  const animations = /^(up|down)$/.test(actionOf(trigger)) ? safe(itemAt(trigger))?.getAnimations() : []
  return !!animations?.some(({ effect }) => (effect as KeyframeEffect).composite === 'add')
}

function destroyBoxAt(target: EventTarget | null): Field | undefined {
  const box = ((closest(target, 'label') as HTMLLabelElement | undefined)?.control ?? target) as Field
  const row = matches(box, '[type=checkbox]') ? rowAround(box) : undefined
  const list = listOf(containerOf(row?.item))
  return row && list?.convention.destroyField(row) === box ? box : undefined
}
