import { FIELD, type Field, isHidden, nameOf } from '../../core/dom/fields.js'
import { containerOf } from '../../core/dom/markup.js'
import { warn } from '../../core/dom/mistake.js'
import { all, contains, isBefore, matches, parentOf } from '../../core/dom/nodes.js'
import type { List } from '../../core/list/list.js'
import { type Row, rowOf } from '../../core/rows/row.js'
import { isByDefault, placeOf } from '../../core/templates/place.js'

/** Warns of what a new row shows to be wrong with its template. */
export function checkTemplate(list: List, item: HTMLElement): void {
  const row = rowOf(item)
  const key = recordsKeyIn(row, list)
  if (key) {
    warn(
      list.container,
      `has the ${list.options.idField} ${key} in its template, so each new row would overwrite that record. Render the template from a new one`,
    )
  }
  if (isOutOfTable(row, list))
    warn(list.container, `has a table, but a <${item.localName}> in its template. Make that a <tr>`)
}

/** A has_one's template may mean its record. Some servers render 0 for a new one, or make up a key. */
function recordsKeyIn(row: Row, { options: { idField }, items, convention }: List): string | undefined {
  const { template, path } = row
  const name = path?.hasIndex && !convention.order ? template?.source?.child(idField) : undefined
  const key = template && name ? all<Field>(template.content, FIELD).find((it) => nameOf(it) === name) : undefined
  if (!key || !isHidden(key) || !/[1-9]/.test(key.value) || row.field(idField)?.value !== key.value) return
  const isTaken = items.some((other) => other !== row.item && rowOf(other).field(idField)?.value === key.value)
  return /^\d+$/.test(key.value) || (isTaken && key.value[0] !== '-') ? key.value : undefined
}

function isOutOfTable({ item, parts, template }: Row, { container, items }: List): boolean {
  const main = parts.find((part) => contains(part, item)) as HTMLElement
  if (matches(main, 'tr,tbody,thead,tfoot,td,th')) return false
  if (matches(parentOf(main), 'table,tbody,thead,tfoot,tr'))
    return !/^(table-|contents)/.test(getComputedStyle(main).display)
  // A trigger that names another place means it.
  if (!template || !isByDefault(template.trigger, placeOf(template.trigger))) return false
  const isEmptyBody = (body: HTMLElement): boolean =>
    !body.firstElementChild && containerOf(body) === container && isBefore(body, item)
  return items.length > 1 ? matches(items[0], 'tr') : all(container, 'tbody').some(isEmptyBody)
}
