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

// Rails renders a row's hidden `id` after the item. A Turbo Stream that removes or replaces the item leaves that field behind.

/** For each field that was left behind, its item. */
const orphans = new WeakMap<Element, HTMLElement>()

/** Gives the fields that a removed item has left behind to the row that replaces it, and keeps them from any other. */
export function handleFieldsLeftBehind(
  item: HTMLElement,
  container: HTMLElement,
  arrived: Set<Element>,
  wasSwapped: boolean,
): void {
  const { path } = identifyIn(container, item)
  if (!path?.hasIndex) return
  const rows = rowsIn(container)
  // The server may have deleted the record. After Back, it renders row 2 as row 1, which the browser must not refill.
  if (!isTimestamp(path.index)) keepFromRefilling(container)
  const leftBehind = fieldsUnder(path, container).filter((it) => !arrived.has(it) && isClaimable(it, path, container))
  const [first] = leftBehind
  if (!first || rows.some((row) => !arrived.has(row.item) && row.path?.text === path.text)) return

  const replacement = rows.find((row) => {
    const key = `${path.keysIn(nameOf(first))}`
    const hasItsOwn = row.fields.some((field) => arrived.has(field) && `${row.path?.keysIn(nameOf(field))}` === key)
    const isInPlace = contains(row.item.nextElementSibling ?? row.item, first)
    const hasSameIndex = row.path?.text === path.text && (wasSwapped || !contains(container, first))
    return arrived.has(row.item) && !hasItsOwn && (isInPlace || hasSameIndex)
  })
  if (replacement) {
    const parts = replacement.parts.filter((part) => arrived.has(part))
    renameIn(parts, replacement, path, rows)
    return
  }

  for (const field of leftBehind) orphans.set(field, item)
  const { options } = listOf(container) as List
  const convention = conventionOf(container, options)
  const removedRow = new Row(item, path)
  // With `_destroy` fields, an `id` alone changes nothing on the server. But in a sequence, the next row is about to get its index.
  const keepsIndex = options.indices === 'timestamp' || (convention.order && convention.isSaved(removedRow))
  if (options.removal === 'flag' && keepsIndex) return
  // The item gets the same new index, in case it comes back.
  renameIn([item, ...leftBehind], removedRow, freshPath(removedRow), [removedRow])
  for (const field of leftBehind) disable(field)
}

/** Whether a row has arrived with the index of a field that another left behind. An item that comes back gets its own again. */
export function hasOrphans({ item, fields, remoteFields }: Row): boolean {
  const named = [...fields, ...remoteFields]
  for (const field of named) if (orphans.get(field) === item && orphans.delete(field)) release(field)
  return named.some((field) => orphans.has(field))
}
