import type { Field } from '../../core/dom/fields.js'
import { afterObservers } from './after-observers.js'
import { hasValue, putValue, type Value, valuesIn } from './field-value.js'
import { type Before, forgetGiven, isChosen, noteBefore, wasReset } from './resets.js'
import { showValue, tellSparing } from './telling.js'
import { holdersOf, instancesOn, isRespelled, listenerOn } from './widgets/known-widgets.js'

// To Stimulus and custom elements, a row that moves, leaves or comes is a fresh start, and some then reset its fields.
// So the values are noted first, and put back when the others have reacted. But pages also write values on purpose, so
// only two things count as a loss: any change under a known widget that has started or ended, and what resets.ts finds.

/** One row's values, through one change. */
interface SavedValues {
  values: Map<Field, Value>
  /** The known widgets that each field had before. */
  instances: Map<Field, unknown[]>
  /** The component that has last heard of each field's value. */
  listeners: Map<Field, unknown>
  before: Before
  lost: Set<Field>
  /** Whether a component is deriving values from those that it was told. */
  derives?: boolean
}

/** The rows that are being kept in this task. */
let round: SavedValues[] | undefined
/** Whether the script that acted had finished when their values were last noted, so that only others can have changed them. */
let isExact = false

/** A widget may put off its start, or have a watcher that answers what it was told, by about this many microtasks. */
const PASSES = 10

/**
 * Makes a change that may restart the widgets of these fields, and sees to it that they keep their values.
 * `neighbours` are the fields of a row that they change places with.
 */
export function keepValues<Result>(fields: Field[], change: () => Result, neighbours: Field[] = []): Result {
  if (fields.length === 0) return change()
  for (const field of fields) for (const widget of holdersOf(field)) if (widget.read) field.value = widget.read(field)
  const saved: SavedValues = {
    values: valuesIn(fields),
    instances: new Map(fields.map((field) => [field, instancesOn(field)])),
    listeners: new Map(fields.map((field) => [field, listenerOn(field)])),
    before: noteBefore(fields, neighbours),
    lost: new Set(),
  }
  const isFirst = !round
  round ??= beginRound()
  round.push(saved)
  try {
    return change()
  } finally {
    // A custom element reacts at once.
    putBack(saved, true)
    if (isFirst) afterObservers(endRound)
  }
}

function beginRound(): SavedValues[] {
  const rows: SavedValues[] = []
  isExact = false
  // This runs ahead of the page's observers, unless an earlier change has already called them.
  queueMicrotask(() => round === rows && noteFinalValues())
  return rows
}

/** Says that a person's click or key has been acted on. After that, no script goes on that could write a value. */
export function finishGesture(event: Event | undefined): void {
  if (event?.isTrusted) noteFinalValues()
}

export function hasFinalValues(): boolean {
  return isExact
}

/** Says that the script which acted has finished, so that what it wrote stands, and any later change is another's. */
function noteFinalValues(): void {
  for (const row of round ?? []) row.values = valuesIn([...row.values.keys()])
  isExact = true
}

async function endRound(): Promise<void> {
  const rows = round as SavedValues[]
  round = undefined
  const telling = rows.map((row) => {
    putBack(row, isExact)
    const fields = [...row.values.keys()]
    const chosen = new Set(fields.filter(isChosen))
    for (const field of fields) tell(field, row, chosen.has(field))
    return { row, chosen }
  })
  for (let pass = 0; pass < PASSES; pass++) {
    await undefined
    for (const { row, chosen } of telling) {
      putBack(row, false).forEach(showValue)
      for (const field of chosen) if (listenerOn(field) !== row.listeners.get(field)) tell(field, row, true)
    }
  }
}

/** Lets a field's widgets know of its value, if they may not. A component that has started anew hears of one that `isChosen`. */
function tell(field: Field, row: SavedValues, isChosen: boolean): void {
  const { values, instances, listeners, lost } = row
  const isLost = lost.has(field)
  const listener = listenerOn(field)
  const derives = !!listener && (isLost || (listener !== listeners.get(field) && isChosen))
  listeners.set(field, listener)
  row.derives ||= derives
  // An editor need not have read the value that its new row was given.
  const isUnread = forgetGiven(field) && holdersOf(field).some((widget) => widget.read)
  const isHeld = [...(instances.get(field) ?? []), ...instancesOn(field)].some(Boolean)
  if (derives || (isLost && !isHeld)) tellSparing(field, values)
  else if (isLost || isUnread) showValue(field)
}

/** Returns the fields that had lost their values. While a row `derives` values, one that was put back stays so. */
function putBack({ values, instances, before, lost, derives }: SavedValues, countsResets: boolean): Field[] {
  return [...values].flatMap(([field, value]) => {
    if (hasValue(field, value) || isRespelled(field, value)) return []
    const earlier = instances.get(field) ?? []
    // A widget that only says that it is there may have restarted at any time.
    const hasRestarted = instancesOn(field).some((instance, i) => instance !== earlier[i] || instance === true)
    const isLost = hasRestarted || (countsResets && wasReset(field, value, before)) || (!!derives && lost.has(field))
    return isLost && putValue(field, value) && lost.add(field) ? field : []
  })
}
