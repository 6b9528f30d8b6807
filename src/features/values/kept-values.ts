import type { Field } from '../../core/dom/fields.js'
import { afterObservers } from './after-observers.js'
import { type SavedRow, saveRow } from './saved-row.js'
import { holdersOf } from './widgets/known-widgets.js'

// To Stimulus, Alpine and custom elements, a row that moves, comes back or is copied is new, and some then reset its fields.
// So its values are saved first, and put back when those have reacted. This file has the timing, and saved-row.ts the rest.

/** The rows whose widgets have yet to react. */
let pendingRows: SavedRow[] | undefined
/**
 * Whether the script that acted had finished when their values were last saved. If not, an emptied field may be that script's
 * own doing, as in `list.add()[0].querySelector('.code').value = ''`, and only known widgets get their values back.
 */
let areValuesFinal = false

/** Alpine starts a component, and runs its watchers, up to about this many microtasks later. */
const MICROTASKS = 10

/**
 * Makes a change that may restart the widgets of these fields, and sees to it that they keep their values.
 * `neighbours` are the fields of a row that they move past.
 */
export function keepValues<Result>(fields: Field[], change: () => Result, neighbours: Field[] = []): Result {
  if (fields.length === 0) return change()
  for (const field of fields) for (const widget of holdersOf(field)) if (widget.read) field.value = widget.read(field)
  const row = saveRow(fields, neighbours)
  const rows = pendingRows ?? []
  const isFirst = rows.push(row) === 1
  pendingRows = rows
  if (isFirst) {
    areValuesFinal = false
    // This runs ahead of the page's observers, unless the script has changed the page before, as by closing a menu.
    queueMicrotask(() => pendingRows === rows && saveFinalValues())
  }
  try {
    return change()
  } finally {
    // A custom element has reacted already.
    row.putBack(true)
    if (isFirst) afterObservers(putBackPending)
  }
}

/** Says that a person's click or key has been acted on. After that, no script goes on that could write a value. */
export function finishGesture(event: Event | undefined): void {
  if (event?.isTrusted) saveFinalValues()
}

/** Like `finishGesture`, but a click handler that adds or copies a row often goes on to write values into it. */
export function afterAction(action: string, event: Event | undefined): void {
  if (/^(move|remove|restore)$/.test(action) || areValuesFinal) finishGesture(event)
}

/** What the acting script and the `cocooned:` listeners have written stands. Any later change is a widget's. */
function saveFinalValues(): void {
  for (const row of pendingRows ?? []) row.update()
  areValuesFinal = true
}

async function putBackPending(): Promise<void> {
  const rows = pendingRows as SavedRow[]
  pendingRows = undefined
  const rechecks = rows.map((row) => {
    row.putBack(areValuesFinal)
    return row.notifyWidgets()
  })
  for (let i = 0; i < MICROTASKS; i++) {
    await undefined
    for (const recheck of rechecks) recheck()
  }
}
