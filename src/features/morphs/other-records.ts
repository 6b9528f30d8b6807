import { type Field, isHidden, nameOf } from '../../core/dom/fields.js'
import type { Settings } from '../../core/list/options.js'
import type { Path } from '../../core/names/path.js'
import { saysYes } from '../../core/removal/destroy-flag.js'
import type { Row } from '../../core/rows/row.js'

/**
 * Whether a field that was put into a row with another index speaks of another record, as when a page notes one for
 * destruction. With the row's index, it would overrule the row's own key, destroy field or edits.
 */
export function isOfOtherRecord(field: Field, row: Row, { idField, destroyField }: Settings): boolean {
  const path = row.path as Path
  const record = path.parent.towards(nameOf(field))
  const theirs = row.fields.filter((it) => record.covers(nameOf(it)))
  const their = (key: string): Field | undefined => theirs.find((it) => nameOf(it) === record.child(key))
  const [key, ownKey] = [their(idField)?.value, row.field(idField)?.value]
  if (key && ownKey) return key !== ownKey
  // What a person sees in a row is that row's.
  if (!theirs.every(isHidden)) return false
  if (saysYes(their(destroyField))) return !!(key || row.field(destroyField))

  return theirs.some((it) => {
    const own = row.field(`${record.keysIn(nameOf(it))}`)
    // A disabled control sends nothing, so a hidden field of its name stands in for it.
    return !!own && own.value !== it.value && (!!key || !(isHidden(own) || own.disabled))
  })
}
