import { dataOf, parentOf } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import { exit } from '../feedback/animation.js'
import type { Cause } from '../feedback/events.js'
import { focusables, isByPointer } from '../feedback/focus.js'
import { liveRowsFor } from '../legacy/removing.js'
import { noteRemoval } from '../list/history.js'
import { plugins } from '../list/plugins.js'
import type { ListSnapshot } from '../list/snapshot.js'
import { currentSnapshot, type ListState, snapshotOf } from '../list/state.js'
import { conceal } from '../list/view.js'
import { addFlag, setFlag } from '../removal/destroy-flag.js'
import { bringBackPredecessor } from '../removal/has-one-successor.js'
import { disable, noteDisplay } from '../removal/switching-off.js'
import { type Row, rowOf } from '../rows/row.js'
import { triggersOf } from '../templates/list-triggers.js'
import { announceRow, commit, emit, finish, moveFocus, refuse } from './action.js'

/** Removes a live item, if the minimum allows. */
export function remove(state: ListState, item: HTMLElement, cause: Cause): boolean {
  const snapshot = currentSnapshot(state)
  const live = liveRowsFor(cause.link, item, snapshot)
  const { options, convention } = snapshot
  const action = { state, cause }
  const index = live.findIndex((row) => row.item === item)
  if (index < 0) return false
  if (live.length <= options.min) return refuse(action, 'min', item)

  const parent = parentOf(item) as HTMLElement
  const outerParent = parentOf(rowOf(item).parts[0]) as HTMLElement
  const removal = convention.removalOf(rowOf(item))
  if (!emit(action, parent, 'before-remove', item)) return false

  const staysInView = options.keepRemoved && convention.isSaved(rowOf(item))
  const neighbour = live[index + 1] ?? live[index - 1]
  // The next row's Remove may be far out of view. Only a keyboard needs the page to scroll there.
  const preventScroll = isByPointer(cause)
  const removeNow = (): void => {
    markRemoved(rowOf(item), removal, snapshot)
    noteRemoval(state.history, item)
    commit(action, item)
    announceRow(state, 'removed', item, index)
    moveFocus(
      action,
      () => [
        staysInView ? rowOf(item).trigger('restore') : undefined,
        neighbour?.trigger('remove'),
        ...focusables(neighbour?.item),
        ...triggersOf(state.container, 'add'),
      ],
      { preventScroll },
    )
  }
  const afterExit = (): void => {
    const row = rowOf(item)
    if (!row.detached && convention.isRemoved(row)) unwatched(() => conceal(row, snapshotOf(state)))
    // If the item's parent is a wrapper that has left with it, an event there would not bubble.
    emit(action, row.detached ? outerParent : parent, 'after-remove', item)
  }
  const linger = plugins.map((plugin) => plugin.linger?.(item)).find((it) => it !== undefined)
  exit(item, { ...options, animate: options.animate && !staysInView }, linger, removeNow, afterExit)
  finish(action, 'remove', [item])
  return true
}

/** Changes a row's data so that the server will not keep it. */
function markRemoved(row: Row, removal: 'flag' | 'omit', { convention, options }: ListSnapshot): void {
  const { item, path } = row
  // A row that the page has flagged by itself is hidden by now, and its display was noted then.
  if (!dataOf(item).cocoonedRemoved) row.parts.forEach(noteDisplay)
  // This tells a row that an action has removed from one that only has its flag set.
  dataOf(item).cocoonedDismissed = 'true'
  if (removal === 'flag') {
    setFlag(convention.destroyField(row) ?? addFlag(row, path?.child(options.destroyField) ?? ''))
    dataOf(item).cocoonedRemoved = 'true'
  } else {
    for (const field of row.remoteFields) disable(field)
    // `new` means that the row is left out of the data, as a saved one is too under `removal: 'omit'`.
    dataOf(item).cocoonedRemoved = 'new'
    bringBackPredecessor(row)
    // A row that only gets hidden is flagged as well, since a script for a total may skip rows by their `_destroy`.
    const flag = convention.viewOf(row) === 'detached' ? undefined : convention.destroyField(row)
    if (flag) setFlag(flag)
  }
}
