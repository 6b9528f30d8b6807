import { FIELD, type Field, isHidden, nameOf } from '../../core/dom/fields.js'
import { ITEM, itemAt, REMOVED } from '../../core/dom/markup.js'
import { all, matches, parentOf } from '../../core/dom/nodes.js'
import { Path } from '../../core/names/path.js'
import { defaultIn, hasValue, textOf, type Value, valueIn, valuesIn } from './field-value.js'
import { givenFields, isGiven } from './given/given-fields.js'
import { lastInputOf } from './user-input.js'
import { hasKnownWidget } from './widgets/known-widgets.js'

// A controller's `connect` may reset a quantity to 1, which loses an edit. It may also number the rows 1, 2, 3, which has to
// stand. This file tells one from the other. docs/widgets.md has the rules as a table.

/** An editor's hidden text area, or a disabled total. The fields that the list has disabled in a removed row do not count. */
const SCRIPT_WRITTEN_FIELDS = 'textarea[style*="display: none"],[disabled]:not([data-cocooned-imposed])'

/** Whether a field that no longer has this value has been reset, and was not changed on purpose. */
export type ResetTest = (field: Field, value: Value) => boolean

/** Reads a row's fields before a change, to judge them after it. `neighbours` are the fields of the row that it moves past. */
export function resetTestFor(fields: Field[], neighbours: Field[]): ResetTest {
  const defaults = new Map(fields.filter((it) => !matches(it, SCRIPT_WRITTEN_FIELDS)).map((it) => [it, defaultIn(it)]))
  const inputs = new Map(fields.map((it) => [it, lastInputOf(it)]))
  const neighbourValues = [...valuesIn(neighbours)]

  return (field, value) => {
    const counterparts = neighbourValues.filter(([other]) => keyOf(other) === keyOf(field))
    // The rows had the ranks 2 and 3, and now have 3 and 2. The page numbers them, even if the user typed the 3.
    if (counterparts.some(([other, was]) => hasValue(field, was) && hasValue(other, value))) return false

    const isEmptyOrDefault =
      defaults.has(field) &&
      ['', defaults.get(field), givenFields.get(field)].some((it) => it !== undefined && hasValue(field, it))
    // The page numbers the rows if the passed row's field has changed too, or if the copy of line 1 has become line 2.
    const isRenumbered =
      counterparts.some(([other, was]) => !hasValue(other, was)) ||
      (isGiven(field) && hasValue(field, `${Number.parseInt(`${value}`, 10) + 1}`))

    const input = inputs.get(field)
    if (input?.text !== textOf(value)) {
      // An unknown widget that has emptied its hidden field would go on showing no stars while the form sends 4.
      const canPutBack = !isHidden(field) || fields.some(hasKnownWidget)
      // A known widget that has not restarted, as when a script calls Tom Select's `clear`, changes its field on purpose.
      return canPutBack && !hasKnownWidget(field) && isEmptyOrDefault && !isRenumbered
    }

    // From here on, the value counts as the user's. A controller may still give the copy of A-1 the code A-2.
    if (isGiven(field)) return isEmptyOrDefault
    if (input.isTrusted || lastInputOf(field) === input) return true
    // Scripts sent an event for the old value and for the new, as a page does that numbers its rows and sends `change`.
    if (counterparts.length > 0) return !isRenumbered
    // An undo passes no row, so the number itself has to show that.
    const canBeLineNumber = (isHidden(field) || field.readOnly) && !isEmptyOrDefault && !hasValue(field, input.first)
    return !(canBeLineNumber && holdsLineNumber(field))
  }
}

/** Whether a field of the third row holds 3 and that of the first row 1, or 2 and 0. */
function holdsLineNumber(field: Field): boolean {
  const item = itemAt(field) as HTMLElement
  const items = [...(parentOf(item)?.children ?? [])].filter((it) => matches(it, ITEM) && !matches(it, REMOVED))
  const offsetOf = (row: Element): number => {
    const own = all<Field>(row, FIELD).find((it) => keyOf(it) === keyOf(field))
    return Number(own && /\d+/.exec(textOf(valueIn(own)))?.[0]) - items.indexOf(row)
  }
  const other = items.find((it) => it !== item)
  return !!other && [0, 1].some((offset) => offsetOf(item) === offset && offsetOf(other) === offset)
}

/** The `rank` of `lines[3][rank]`. */
function keyOf(field: Field): string {
  return new Path(nameOf(field)).last
}
