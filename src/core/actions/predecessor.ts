import { forget } from '../dom/memo.js'
import { exits } from '../feedback/animation.js'
import type { Roster } from '../list/roster.js'
import { inherit, isSuccessor, storeIn } from '../removal/has-one-successor.js'
import type { Row } from '../rows/row.js'

/** Clears away a removed row that has the same names as this one. */
export function shelvePredecessor(row: Row, roster: Roster, keepsRecord = false): void {
  if (!row.path || row.path.isIndexed || row.path.isUnindexed) return
  const { rows, live, convention } = roster.census
  for (const other of rows) {
    if (live.includes(other) || !isSuccessor(row, other)) continue
    exits.get(other.item)?.()
    if (keepsRecord) inherit(row, other, convention.destroyField(other))
    if (!other.detached) storeIn(row, other)
    forget(roster.container)
  }
}
