import type { Field } from '../../../core/dom/fields.js'
import { defaultIn, type Value } from '../field-value.js'

/**
 * The fields of new rows that `values`, a paste or a copy has given a value, each with the default of its template.
 * A field is listed until the widgets of its row have started.
 */
export const givenFields = new WeakMap<Field, Value>()

/** Has a field of a new row keep the value that it is about to get, even if a widget resets it when the row arrives. */
export function markGiven(field: Field): void {
  if (!givenFields.has(field)) givenFields.set(field, defaultIn(field))
}

export function isGiven(field: Field): boolean {
  return givenFields.has(field)
}
