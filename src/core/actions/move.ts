import { mistake, report } from '../dom/mistake.js'
import { unwatched } from '../dom/watcher.js'
import { glide } from '../feedback/animation.js'
import type { Cause } from '../feedback/events.js'
import { shift } from '../list/order.js'
import { currentSnapshot, type ListState } from '../list/state.js'
import { announceRow, commit, emit, finish } from './action.js'

/** Moves an item to an index among the live rows. */
export function move(state: ListState, item: HTMLElement, index: number, cause: Cause): boolean {
  const { live, options, convention } = currentSnapshot(state)
  const action = { state, cause }
  const from = live.findIndex((row) => row.item === item)
  const to = Math.max(0, Math.min(index, live.length - 1))
  const row = live[from]
  const target = live[to]
  if (!row || !target || from === to || !emit(action, item, 'before-move', item)) return false
  if (convention.order === 'none') {
    report(
      mistake(
        state.container,
        `would not save a move. Give its rows the field ${options.positionField}, and set reorderable`,
      ),
    )
    return false
  }

  const displaced = options.animate ? live.slice(Math.min(from, to), Math.max(from, to) + 1) : []
  const parts = displaced.flatMap((it) => it.parts)
  glide(parts, options.duration, () => unwatched(() => shift(row, target, to > from)))
  commit(action, item)
  announceRow(state, 'moved', item)
  emit(action, item, 'after-move', item)
  finish(action, 'move', [item])
  return true
}
