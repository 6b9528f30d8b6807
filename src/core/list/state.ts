import { REMOVED } from '../dom/markup.js'
import { forget, remember } from '../dom/memo.js'
import { isLoading, matches, safe } from '../dom/nodes.js'
import { flushChanges, unwatched } from '../dom/watcher.js'
import type { Cause } from '../feedback/events.js'
import { switchOn } from '../removal/switching-off.js'
import { keepFromRefilling } from '../renumbering/displaced-fields.js'
import { History } from './history.js'
import { listOf } from './instances.js'
import type { List } from './list.js'
import type { Settings } from './options.js'
import { plugins } from './plugins.js'
import { lacksPositions, reindex } from './positions.js'
import type { RowState } from './snapshot.js'
import { isOutdated, type ListSnapshot, takeSnapshot } from './snapshot.js'
import { sortByPosition } from './sorting.js'
import { renderList } from './view.js'

/** The private side of a list: its snapshot, and what the DOM cannot tell, such as the order of its removals. */
export class ListState {
  readonly list: List
  readonly container: HTMLElement
  readonly history: History
  /** Tells a subclass's `refresh` of each action. */
  readonly onCommit: (cause: Cause) => void
  readonly #readOptions: () => Settings
  /** The live items at the last render. */
  #order: HTMLElement[] | undefined
  #isCallingPlugins = false

  constructor(list: List, readOptions: () => Settings, onCommit: (cause: Cause) => void) {
    this.list = list
    this.container = list.container
    this.history = new History(list.container)
    this.onCommit = onCommit
    this.#readOptions = readOptions
  }

  get snapshot(): ListSnapshot {
    return remember(this.container, this, () => takeSnapshot(this.container, this.#readOptions()))
  }

  /** The snapshot, with whatever other scripts have changed since the last look. */
  current(): ListSnapshot {
    // A plugin's `refresh` may change a row and then read `list.items`. Handling that change would call it again, without end.
    if (this.#isCallingPlugins) return this.snapshot
    flushChanges()
    const { container, list } = this
    const isWatched = listOf(container) === list && safe(container).isConnected
    if (!isWatched || isOutdated(this.snapshot)) forget(container)
    return this.snapshot
  }

  /** Drops the memo if a listener or a plugin has just changed anything. Other lists refresh, but this one is in mid-action. */
  noticeChanges(): void {
    if (flushChanges(this.container)) forget(this.container)
  }

  callPlugins(): void {
    if (!plugins.some((plugin) => plugin.refresh)) return
    this.#isCallingPlugins = true
    try {
      for (const plugin of plugins) plugin.refresh?.(this.list)
    } finally {
      this.#isCallingPlugins = false
    }
    this.noticeChanges()
  }

  /** Makes names, the view and positions follow the rows. An action gives its cause. */
  render(cause?: Cause): void {
    this.callPlugins()
    if (!cause && sortByPosition(this.snapshot)) forget(this.container)
    const { snapshot } = this
    for (const row of snapshot.dirty) {
      // Another script, or a reset, may have cleared a removed row's flag.
      const { isPlain, isRemoved } = snapshot.rowStates.get(row) as RowState
      if (!isPlain && !isRemoved && matches(row.item, REMOVED)) switchOn(row)
    }
    unwatched(() => {
      snapshot.convention.renumber(snapshot.rows)
      renderList(this.container, snapshot, this.history)
    })

    // The rows that the parser is still delivering are no change.
    if (this.#order || cause || !isLoading()) this.#writePositionsIfReordered(snapshot, cause)
  }

  #writePositionsIfReordered(snapshot: ListSnapshot, cause: Cause | undefined): void {
    const { live } = snapshot
    const before = this.#order
    this.#order = live.map((row) => row.item)
    const from = this.#order.findIndex((item, i) => item !== before?.[i])
    // At the start, the server's positions stand, unless a row came without one.
    const hasChanged = before ? from >= 0 || before.length !== live.length : cause || lacksPositions(snapshot)
    if (!hasChanged) return

    // Rows such as `tags[]` are known by their place alone, so after Back all from the change on would get another's value.
    if (live[from]?.path?.isUnindexed) for (const row of live.slice(from)) row.parts.forEach(keepFromRefilling)
    reindex(this.list, snapshot, cause)
  }
}
