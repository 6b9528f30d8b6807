import { withoutAttributeRecords } from '../dom/watcher.js'
import { type Cause, dispatch } from '../feedback/events.js'
import type { Row } from '../rows/row.js'
import type { List } from './list.js'
import type { ListSnapshot } from './snapshot.js'

/** Numbers the position fields of a reorderable list, unless a listener cancels that. */
export function reindex(list: List, snapshot: ListSnapshot, cause?: Cause): boolean {
  const { live, options } = snapshot
  if (!options.reorderable) return false
  const detail = { ...cause, nodes: live.map((row) => row.item), cocooned: list }
  if (!dispatch(list.container, 'before-reindex', detail)) return false

  withoutAttributeRecords(() => {
    live.forEach((row, index) => {
      setPosition(snapshot, row, index)
    })
    snapshot.positioned.length = live.length
  })
  return dispatch(list.container, 'after-reindex', detail)
}

/** Gives a row the position of this index among the live rows. */
export function setPosition({ options, convention, positioned }: ListSnapshot, row: Row, index: number): void {
  if (positioned[index] === row || !options.reorderable) return
  convention.setPosition(row, `${options.reorderable.startAt + index}`)
  positioned[index] = row
}

export function lacksPositions({ live, rowStates, options }: ListSnapshot): boolean {
  const isBlank = (row: Row): boolean => !rowStates.get(row)?.isPlain && row.field(options.positionField)?.value === ''
  return !!options.reorderable && live.some(isBlank)
}
