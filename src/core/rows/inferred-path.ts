import { FIELD, type Field, nameOf } from '../dom/fields.js'
import { BOUNDARY, containerOf, ITEM, itemAt } from '../dom/markup.js'
import { all, closest, contains, holds, parentOf, rootOf, safe, within } from '../dom/nodes.js'
import { ownersOf, Path, recordsIn } from '../names/path.js'

/**
 * The path of a row that no template covers, as in a list without an add trigger. It is the first of these that its fields show:
 * a record such as `items[0]`, a plain value such as `tags[0]`, or a key that no other row has, such as `items[tent]`.
 */
export function inferPath(item: HTMLElement, fields: Field[], parentRow: Path | undefined): Path | undefined {
  const own = fields.filter((field) => itemAt(field) === item).map(nameOf)
  const names = [...own, ...namesAfter(item, fields.map(nameOf))]
  const hasOwnField = (record: Path): boolean => names.some((name) => new Path(name).parent.text === record.text)

  return (
    // In `lists[0][items][2][title]`, the row is not `lists[0]`, which the other rows have too.
    recordsIn(names, parentRow).find((it) => hasOwnField(it) || !isShared(it, item)) ??
    plainValueIn(own) ??
    ownersOf(names, parentRow).find((it) => !it.isRecord && hasOwnField(it) && !isInAnotherRow(it, item))
  )
}

/** The name of a row that is one value, as in `tags[0]` or `tags[]`, or one of each of several arrays, as in `names[0]` and `ages[0]`. */
function plainValueIn(names: string[]): Path | undefined {
  const paths = names.map((name) => new Path(name))
  const indexed = paths.filter((path) => path.index >= 0)
  const alike = indexed.length > 0 ? indexed : paths
  const [path] = alike
  const isAlike = (it: Path): boolean => (path?.isUnindexed ? it.text === path.text : it.index === path?.index)
  return alike.every(isAlike) ? path : undefined
}

/** Whether another row of the same list has fields under a path. */
function isInAnotherRow(path: Path, item: HTMLElement): boolean {
  const items = fieldsUnder(path, item).map(itemAt)
  return items.some((other) => other && other !== item && containerOf(other) === containerOf(item))
}

/**
 * Rails puts a row's hidden id after its item, and that may be its only field. But a sorting library moves only the items, so
 * an id that fits none of the names inside is another row's.
 */
function namesAfter(item: HTMLElement, inside: string[]): string[] {
  const next = safe(item).nextElementSibling
  const names = next && !holds(next, ITEM) ? within(next, 'input[type=hidden]').map(nameOf) : []
  return names.filter((name) => inside.length === 0 || inside.some((it) => new Path(name).owner.covers(it)))
}

/** Whether a record also has fields in another row, or outside the list. */
function isShared(record: Path, item: HTMLElement): boolean {
  const rows = [item, itemAt(parentOf(item))]
  const isOutside = (field: Field): boolean =>
    !contains(item, field) && !(rows.includes(itemAt(field)) && contains(containerOf(item) ?? item, field))
  return !record.isUnindexed && fieldsUnder(record, item).some(isOutside)
}

/** The fields under a path, anywhere in the form that an element's fields go to. `only` is a selector that narrows them. */
export function fieldsUnder(path: Path, near: HTMLElement, only = ''): Field[] {
  const inside = within<Field>(near, FIELD).find((field) => field.form && path.covers(nameOf(field)))
  const form = inside?.form ?? safe(near).closest('form')
  const candidates = all<Field>(rootOf(near), `[name^="${path.text.replace(/["\\]/g, '\\$&')}"]${only}`)
  return candidates.filter((field) => path.covers(nameOf(field)) && (field.form ?? form) === form)
}

/** Whether a field outside a row's item, such as an id at the end of the form, is that row's. It is not if it stands in another row or list. */
export function isClaimable(field: Field, path: Path, item: HTMLElement): boolean {
  const boundary = closest(field, BOUNDARY)
  const isFree = !boundary || contains(boundary, item)
  return isFree && !path.isMistakenFor(nameOf(field))
}
