import { mark } from '../dom/markup.js'
import { dataOf, isLoading } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import type { Row } from '../rows/row.js'
import type { Census } from './census.js'
import { shift } from './order.js'

/**
 * After a failed validation a server that goes by positions renders the rows by index, which would undo the person's moves. This sorts
 * rows that have just been rendered, and returns whether any moved.
 */
export function sortByPosition({ convention, options, rows }: Census): boolean {
  if (convention.order !== 'positions' || isLoading()) return false
  if (rows.some(({ item }) => dataOf(item).cocoonedSorted)) return false

  const positionOf = (row: Row): number => Number(row.field(options.positionField)?.value || Number.MAX_VALUE)
  const sorted = [...rows].sort((a, b) => positionOf(a) - positionOf(b))
  const isSorted = sorted.every((row, i) => row === rows[i])
  unwatched(() => {
    for (const [i, row] of sorted.entries()) {
      mark(row.item, 'cocoonedSorted')
      const previous = sorted[i - 1]
      if (previous && !isSorted) shift(row, previous, true)
    }
  })
  return !isSorted
}
