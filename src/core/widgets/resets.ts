import { type Field, nameOf } from '../dom/fields.js'
import { matches } from '../dom/nodes.js'
import { Path } from '../names/path.js'
import { defaultIn, hasValue, type Value, valuesIn } from './field-value.js'

// Tells the reset of a field by a widget that nobody has taught the list from what a page writes on purpose.

/** What a person cannot set. An editor hides its text area, and a removed row is read-only only for now. */
const NOT_A_PERSONS = `[type=hidden],textarea[style*="display: none"],:is([readonly],[disabled]):not([data-cocooned-imposed])`

/** The fields of new rows that were given a value, with their templates' defaults. The others are left to their widgets. */
const given = new WeakMap<Field, Value>()

/** Has a field of a new row keep the value that it is about to get, even if a widget resets it when the row arrives. */
export function markGiven(field: Field): void {
  if (!given.has(field)) given.set(field, defaultIn(field))
}

export function isGiven(field: Field): boolean {
  return given.has(field)
}

/** Returns whether the field had been given a value. */
export function forgetGiven(field: Field): boolean {
  return given.delete(field)
}

/** Returns a test for whether one of these fields, which a person could have set, has fallen back to the default that it has now. */
export function resetTestFor(fields: Field[], neighbours: Field[]): (field: Field, value: Value) => boolean {
  const defaults = new Map(fields.filter((it) => !matches(it, NOT_A_PERSONS)).map((it) => [it, defaultIn(it)]))
  const beside = [...valuesIn(neighbours)]
  const keyOf = (field: Field): string => new Path(nameOf(field)).last

  // A row's number may well be its default. But then it is the next after its original's, or its neighbour's has changed too.
  const isNumber = (field: Field, value: Value): boolean =>
    (isGiven(field) && hasValue(field, `${Number.parseInt(`${value}`, 10) + 1}`)) ||
    beside.some(([other, was]) => !hasValue(other, was) && keyOf(other) === keyOf(field))

  return (field, value) =>
    defaults.has(field) &&
    [defaults.get(field), given.get(field)].some((it) => it !== undefined && hasValue(field, it)) &&
    !isNumber(field, value)
}
