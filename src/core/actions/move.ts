import { mistake, report } from '../dom/mistake.js'
import { unwatched } from '../dom/watcher.js'
import { glide } from '../feedback/animation.js'
import type { Cause } from '../feedback/events.js'
import { shift } from '../list/order.js'
import type { ListState } from '../list/state.js'
import { Action } from './action.js'

/** Moves an item to an index among the live rows. */
export function move(state: ListState, item: HTMLElement, index: number, cause: Cause): boolean {
  const { live, options, convention } = state.current()
  const action = new Action(state, cause)
  const from = live.findIndex((row) => row.item === item)
  const to = Math.max(0, Math.min(index, live.length - 1))
  const [row, target] = [live[from], live[to]]
  if (!row || !target || from === to || !action.emit(item, 'before-move', item)) return false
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
  action.commit(item)
  action.announce('moved', item)
  action.emit(item, 'after-move', item)
  action.finish('move', [item])
  return true
}
