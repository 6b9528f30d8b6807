import { forget } from '../dom/memo.js'
import { finishExit } from '../feedback/animation.js'
import { type ListState, snapshotOf } from '../list/state.js'
import { isSuccessor, replace, type Succession } from '../removal/has-one-successor.js'
import type { Row } from '../rows/row.js'

/** Clears away a removed has_one that has the same names as this row. Returns what is left to do after the insert events. */
export function shelvePredecessor(row: Row, state: ListState, takePlaceOf: Succession = replace): (() => void)[] {
  // Two rows can share their names only if those end neither in an index nor in `[]`. That is mostly a has_one.
  if (!row.path || row.path.isIndexed || row.path.isUnindexed) return []
  const { rows, live, convention } = snapshotOf(state)
  return rows.flatMap((other) => {
    if (live.includes(other) || !isSuccessor(row, other)) return []
    finishExit(other.item)
    const afterEvents = takePlaceOf(row, other, convention.destroyField(other))
    forget(state.container)
    return afterEvents ?? []
  })
}
