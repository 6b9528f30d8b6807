import { dataOf, parentOf } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import { exit } from '../feedback/animation.js'
import type { Cause } from '../feedback/events.js'
import { focusables, isByPointer } from '../feedback/focus.js'
import { plugins } from '../list/plugins.js'
import type { ListSnapshot } from '../list/snapshot.js'
import type { ListState } from '../list/state.js'
import { conceal } from '../list/view.js'
import { addFlag, setFlag } from '../removal/destroy-flag.js'
import { bringBackPredecessor } from '../removal/has-one-successor.js'
import { disable, noteDisplay } from '../removal/switching-off.js'
import { type Row, rowOf } from '../rows/row.js'
import { triggersOf } from '../templates/list-triggers.js'
import { Action } from './action.js'

/** Removes an item, if it is among `live`. The caller says which rows those are, as an older library counts one more. */
export function remove(state: ListState, live: Row[], item: HTMLElement, cause: Cause): boolean {
  const { snapshot } = state
  const { options, convention } = snapshot
  const action = new Action(state, cause)
  const index = live.findIndex((row) => row.item === item)
  if (index < 0) return false
  if (live.length <= options.min) return action.refuse('min', item)

  const parent = parentOf(item) as HTMLElement
  const outerParent = parentOf(rowOf(item).parts[0]) as HTMLElement
  const removal = convention.removalOf(rowOf(item))
  if (!action.emit(parent, 'before-remove', item)) return false

  const staysInView = options.keepRemoved && convention.isSaved(rowOf(item))
  const neighbour = live[index + 1] ?? live[index - 1]
  // The next row's Remove may be far out of view. Only a keyboard needs the page to scroll there.
  const preventScroll = isByPointer(cause)
  const removeNow = (): void => {
    markRemoved(rowOf(item), removal, snapshot)
    state.history.add(item)
    action.commit(item)
    action.announce('removed', item, index)
    action.focus(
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
    if (!row.detached && convention.isRemoved(row)) unwatched(() => conceal(row, state.snapshot))
    // If the item's parent is a wrapper that has left with it, an event there would not bubble.
    action.emit(row.detached ? outerParent : parent, 'after-remove', item)
  }
  const linger = plugins.map((plugin) => plugin.linger?.(item)).find((it) => it !== undefined)
  exit(item, { ...options, animate: options.animate && !staysInView }, linger, removeNow, afterExit)
  action.finish('remove', [item])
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
