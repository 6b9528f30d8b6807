import { type Field, isHidden, nameOf } from '../dom/fields.js'
import { matches } from '../dom/nodes.js'
import { Path } from '../names/path.js'
import { isPersons, lastEntryIn } from './entries.js'
import { defaultIn, hasValue, textOf, type Value, valuesIn } from './field-value.js'
import { holdersOf } from './known-widgets.js'

// Tells the reset of a field by a widget that nobody has taught the list from what a page writes on purpose.

/** What only a script writes. An editor hides its text area, and a removed row is disabled only for now. */
const A_SCRIPTS = 'textarea[style*="display: none"],[disabled]:not([data-cocooned-imposed])'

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

/** Whether a field has a value that a person chose, or that its new row was given in place of the template's. */
export function isChosen(field: Field): boolean {
  return given.has(field) ? !hasValue(field, given.get(field) as Value) : isPersons(field)
}

/** Returns a test for whether one of these fields has been reset since, and no longer has the value that it should. */
export function resetTestFor(fields: Field[], neighbours: Field[]): (field: Field, value: Value) => boolean {
  const defaults = new Map(fields.filter((it) => !matches(it, A_SCRIPTS)).map((it) => [it, defaultIn(it)]))
  const entries = new Map(fields.map((it) => [it, lastEntryIn(it)]))
  const beside = [...valuesIn(neighbours)]
  const keyOf = (field: Field): string => new Path(nameOf(field)).last

  // A row's number may well be its default. But then it is the next after its original's, or its neighbour's has changed too.
  const isNumber = (field: Field, value: Value): boolean =>
    (isGiven(field) && hasValue(field, `${Number.parseInt(`${value}`, 10) + 1}`)) ||
    beside.some(([other, was]) => !hasValue(other, was) && keyOf(other) === keyOf(field))

  const hasFallen = (field: Field): boolean =>
    defaults.has(field) &&
    ['', defaults.get(field), given.get(field)].some((it) => it !== undefined && hasValue(field, it))

  return (field, value) => {
    if (hasValue(field, value)) return false
    const entry = entries.get(field)
    if (entry?.text !== textOf(value)) {
      // An unknown widget would show one thing while its hidden field sends another.
      const isInReach = !isHidden(field) || fields.some((it) => holdersOf(it).length > 0)
      // A known widget that has not restarted changes its field on purpose.
      return isInReach && holdersOf(field).length === 0 && hasFallen(field) && !isNumber(field, value)
    }
    // A copy may well get a code of its own.
    if (isGiven(field)) return hasFallen(field)
    // A page that numbers its rows may send an event for each number.
    return entry.isTrusted || lastEntryIn(field) === entry || !isNumber(field, value)
  }
}
