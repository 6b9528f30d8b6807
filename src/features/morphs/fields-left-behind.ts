import { nameOf } from '../../core/dom/fields.js'
import { contains } from '../../core/dom/nodes.js'
import { listOf } from '../../core/list/instances.js'
import type { List } from '../../core/list/list.js'
import { conventionOf } from '../../core/list/plugins.js'
import { isTimestamp } from '../../core/names/indices.js'
import { disable, release } from '../../core/removal/switching-off.js'
import { keepFromRefilling } from '../../core/renumbering/displaced-fields.js'
import { freshPath, renameIn } from '../../core/renumbering/renumber.js'
import { fieldsUnder, isClaimable } from '../../core/rows/inferred-path.js'
import { identifyIn, Row, rowsIn } from '../../core/rows/row.js'

// Another script that removes an item may leave its key behind, as Rails renders that beside it.

/** For each field that was left behind, its item. */
const orphans = new WeakMap<Element, HTMLElement>()

/** What a removed item has left behind goes to the row that replaces it, and never to another. */
export function settleRemains(
  item: HTMLElement,
  container: HTMLElement,
  arrived: Set<Element>,
  wasSwapped: boolean,
): void {
  const { path } = identifyIn(container, item)
  if (!path?.hasIndex) return
  const rows = rowsIn(container)
  // The server may have dropped the record, and would then render the others under other indices.
  if (!isTimestamp(path.index)) keepFromRefilling(container)
  const remains = fieldsUnder(path, container).filter((it) => !arrived.has(it) && isClaimable(it, path, container))
  const [first] = remains
  if (!first || rows.some((row) => !arrived.has(row.item) && row.path?.text === path.text)) return

  const heir = rows.find((row) => {
    const key = `${path.keysIn(nameOf(first))}`
    const hasItsOwn = row.fields.some((field) => arrived.has(field) && `${row.path?.keysIn(nameOf(field))}` === key)
    const isInPlace = contains(row.item.nextElementSibling ?? row.item, first)
    const isSame = row.path?.text === path.text && (wasSwapped || !contains(container, first))
    return arrived.has(row.item) && !hasItsOwn && (isInPlace || isSame)
  })
  if (heir) {
    const parts = heir.parts.filter((part) => arrived.has(part))
    renameIn(parts, heir, path, rows)
    return
  }

  for (const field of remains) orphans.set(field, item)
  const { options } = listOf(container) as List
  const convention = conventionOf(container, options)
  const departed = new Row(item, path)
  // A key alone is harmless where rows are removed by a flag, unless the next row is about to get its index.
  const keepsIndex = options.indices === 'timestamp' || (convention.order && convention.isSaved(departed))
  if (options.removal === 'flag' && keepsIndex) return
  // The item gets the same new index, in case it comes back.
  renameIn([item, ...remains], departed, freshPath(departed), [departed])
  for (const field of remains) disable(field)
}

/** Whether a row that has arrived has the names of what another left behind. What it has left itself, it takes back. */
export function hasOrphans({ item, fields, remoteFields }: Row): boolean {
  const named = [...fields, ...remoteFields]
  for (const field of named) if (orphans.get(field) === item && orphans.delete(field)) release(field)
  return named.some((field) => orphans.has(field))
}
