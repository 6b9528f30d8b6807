import type { Field } from '../../../core/dom/fields.js'
import { nameOf } from '../../../core/dom/fields.js'
import { containerFor } from '../../../core/dom/markup.js'
import { listOf } from '../../../core/list/instances.js'
import { Path } from '../../../core/names/path.js'
import { itemAround } from '../../../core/rows/row.js'
import { afterObservers } from '../after-observers.js'
import { putValue, valuesIn } from '../field-value.js'
import { showValue, tellWidget } from '../notifying.js'
import { isGiven } from './given-fields.js'

// The option `emitInput`: the page's handlers hear of the values in a new row, as if a person had entered them in order.

/** Unlike `givenFields`, this has custom elements and file fields too. */
const filled = new WeakSet<Element>()
/** The fields whose events are yet to be sent, in the order of their rows. */
const pending = new Set<Field>()

/** Notes that a field of a new row has got a value from a copy, a paste or `values`. */
export function markFilled(field: Element): void {
  filled.add(field)
}

/** Sends the events of those fields that were filled, once the page's controllers have connected to their row. */
export function emitInputLater(fields: Field[]): void {
  if (pending.size === 0) afterObservers(emitPendingInput)
  for (const field of fields.filter((it) => (filled.has(it) || isGiven(it)) && !isDestroyOrPosition(it))) {
    // A nested row is filled before the row around it, and takes its turn among that row's fields.
    pending.delete(field)
    pending.add(field)
  }
}

/** An event on a destroy box or a position would tell the list to remove or move the row. */
function isDestroyOrPosition(field: Field): boolean {
  const options = listOf(containerFor(itemAround(field)))?.options
  return [options?.destroyField, options?.positionField].includes(new Path(nameOf(field)).last)
}

export function emitPendingInput(): void {
  const values = valuesIn([...pending].filter((field) => field.isConnected))
  pending.clear()
  for (const [field, value] of values) {
    // The product's handler may have overwritten this price with the list price.
    putValue(field, value)
    tellWidget(field)
  }
  // The same goes for a price in front of the product. Its handler then has to work out the total again.
  for (const [field, value] of values) if (putValue(field, value)) tellWidget(field)
  for (const [field, value] of values) {
    putValue(field, value)
    // Alpine's handlers write the list price to its state, from where it would reach the field later.
    showValue(field)
  }
}
