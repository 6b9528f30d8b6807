import { forget } from '../dom/memo.js'
import { exits } from '../feedback/animation.js'
import type { ListState } from '../list/state.js'
import { isSuccessor, storeIn, takeOver } from '../removal/has-one-successor.js'
import type { Row } from '../rows/row.js'

/** Clears away the removed rows that have the same names as this one. Call what it returns after the insert events. */
export function shelvePredecessor(row: Row, state: ListState, keepsRecord = false): () => void {
  const endings: (() => void)[] = []
  const { rows, live, convention } = state.snapshot
  const canShareNames = row.path && !row.path.isIndexed && !row.path.isUnindexed
  for (const other of canShareNames ? rows : []) {
    if (live.includes(other) || !isSuccessor(row, other)) continue
    exits.get(other.item)?.()
    if (keepsRecord) endings.push(takeOver(row, other, convention.destroyField(other)))
    else if (!other.detached) storeIn(row, other)
    forget(state.container)
  }
  return () => {
    for (const end of endings) end()
  }
}
