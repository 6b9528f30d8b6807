import { mark } from '../dom/markup.js'
import { cached, forget } from '../dom/memo.js'
import { dataOf, isLoading, parentOf } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import type { Row } from '../rows/row.js'
import { shift } from './order.js'
import type { ListSnapshot } from './snapshot.js'

/**
 * After a failed validation, Django and Symfony render the rows by index, whatever their position fields say, which would undo the
 * person's moves. This sorts rows that have just been rendered, each within its own table or list.
 */
export function sortByPosition(container: HTMLElement, snapshot: ListSnapshot): void {
  const { convention, rows } = snapshot
  if (convention.order !== 'positions' || isLoading()) return
  if (rows.some(({ item }) => dataOf(item).cocoonedSorted)) return

  const sections = new Map<Element | undefined, Row[]>()
  for (const row of rows) {
    const parent = parentOf(row.parts[0])
    cached(sections, parent, () => []).push(row)
  }
  for (const section of sections.values()) if (unwatched(() => sort(section, snapshot))) forget(container)
}

/** Returns whether any row moved. */
function sort(rows: Row[], snapshot: ListSnapshot): boolean {
  const sorted = [...rows].sort((a, b) => positionOf(a, snapshot) - positionOf(b, snapshot))
  const hasMoves = sorted.some((row, i) => row !== rows[i])
  for (const [i, row] of sorted.entries()) {
    mark(row.item, 'cocoonedSorted')
    const previous = sorted[i - 1]
    if (previous && hasMoves) shift(row, previous, true)
  }
  return hasMoves
}

/** A new row comes last if no list has numbered it: its position is blank, or its model's default of 0. */
function positionOf(row: Row, { convention, options }: ListSnapshot): number {
  const position = Number(row.field(options.positionField)?.value || Number.MAX_VALUE)
  const isDefault = options.reorderable && position < options.reorderable.startAt && !convention.isSaved(row)
  return isDefault ? Number.MAX_VALUE : position
}
