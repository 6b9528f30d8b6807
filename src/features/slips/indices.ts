import { nameOf } from '../../core/dom/fields.js'
import { containerOf } from '../../core/dom/markup.js'
import { warn } from '../../core/dom/mistake.js'
import { listOf } from '../../core/list/instances.js'
import type { List } from '../../core/list/list.js'
import { isTimestamp } from '../../core/names/indices.js'
import { itemAround, rowOf } from '../../core/rows/row.js'

/** Warns of a name such as `Items[0].Notes[1797823170779].Body` in a sequential list. ASP.NET would drop that row. */
export function checkIndex({ container }: List, item: HTMLElement): void {
  const row = rowOf(item)
  const { path } = row
  if (!path?.child('').endsWith('].') || !isTimestamp(path.index)) return
  if (listOf(containerOf(itemAround(container)))?.options.indices !== 'sequential') return
  // ASP.NET takes any index that a field such as `Items[0].Notes.Index` lists.
  const isListed = row.fields.some((field) => /\.index$/i.test(nameOf(field)))
  if (!isListed)
    warn(
      container,
      `gives its rows timestamps inside a sequential list, so the server may drop them. Set "indices": "sequential" on it too`,
    )
}
