import { containerOf, REMOVED } from '../dom/markup.js'
import { holds, isLoading, matches } from '../dom/nodes.js'
import { flushChanges, unwatched, withoutAttributeRecords } from '../dom/watcher.js'
import { exits } from '../feedback/animation.js'
import { type Cause, dispatch } from '../feedback/events.js'
import { reserveIndex } from '../names/indices.js'
import { UNINDEXED } from '../names/path.js'
import { triggersOf } from '../rows/members.js'
import { switchOff, switchOn } from '../rows/removed.js'
import { type Row, rowOf, rowsIn } from '../rows/row.js'
import type { Convention } from './convention.js'
import { showCounters } from './counters.js'
import { History } from './history.js'
import type { List } from './list.js'
import type { Settings } from './options.js'
import { gatherFields, withRow } from './order.js'
import { conventionOf, plugins } from './plugins.js'
import { conceal, showTrigger, showTriggers } from './view.js'

/** What the list last read from a row's fields, or wrote to them. */
interface Entry {
  isRemoved: boolean
  position?: number
}

/** The rows that a list keeps between its actions, so that an action reads and shows only what it has changed. */
export class Roster {
  declare options: Settings
  declare convention: Convention
  rows: Row[] = []
  live: Row[] = []
  /** While it is, plugins get the rows as they are, or their own changes would call them again. */
  isPublishing = false
  readonly history: History
  readonly #list: List
  #entries = new WeakMap<Row, Entry>()
  /** The rows that were read since they were last shown. */
  readonly #unshown = new Set<Row>()
  /** The rows whose destroy field is a check box, which a script can tick without a trace. */
  #boxed: Row[] = []
  #hasReserved = false
  /** Whether rows may have come or changed since they were collected. */
  isIncomplete = false
  /** Until the next action: whether the rows' fields have nothing to say, so that no row needs reading. */
  #isPlain = false
  #bounds = ''
  #ends: Row[] = []
  /** The live items when positions were last looked at. */
  #order: HTMLElement[] | undefined

  constructor(list: List) {
    this.#list = list
    this.history = new History(list.container)
  }

  get container(): HTMLElement {
    return this.#list.container
  }

  /** Forgets what the fields said, and reads them again. */
  read(options: Settings): void {
    const known = this.#entries
    const unshown = new Set(this.#unshown)
    this.options = options
    this.convention = conventionOf(this.container, options)
    this.#entries = new WeakMap()
    this.#boxed = []
    this.#hasReserved = false
    this.collect(isPlain(this.container, options))
    // A live row that no script has changed looks as it did.
    for (const row of this.live) if (known.get(row)?.isRemoved === false && !unshown.has(row)) this.#unshown.delete(row)
  }

  /** Finds the rows, and reads those that are new to it. */
  collect(isPlain = false): void {
    this.#isPlain = isPlain
    this.isIncomplete = false
    this.rows = rowsIn(this.container)
    this.live = this.rows.filter((row) => !this.#entryOf(row).isRemoved)
    this.#boxed = this.#boxed.filter(this.#isListed)
  }

  /** Takes in the one row that an action has added, moved, removed or restored. */
  update(row: Row): void {
    // A has_one's predecessor comes and goes with it, and a page's own script may insert a row anywhere.
    if (this.isIncomplete || row.path?.isSingle || !this.#isListed(row)) {
      this.collect()
      return
    }
    const isOther = (it: Row): boolean => it.item !== row.item && !it.detached
    this.#isPlain = false
    this.rows = withRow(this.rows.filter(isOther), row)
    this.live = this.#entryOf(row).isRemoved ? this.live.filter(isOther) : withRow(this.live.filter(isOther), row)
    this.#boxed = this.#boxed.filter(this.#isListed)
  }

  get isOutdated(): boolean {
    const hasFlipped = (row: Row): boolean => this.convention.isRemoved(row) !== this.#entryOf(row).isRemoved
    // When the row around this list gets another index, all of its rows are forgotten.
    const sample = this.rows.find((row) => !row.detached)
    const isForgotten = !!sample && rowOf(sample.item) !== sample
    return !this.options || this.isIncomplete || isForgotten || this.#boxed.some(hasFlipped)
  }

  /** Keeps the rows' indices from being given to a new row, whatever the clock says. */
  reserveIndices(): void {
    for (const { path } of this.#hasReserved ? [] : this.rows) if (path) reserveIndex(path)
    this.#hasReserved = true
  }

  indexOf(item: HTMLElement): number {
    this.collect()
    return this.live.findIndex((row) => row.item === item)
  }

  /** Gives a row that has just come its position, and leaves the rest for later. */
  number(row: Row, index: number): void {
    const { reorderable } = this.options
    if (reorderable) unwatched(() => this.convention.setPosition(row, `${reorderable.startAt + index}`))
    this.isIncomplete = true
  }

  /** Makes names, the view and positions follow the rows. An action gives its cause. */
  publish(cause?: Cause): void {
    this.isPublishing = true
    try {
      for (const plugin of plugins) plugin.refresh?.(this.#list)
    } finally {
      this.isPublishing = false
    }
    if (plugins.some((plugin) => plugin.refresh) && flushChanges(this.container)) this.collect()
    for (const row of this.#unshown) if (this.#isRevived(row)) switchOn(row)
    unwatched(() => {
      this.convention.renumber(this.rows)
      this.#show()
    })

    const before = this.#order
    // The rows that the parser is still delivering are no change.
    if (!before && !cause && isLoading()) return
    this.#order = this.live.map((row) => row.item)
    // At the start, the server's positions stand. Only rows that came without one need numbers.
    if (before ? !this.#isInOrder(before) : cause || this.#lacksPositions()) this.reindex(cause)
  }

  reindex(cause?: Cause): boolean {
    const { container, live, options } = this
    if (!options.reorderable) return false
    const detail = { ...cause, nodes: live.map((row) => row.item), cocooned: this.#list }
    if (!dispatch(container, 'before-reindex', detail)) return false

    const { startAt } = options.reorderable
    withoutAttributeRecords(() => {
      live.forEach((row, i) => {
        const entry = this.#entryOf(row)
        if (entry.position !== startAt + i) this.convention.setPosition(row, `${startAt + i}`)
        entry.position = startAt + i
      })
    })
    return dispatch(container, 'after-reindex', detail)
  }

  #entryOf(row: Row): Entry {
    let entry = this.#entries.get(row)
    if (!entry) {
      entry = { isRemoved: !this.#isPlain && this.convention.isRemoved(row) }
      this.#entries.set(row, entry)
      this.#unshown.add(row)
      if (!this.#isPlain && this.convention.destroyField(row)?.type === 'checkbox') this.#boxed.push(row)
    }
    return entry
  }

  readonly #isListed = (row: Row): boolean => containerOf(row.item) === this.container && rowOf(row.item) === row

  #isRevived(row: Row): boolean {
    return !this.#entryOf(row).isRemoved && matches(row.item, REMOVED) && this.#isListed(row)
  }

  #isInOrder(items: HTMLElement[]): boolean {
    return items.length === this.live.length && this.live.every((row, i) => row.item === items[i])
  }

  #lacksPositions(): boolean {
    const { reorderable, positionField } = this.options
    return !!reorderable && !this.#isPlain && this.live.some((row) => row.field(positionField)?.value === '')
  }

  #show(): void {
    const { container, rows, live, options, convention, history } = this
    const [first, last] = [live[0], live.at(-1)]
    const [isFull, isAtMin] = [live.length >= options.limit, live.length <= options.min]
    const ends = first && last ? [first, last] : []

    // Most rows look the same after a click, and are left alone.
    const bounds = `${[isFull, isAtMin]}`
    const candidates = new Set([...this.#unshown, ...this.#ends, ...ends])
    for (const row of bounds === this.#bounds ? rows.filter((it) => candidates.has(it)) : rows) {
      const { isRemoved } = this.#entryOf(row)
      showTriggers(row, { isRemoved, isFirst: row === first, isLast: row === last, isFull, isAtMin })
      if (!this.#isPlain) gatherFields(row)
      if (isRemoved) switchOff(row, convention.destroyField(row))
      if (isRemoved && !exits.has(row.item)) conceal(row, convention)
    }
    this.#unshown.clear()
    this.#bounds = bounds
    this.#ends = ends

    showCounters(container, live)
    history.prune()
    for (const trigger of triggersOf(container, 'add')) showTrigger(trigger, !isFull)
    for (const trigger of triggersOf(container, 'undo')) showTrigger(trigger, !isFull && !!history.latest)
  }
}

/** Whether a container has no removed row, destroy check box, blank position or unindexed name, at any level. */
function isPlain(container: HTMLElement, { destroyField, positionField }: Settings): boolean {
  const named = (key: string): string => `[name*=${JSON.stringify(key)}]`
  const flag = `${named(destroyField)}:not([type=hidden][value=false],[type=hidden][value="0"],[type=hidden][value=""])`
  const blank = `${named(positionField)}:not([value]),${named(positionField)}[value=""]`
  return !holds(container, `${REMOVED},${UNINDEXED},${flag},${blank}`)
}
