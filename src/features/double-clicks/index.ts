import type { Field } from '../../core/dom/fields.js'
import { actionOf, BOUNDARY, containerOf, itemAt, LIST_TRIGGER, TRIGGER, triggerAt } from '../../core/dom/markup.js'
import { closest, dataOf, holds, matches, rootOf, safe, withinAll } from '../../core/dom/nodes.js'
import type { Feature } from '../../core/hooks/hooks.js'
import { listOf } from '../../core/list/instances.js'
import { type Row, rowAround } from '../../core/rows/row.js'
import { registeredContainer, triggersOf } from '../../core/templates/list-triggers.js'

// The first click of a double click moves the rows, so the second lands on whatever has slid under the pointer. That one
// does nothing. A third click acts, so that a person can still clear a list quickly. A browser also counts two quick taps
// on neighbouring buttons as a double click, and the second of those acts if its button has stood still.

const CLICKABLE = `${TRIGGER},[type=checkbox]`

/** The user's click on a trigger. */
interface Click {
  /** What was clicked, by row or list. The element would not do: a page may render its Add button anew after each click. */
  actions: WeakMap<Node, string[]>
  /** Where the triggers nearby stood. */
  positions: WeakMap<Element, string>
}

/** The latest click, and the one before. Undefined if that was on no trigger. */
let latest: Click | undefined
let earlier: Click | undefined
/** A click in a shadow root passes more than one of the list's listeners. */
const seen = new WeakSet<Event>()

export const doubleClicks: Feature = {
  listeners: { click: stopStrayClick },
  // A button with `data-action="nested-form#remove"` is known as a trigger only when its controller hands the click over.
  ignoresClick: isStrayClick,
}

/** Ends a stray click on its way down, so that the page's own handlers do not act on it either. */
function stopStrayClick(event: Event): void {
  if (event.isTrusted && !seen.has(event)) [earlier, latest] = [latest, undefined]
  seen.add(event)
  const trigger = triggerAt(event.target) ?? destroyBoxAt(event.target)
  if (!trigger || !isStrayClick(event, trigger)) return
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Notes that a click is on a trigger, and returns whether it was meant for another. */
function isStrayClick(event: Event | undefined, trigger: HTMLElement): boolean {
  if (!event?.isTrusted || event.type !== 'click') return false
  // A row's trigger may stand outside its item, as in a second `<tr>`.
  const row = matches(trigger, LIST_TRIGGER) ? undefined : rowAround(trigger)
  const scope = row?.item ?? closest(trigger, BOUNDARY) ?? rootOf(trigger)
  const action = `${actionOf(trigger)} ${dataOf(trigger).template} ${dataOf(trigger).association}`
  latest ??= {
    actions: new WeakMap(),
    positions: new WeakMap(triggersNear(trigger, row).map((it) => [it, positionOf(it)])),
  }
  latest.actions.set(scope, [...(latest.actions.get(scope) ?? []), action])
  if ((event as MouseEvent).detail !== 2 || !earlier) return false
  const isRepeated = earlier.actions.get(scope)?.includes(action)
  return isRepeated ? isRowAnimating(trigger) : earlier.positions.get(trigger) !== positionOf(trigger)
}

/** The triggers and check boxes in a trigger's row and in the rows on each side, and those of its list. */
function triggersNear(trigger: HTMLElement, row: Row | undefined): HTMLElement[] {
  const container = row ? containerOf(row.item) : registeredContainer(trigger)
  if (!container) return []
  const parts = row?.parts ?? []
  const rows = [
    ...nearest(parts[0], 'previousElementSibling'),
    ...parts,
    ...nearest(parts.at(-1), 'nextElementSibling'),
  ]
  return [...withinAll(rows, CLICKABLE), ...triggersOf(container, 'add'), ...triggersOf(container, 'undo')]
}

/** The next element in view that has something to click, if there is one. */
function nearest(from: Element | undefined, direction: `${'next' | 'previous'}ElementSibling`): Element[] {
  let element = safe(from)?.[direction] as HTMLElement | null | undefined
  while (element && !(holds(element, CLICKABLE) && safe(element).offsetHeight))
    element = safe(element)[direction] as HTMLElement | null
  return element ? [element] : []
}

/** A Restore button may be invisible in the place of its Remove until the first click. To appear counts as a move. */
function positionOf(trigger: HTMLElement): string {
  const { x, y, width } = trigger.getBoundingClientRect()
  return `${[x, y, width, actionOf(trigger) === 'restore' && matches(trigger, '[aria-disabled]')]}`
}

/** After a click on Up, the same button is still under the pointer while its row's animation starts. */
function isRowAnimating(trigger: HTMLElement): boolean {
  const animations = /^(up|down)$/.test(actionOf(trigger)) ? safe(itemAt(trigger))?.getAnimations() : []
  return !!animations?.some(({ effect }) => (effect as KeyframeEffect).composite === 'add')
}

function destroyBoxAt(target: EventTarget | null): Field | undefined {
  const box = ((closest(target, 'label') as HTMLLabelElement | undefined)?.control ?? target) as Field
  const row = matches(box, '[type=checkbox]') ? rowAround(box) : undefined
  const list = listOf(containerOf(row?.item))
  return row && list?.convention.destroyField(row) === box ? box : undefined
}
