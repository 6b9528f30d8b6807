import type { Field } from '../../../core/dom/fields.js'
import { nameOf } from '../../../core/dom/fields.js'
import { containerFor } from '../../../core/dom/markup.js'
import { listOf } from '../../../core/list/instances.js'
import { Path } from '../../../core/names/path.js'
import { itemAround } from '../../../core/rows/row.js'
import { afterObservers } from '../after-observers.js'
import { hasValue, putValue, valuesIn } from '../field-value.js'
import { isGiven } from '../resets.js'
import { showValue, tellWidget } from '../telling.js'

// The option `emitInput`: the page's handlers hear of the values in a new row, as if a person had entered them in order.

const filled = new WeakSet<Element>()
/** The fields whose events are due, in the order of their rows. */
const due = new Set<Field>()

/** Notes that a field of a new row has got a value from a copy, a paste or `values`. */
export function markFilled(field: Element): void {
  filled.add(field)
}

/** Sends the events of those fields that were filled, once the page's controllers have connected to their row. */
export function emitInputLater(fields: Field[]): void {
  if (due.size === 0) afterObservers(emitDueInput)
  for (const field of fields.filter((it) => (filled.has(it) || isGiven(it)) && !isOrder(it))) {
    // A nested row is filled before the row around it, and takes its turn among that row's fields.
    due.delete(field)
    due.add(field)
  }
}

/** An event on a destroy box or a position would tell the list to remove or move the row. */
function isOrder(field: Field): boolean {
  const options = listOf(containerFor(itemAround(field)))?.options
  return [options?.destroyField, options?.positionField].includes(new Path(nameOf(field)).last)
}

export function emitDueInput(): void {
  const fields = [...due].filter((field) => field.isConnected)
  due.clear()
  const values = valuesIn(fields)
  const overwritten = (): Field[] => [...values].flatMap(([field, value]) => (hasValue(field, value) ? [] : field))
  const refill = (field: Field): void => {
    const value = values.get(field)
    if (value !== undefined) putValue(field, value)
  }
  const enter = (field: Field): void => {
    refill(field)
    tellWidget(field)
  }

  fields.forEach(enter)
  // A product's handler may have overwritten a price in front of it, and worked out a total from that.
  overwritten().forEach(enter)
  overwritten().forEach(refill)
  // Alpine's handlers write its state, which would reach the fields later.
  fields.forEach(showValue)
}
