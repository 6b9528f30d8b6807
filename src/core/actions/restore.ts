import { unwatched } from '../dom/watcher.js'
import { enter, finishExit } from '../feedback/animation.js'
import type { Cause } from '../feedback/events.js'
import { focusables } from '../feedback/focus.js'
import type { Convention } from '../list/convention.js'
import { currentSnapshot, type ListState, snapshotOf } from '../list/state.js'
import { conceal } from '../list/view.js'
import { clearFlag, isFlagged } from '../removal/destroy-flag.js'
import { reattach } from '../removal/detaching.js'
import { isOmitted, release, switchOn } from '../removal/switching-off.js'
import { type Row, rowOf } from '../rows/row.js'
import { announceRow, commit, emit, finish, moveFocus, refuse } from './action.js'
import { shelvePredecessor } from './predecessor.js'

/** Brings a removed row back, if the limit allows. */
export function restore(state: ListState, item: HTMLElement, cause: Cause): boolean {
  finishExit(item)
  const { live, rowStates, options, convention } = currentSnapshot(state)
  const action = { state, cause }
  const row = rowOf(item)
  const isRemoved = rowStates.get(row)?.isRemoved ?? state.history.includes(item)
  if (!isRemoved) return false
  if (live.length >= options.limit) return refuse(action, 'limit')

  // The event has to bubble from the item, so a row that has left returns first, still switched off.
  const wasInView = convention.viewOf(row) === 'frozen'
  if (row.detached) unwatched(() => reattach(row, state.container))
  if (!emit(action, item, 'before-restore', item)) {
    unwatched(() => conceal(rowOf(item), snapshotOf(state)))
    return false
  }

  markLive(rowOf(item), convention)
  shelvePredecessor(rowOf(item), state)
  commit(action, item)
  if (!wasInView) enter([item], options)
  announceRow(state, 'restored', item)
  moveFocus(action, () => focusables(item))
  emit(action, item, 'after-restore', item)
  finish(action, 'restore', [item])
  return true
}

/** Changes a row's data so that the server will keep it. */
function markLive(row: Row, convention: Convention): void {
  const flag = convention.destroyField(row)
  if (isOmitted(row)) row.remoteFields.forEach(release)
  if (flag && isFlagged(row, flag)) clearFlag(flag)
  switchOn(row)
}
