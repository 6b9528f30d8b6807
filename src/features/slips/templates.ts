import { type Field, isHidden } from '../../core/dom/fields.js'
import { containerOf } from '../../core/dom/markup.js'
import { warn } from '../../core/dom/mistake.js'
import { all, contains, isBefore, matches, parentOf } from '../../core/dom/nodes.js'
import type { List } from '../../core/list/list.js'
import type { Settings } from '../../core/list/options.js'
import { type Row, rowOf } from '../../core/rows/row.js'
import { isByDefault, placeOf } from '../../core/templates/place.js'
import type { Template } from '../../core/templates/template.js'

/** Warns of what a new row shows to be wrong with its template. */
export function checkTemplate(list: List, item: HTMLElement, { idField }: Settings): void {
  const row = rowOf(item)
  const key = savedIdIn(row, list, idField)
  if (key) {
    warn(
      list.container,
      `has the ${idField} ${key} in its template, so each new row would overwrite that record. Render the template from a new one`,
    )
  }
  if (isOutOfTable(row, list))
    warn(list.container, `has a table, but a <${item.localName}> in its template. Make that a <tr>`)
}

export function fieldInTemplate({ content, source }: Template, key: string): Field | null {
  return content.querySelector<Field>(`[name=${JSON.stringify(source?.child(key) ?? '')}]`)
}

/**
 * The id of a saved record in a new row's template. These are none: the id in a has_one's template, which may be meant,
 * the 0 or -1 that some servers render for a new record, and a UUID that no other row has.
 */
function savedIdIn(row: Row, list: List, idField: string): string | undefined {
  const { template, path } = row
  const key = path?.hasIndex && template && fieldInTemplate(template, idField)
  if (!key || !isHidden(key) || !/[1-9]/.test(key.value)) return
  if (list.convention.order || row.field(idField)?.value !== key.value) return
  const isTaken = list.items.some((other) => other !== row.item && rowOf(other).field(idField)?.value === key.value)
  return /^\d+$/.test(key.value) || (isTaken && key.value[0] !== '-') ? key.value : undefined
}

function isOutOfTable({ item, parts, template }: Row, { container, items }: List): boolean {
  const main = parts.find((part) => contains(part, item)) as HTMLElement
  if (matches(main, 'tr,tbody,thead,tfoot,td,th')) return false
  if (matches(parentOf(main), 'table,tbody,thead,tfoot,tr'))
    return !/^(table-|contents)/.test(getComputedStyle(main).display)
  // With `data-association-insertion-node`, the author may want new rows outside the table.
  if (!template || !isByDefault(template.trigger, placeOf(template.trigger))) return false
  const isEmptyBody = (body: HTMLElement): boolean =>
    !body.firstElementChild && containerOf(body) === container && isBefore(body, item)
  return items.length > 1 ? matches(items[0], 'tr') : all(container, 'tbody').some(isEmptyBody)
}
