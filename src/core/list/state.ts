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
import { isOutdated, type ListSnapshot, takeSnapshot } from './snapshot.js'
import { sortByPosition } from './sorting.js'
import { showList } from './view.js'

/** The inside of a list. Besides the memo, it knows what the DOM cannot tell: what happened before. */
export class ListState {
  readonly list: List
  readonly container: HTMLElement
  readonly history: History
  /** Runs after each action. */
  readonly onCommit: (cause: Cause) => void
  readonly #readOptions: () => Settings
  /** The live items when positions were last looked at. */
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
    // A plugin gets the rows as they are, or its own changes would call it again.
    if (this.#isCallingPlugins) return this.snapshot
    flushChanges()
    const { container, list } = this
    const isWatched = listOf(container) === list && safe(container).isConnected
    if (!isWatched || isOutdated(this.snapshot)) forget(container)
    return this.snapshot
  }

  /** Reads the list again if a listener or a plugin has just changed anything. */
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
    for (const row of snapshot.live) {
      const isRevived = !snapshot.rowStates.get(row)?.isPlain && matches(row.item, REMOVED)
      if (isRevived) switchOn(row)
    }
    unwatched(() => {
      snapshot.convention.renumber(snapshot.rows)
      showList(this.container, snapshot, this.history)
    })

    // The rows that the parser is still delivering are no change.
    if (!this.#order && !cause && isLoading()) return
    const needsPositions = this.#needsPositions(cause)
    if (needsPositions) this.#noteDisplaced()
    this.#order = snapshot.live.map((row) => row.item)
    if (needsPositions) reindex(this.list, snapshot, cause)
  }

  /** Rows without an index are known by their place, so a change displaces all from there on. */
  #noteDisplaced(): void {
    const { live } = this.snapshot
    const from = live.findIndex((row, i) => row.item !== this.#order?.[i])
    if (!live[from]?.path?.isUnindexed) return
    for (const row of live.slice(from)) row.parts.forEach(keepFromRefilling)
  }

  #needsPositions(cause: Cause | undefined): boolean {
    const { snapshot } = this
    const order = this.#order
    if (order) return order.length !== snapshot.live.length || snapshot.live.some((row, i) => row.item !== order[i])
    if (cause) return true
    // At the start, the server's positions stand. Only rows that came without one need numbers.
    return lacksPositions(snapshot)
  }
}
