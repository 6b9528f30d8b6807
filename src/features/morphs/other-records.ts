import { type Field, isHidden, nameOf } from '../../core/dom/fields.js'
import type { Settings } from '../../core/list/options.js'
import type { Path } from '../../core/names/path.js'
import { saysYes } from '../../core/removal/destroy-flag.js'
import type { Row } from '../../core/rows/row.js'

/**
 * Whether a field that was put into a row under another index belongs to another record. A page may put the hidden
 * `lines[9][id]` and `lines[9][_destroy]` into any row, to delete record 77. With that row's index, they would overrule its own.
 */
export function isOfOtherRecord(field: Field, row: Row, { idField, destroyField }: Settings): boolean {
  const path = row.path as Path
  const record = path.parent.towards(nameOf(field))
  const theirs = row.fields.filter((it) => record.covers(nameOf(it)))
  const their = (key: string): Field | undefined => theirs.find((it) => nameOf(it) === record.child(key))
  const key = their(idField)?.value
  const ownKey = row.field(idField)?.value
  if (key && ownKey) return key !== ownKey
  // A field that the user can see in a row, such as a select from a stream, is that row's.
  if (!theirs.every(isHidden)) return false
  if (saysYes(their(destroyField))) return !!(key || row.field(destroyField))

  return theirs.some((it) => {
    const own = row.field(`${record.keysIn(nameOf(it))}`)
    // A disabled control sends nothing, so a hidden field of its name stands in for it.
    return !!own && own.value !== it.value && (!!key || !(isHidden(own) || own.disabled))
  })
}
