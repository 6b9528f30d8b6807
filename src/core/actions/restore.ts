import { unwatched } from '../dom/watcher.js'
import { enter, finishExit } from '../feedback/animation.js'
import type { Cause } from '../feedback/events.js'
import { focusables } from '../feedback/focus.js'
import type { Convention } from '../list/convention.js'
import type { ListState } from '../list/state.js'
import { conceal } from '../list/view.js'
import { clearFlag, isFlagged } from '../removal/destroy-flag.js'
import { reattach } from '../removal/detaching.js'
import { isOmitted, release, switchOn } from '../removal/switching-off.js'
import { type Row, rowOf } from '../rows/row.js'
import { Action } from './action.js'
import { shelvePredecessor } from './predecessor.js'

/** Brings a removed row back, if the limit allows. */
export function restore(state: ListState, item: HTMLElement, cause: Cause): boolean {
  finishExit(item)
  const { live, rowStates, options, convention } = state.current()
  const action = new Action(state, cause)
  const row = rowOf(item)
  const isRemoved = rowStates.get(row)?.isRemoved ?? state.history.has(item)
  if (!isRemoved) return false
  if (live.length >= options.limit) return action.refuse('limit')

  // The event has to bubble from the item, so a row that has left returns first, still switched off.
  const wasInView = convention.viewOf(row) === 'frozen'
  if (row.detached) unwatched(() => reattach(row, state.container))
  if (!action.emit(item, 'before-restore', item)) {
    unwatched(() => conceal(rowOf(item), state.snapshot))
    return false
  }

  markLive(rowOf(item), convention)
  shelvePredecessor(rowOf(item), state)
  action.commit(item)
  if (!wasInView) enter([item], options)
  action.announce('restored', item)
  action.focus(() => focusables(item))
  action.emit(item, 'after-restore', item)
  action.finish('restore', [item])
  return true
}

/** Changes a row's data so that the server will keep it. */
function markLive(row: Row, convention: Convention): void {
  const flag = convention.destroyField(row)
  if (isOmitted(row)) row.remoteFields.forEach(release)
  if (flag && isFlagged(row, flag)) clearFlag(flag)
  switchOn(row)
}
