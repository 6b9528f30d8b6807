import { REMOVED } from '../dom/markup.js'
import { forget, remember } from '../dom/memo.js'
import { isLoading, matches, safe } from '../dom/nodes.js'
import { flushChanges, unwatched } from '../dom/watcher.js'
import type { Cause } from '../feedback/events.js'
import { switchOn } from '../removal/switching-off.js'
import { keepFromRefilling } from '../renumbering/displaced-fields.js'
import { type History, pruned } from './history.js'
import { listOf } from './instances.js'
import type { List } from './list.js'
import { plugins } from './plugins.js'
import { lacksPositions, reindex } from './positions.js'
import type { RowState } from './snapshot.js'
import { isOutdated, type ListSnapshot, takeSnapshot } from './snapshot.js'
import { sortByPosition } from './sorting.js'
import { renderList, showListTriggers } from './view.js'

/** The private side of a list: its snapshot, and what the DOM cannot tell, such as the order of its removals. */
export interface ListState {
  readonly list: List
  readonly container: HTMLElement
  history: History
  /** The class's own `refresh`, to tell a subclass's from. */
  readonly ownRefresh: List['refresh']
  /** The live items at the last render. */
  order?: HTMLElement[]
}

/** The lists whose plugins' `refresh` is running. */
const callingPlugins = new WeakSet<ListState>()

export function snapshotOf(state: ListState): ListSnapshot {
  return remember(state.container, state, () => takeSnapshot(state.container, state.list.options))
}

/** The snapshot, with whatever other scripts have changed since the last look. */
export function currentSnapshot(state: ListState): ListSnapshot {
  // A plugin's `refresh` may change a row and then read `list.items`. Handling that change would call it again, without end.
  if (callingPlugins.has(state)) return snapshotOf(state)
  flushChanges()
  const { container, list } = state
  const isWatched = listOf(container) === list && safe(container).isConnected
  if (!isWatched || isOutdated(snapshotOf(state))) forget(container)
  return snapshotOf(state)
}

/** Drops the memo if a listener or a plugin has just changed anything. Other lists refresh, but this one is in mid-action. */
export function noticeChanges({ container }: ListState): void {
  if (flushChanges(container)) forget(container)
}

export function callPlugins(state: ListState): void {
  if (!plugins.some((plugin) => plugin.refresh)) return
  callingPlugins.add(state)
  try {
    for (const plugin of plugins) plugin.refresh?.(state.list)
  } finally {
    callingPlugins.delete(state)
  }
  noticeChanges(state)
}

/** Makes names, the view and positions follow the rows. An action gives its cause. */
export function render(state: ListState, cause?: Cause): void {
  const { container } = state
  callPlugins(state)
  if (!cause) sortByPosition(container, snapshotOf(state))
  const snapshot = snapshotOf(state)
  for (const row of snapshot.dirty) {
    // Another script, or a reset, may have cleared a removed row's flag.
    const { isPlain, isRemoved } = snapshot.rowStates.get(row) as RowState
    if (!isPlain && !isRemoved && matches(row.item, REMOVED)) switchOn(row)
  }
  unwatched(() => {
    snapshot.convention.renumber(snapshot.rows)
    renderList(container, snapshot)
    state.history = pruned(state.history, container)
    showListTriggers(container, snapshot, state.history)
  })

  // The rows that the parser is still delivering are no change.
  if (state.order || cause || !isLoading()) writePositionsIfReordered(state, snapshot, cause)
}

function writePositionsIfReordered(state: ListState, snapshot: ListSnapshot, cause: Cause | undefined): void {
  const { live } = snapshot
  const before = state.order
  state.order = live.map((row) => row.item)
  const from = live.findIndex((row, i) => row.item !== before?.[i])
  // At the start, the server's positions stand, unless a row came without one.
  const hasChanged = before ? from >= 0 || before.length !== live.length : cause || lacksPositions(snapshot)
  if (!hasChanged) return

  // Rows such as `tags[]` are known by their place alone, so after Back all from the change on would get another's value.
  if (live[from]?.path?.isUnindexed) for (const row of live.slice(from)) row.parts.forEach(keepFromRefilling)
  reindex(state.list, snapshot, cause)
}
