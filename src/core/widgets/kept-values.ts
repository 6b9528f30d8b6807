import type { Field } from '../dom/fields.js'
import { putValue, type Value, valuesIn } from './field-value.js'
import { holdersOf, instanceOn } from './known-widgets.js'
import { forgetGiven, resetTestFor } from './resets.js'
import { showValue, tellSparing } from './telling.js'

// To Stimulus and custom elements, a row that moves, leaves or comes is a fresh start, and some then reset its fields.
// So the values are noted first, and put back when the others have reacted. But pages also write values on purpose, so
// only two things count as a loss: any change under a known widget that has started or ended, and a reset.

/** One row's values, through one change. */
interface Keeping {
  values: Map<Field, Value>
  /** The known widget that each field had before. */
  instances: Map<Field, unknown>
  wasReset(field: Field, value: Value): boolean
  lost: Set<Field>
}

/** The rows that are being kept in this task. */
let round: Keeping[] | undefined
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
  const keeping: Keeping = {
    values: valuesIn(fields),
    instances: new Map(fields.map((field) => [field, instanceOn(field)])),
    wasReset: resetTestFor(fields, neighbours),
    lost: new Set(),
  }
  const isFirst = !round
  round ??= beginRound()
  round.push(keeping)
  try {
    return change()
  } finally {
    // A custom element reacts at once.
    putBack(keeping, true)
    if (isFirst) afterObservers(endRound)
  }
}

function beginRound(): Keeping[] {
  const rows: Keeping[] = []
  isExact = false
  // This runs ahead of the page's observers, unless an earlier change has already called them.
  queueMicrotask(() => {
    if (round !== rows) return
    for (const row of rows) row.values = valuesIn([...row.values.keys()])
    isExact = true
  })
  return rows
}

async function endRound(): Promise<void> {
  const rows = round as Keeping[]
  round = undefined
  for (const row of rows) {
    putBack(row, isExact)
    for (const field of row.values.keys()) {
      const isLost = row.lost.has(field)
      // An editor need not have read the value that its new row was given.
      const isUnread = forgetGiven(field) && holdersOf(field).some((widget) => widget.read)
      if (isLost && !row.instances.get(field) && !instanceOn(field)) tellSparing(field, row.values)
      else if (isLost || isUnread) showValue(field)
    }
  }
  for (let pass = 0; pass < PASSES; pass++) {
    await undefined
    for (const row of rows) putBack(row, false).forEach(showValue)
  }
}

/** Returns the fields that had lost their values. */
function putBack({ values, instances, wasReset, lost }: Keeping, countsResets: boolean): Field[] {
  return [...values].flatMap(([field, value]) => {
    const instance = instanceOn(field)
    // A widget that only says that it is there may have restarted at any time.
    const hasRestarted = instance !== instances.get(field) || instance === true
    const isLost = hasRestarted || (countsResets && !instance && wasReset(field, value))
    return isLost && putValue(field, value) && lost.add(field) ? field : []
  })
}

/** Observers are all called in one go, and the newest is the last. */
function afterObservers(callback: () => void): void {
  const node = document.createElement('i')
  new MutationObserver(callback).observe(node, { attributes: true })
  node.id = 'changed'
}
