import { FIELD, type Field, isHidden, nameOf } from '../../core/dom/fields.js'
import { ITEM, REMOVED } from '../../core/dom/markup.js'
import { all, closest, matches } from '../../core/dom/nodes.js'
import { Path } from '../../core/names/path.js'
import { type Entry, isPersons, lastEntryIn } from './entries.js'
import { defaultIn, hasValue, textOf, type Value, valueIn, valuesIn } from './field-value.js'
import { holdersOf } from './widgets/known-widgets.js'

// Tells the reset of a field by a widget that nobody has taught the list from what a page writes on purpose.

/** What only a script writes. An editor hides its text area, and a removed row is disabled only for now. */
const SCRIPT_WRITTEN_FIELDS = 'textarea[style*="display: none"],[disabled]:not([data-cocooned-imposed])'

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

/** What was known of a row's fields before a change. */
export interface Before {
  fields: Field[]
  defaults: Map<Field, Value>
  entries: Map<Field, Entry | undefined>
  /** The values of the row that it changes places with. */
  beside: Map<Field, Value>
}

export function noteBefore(fields: Field[], neighbours: Field[]): Before {
  return {
    fields,
    defaults: new Map(fields.filter((it) => !matches(it, SCRIPT_WRITTEN_FIELDS)).map((it) => [it, defaultIn(it)])),
    entries: new Map(fields.map((it) => [it, lastEntryIn(it)])),
    beside: valuesIn(neighbours),
  }
}

/** Whether a field that no longer has the value that it should has been reset, and was not changed on purpose. */
export function wasReset(field: Field, value: Value, before: Before): boolean {
  if (wasExchanged(field, value, before)) return false
  const entry = before.entries.get(field)
  return entry?.text === textOf(value) ? hasLostEntry(field, value, entry, before) : hasLostOther(field, value, before)
}

/** What a person typed or picked is lost, whatever it was changed to. */
function hasLostEntry(field: Field, value: Value, entry: Entry, before: Before): boolean {
  // A copy may well get a code of its own.
  if (isGiven(field)) return isEmptyOrDefault(field, before)
  if (entry.isTrusted || lastEntryIn(field) === entry) return true
  // A page that numbers its rows may send an event for each number. In a move, the neighbour's number tells.
  const isUntyped = (isHidden(field) || field.readOnly) && counterpartsOf(field, before).length === 0
  const isSetByPage =
    isUntyped && showsPlace(field) && !isEmptyOrDefault(field, before) && !hasValue(field, entry.first)
  return !isSetByPage && !isRowNumber(field, value, before)
}

/** Whether a field holds its row's place, counted from 0 or from 1, and the row beside it counts in the same way. */
function showsPlace(field: Field): boolean {
  const item = closest(field, ITEM) as HTMLElement
  const items = [...(item?.parentElement?.children ?? [])].filter((it) => matches(it, ITEM) && !matches(it, REMOVED))
  const startOf = (row: Element): number => {
    const own = all<Field>(row, FIELD).find((it) => keyOf(it) === keyOf(field))
    return Number(own && /\d+/.exec(textOf(valueIn(own)))?.[0]) - items.indexOf(row)
  }
  const other = items.find((it) => it !== item)
  return !!other && [0, 1].some((start) => startOf(item) === start && startOf(other) === start)
}

/** Any other value is lost if it fell to its default or to nothing. */
function hasLostOther(field: Field, value: Value, before: Before): boolean {
  // An unknown widget would show one thing while its hidden field sends another.
  const isInReach = !isHidden(field) || before.fields.some((it) => holdersOf(it).length > 0)
  // A known widget that has not restarted changes its field on purpose.
  return (
    isInReach && holdersOf(field).length === 0 && isEmptyOrDefault(field, before) && !isRowNumber(field, value, before)
  )
}

function isEmptyOrDefault(field: Field, { defaults }: Before): boolean {
  const lows = ['', defaults.get(field), given.get(field)]
  return defaults.has(field) && lows.some((it) => it !== undefined && hasValue(field, it))
}

/** A row's number may well be its default. But then it is the next after its original's, or its neighbour's has changed too. */
function isRowNumber(field: Field, value: Value, before: Before): boolean {
  if (isGiven(field) && hasValue(field, `${Number.parseInt(`${value}`, 10) + 1}`)) return true
  return counterpartsOf(field, before).some(([other, was]) => !hasValue(other, was))
}

/** Two rows that have changed places and values are numbered by the page, whoever typed the numbers. */
function wasExchanged(field: Field, value: Value, before: Before): boolean {
  return counterpartsOf(field, before).some(([other, was]) => hasValue(field, was) && hasValue(other, value))
}

function counterpartsOf(field: Field, { beside }: Before): [Field, Value][] {
  return [...beside].filter(([other]) => keyOf(other) === keyOf(field))
}

function keyOf(field: Field): string {
  return new Path(nameOf(field)).last
}
