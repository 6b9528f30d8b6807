import { forget } from '../dom/memo.js'
import { exits } from '../feedback/animation.js'
import type { ListState } from '../list/state.js'
import { isSuccessor, replace } from '../removal/has-one-successor.js'
import type { Row } from '../rows/row.js'

/** Clears away a removed has_one that has the same names as this row. Returns what is left to do after the insert events. */
export function shelvePredecessor(row: Row, state: ListState, succeed = replace): (() => void)[] {
  if (!row.path || row.path.isIndexed || row.path.isUnindexed) return []
  const { rows, live, convention } = state.snapshot
  return rows.flatMap((other) => {
    if (live.includes(other) || !isSuccessor(row, other)) return []
    exits.get(other.item)?.()
    const rest = succeed(row, other, convention.destroyField(other))
    forget(state.container)
    return rest ?? []
  })
}
