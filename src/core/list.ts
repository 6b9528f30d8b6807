import { enter, exit, exits, glide } from './animation.js'
import { announce, type Messages } from './announcer.js'
import { type Cause, type Details, emit } from './events.js'
import { focusables, focusedNear, focusFirst } from './focus.js'
import { type Removal, remember, undoable } from './history.js'
import { build, type Insertion, readInsertion } from './insertion.js'
import { ITEM, isLoading, triggerIn } from './markup.js'
import { mistake } from './mistake.js'
import { type Options, readOptions, type Settings } from './options.js'
import { put, renumber, shift } from './order.js'
import { plugins } from './plugins.js'
import { conceal, isRemoved, reveal, setDestroyed } from './removal.js'
import { isSaved, type Row, readRow, rowsIn } from './row.js'
import { shelve, unshelve } from './shelf.js'
import { triggersOf } from './triggers.js'
import { showRows, showTrigger } from './view.js'
import { flush, quietly } from './watcher.js'

/** The rows of one container, and what can be done to them. */
export class List {
  readonly container: HTMLElement
  protected given: Options
  #history: Removal[] = []
  /** The live items at the last refresh. */
  #order: HTMLElement[] | undefined

  constructor(container: HTMLElement, options: Options = {}) {
    this.container = container
    this.given = options
  }

  get options(): Settings {
    return readOptions(this.container, this.given)
  }

  /** The container's own live items, in order. */
  get items(): HTMLElement[] {
    return this.#rows('live').map((row) => row.item)
  }

  /** Adds what `cause.link`, or else the first add trigger, would. Returns the new items. */
  add(cause: Cause = {}, insertion: Insertion = this.#insertionFor(cause)): HTMLElement[] {
    const added: HTMLElement[] = []
    const target = (): HTMLElement => (insertion.node.parentNode ? insertion.node : this.container)
    let next = insertion
    while (added.length < insertion.count && this.#hasRoom(cause)) {
      const fragment = build(next)
      let item = (fragment.querySelector(ITEM) ?? fragment.firstElementChild) as HTMLElement
      if (!this.#emit(target(), 'before-insert', item, cause)) break

      this.#makeWayFor(readRow(item))
      if (insertion.insert) item = insertion.insert(fragment)
      else put(fragment, next)
      this.#commit(cause)
      this.#emit(target(), 'after-insert', item, cause)

      added.push(item)
      if (!/before|append/.test(next.method)) next = { ...insertion, node: item, method: 'after' }
      enter(item, this.options)
      this.#announce('added', item)
    }
    if (added[0] && !added[0].contains(focusedNear(added[0]))) this.#focus(cause, focusables(added[0]))
    return added
  }

  remove(item: HTMLElement, cause: Cause = {}): boolean {
    const { items, options } = this
    const index = items.indexOf(item)
    const parent = item.parentElement as HTMLElement
    if (index < 0) return false
    if (items.length <= options.min) return this.#refuse('min', item, cause)
    if (!this.#emit(parent, 'before-remove', item, cause)) return false

    const row = readRow(item)
    row.dropped = !isSaved(row)

    const change = (): void => {
      remember(this.#history, row)
      if (row.dropped) {
        item.dataset.cocoonedRemoved = 'new'
        unshelve(item)
      } else {
        setDestroyed(row, options.destroyField, true)
      }
      this.#commit(cause)
      this.#announce('removed', index)

      const neighbour = items[index + 1] ?? items[index - 1]
      this.#focus(cause, [
        options.keepRemoved && !row.dropped ? triggerIn(item, 'restore') : undefined,
        neighbour && triggerIn(neighbour, 'remove'),
        ...focusables(neighbour),
        ...triggersOf(this.container, 'add'),
      ])
    }
    const animate = options.animate && (row.dropped || !options.keepRemoved)
    exit(item, { ...options, animate }, change, () => {
      quietly(() => conceal(row, options))
      this.#emit(parent, 'after-remove', item, cause)
    })
    return true
  }

  restore(item: HTMLElement, cause: Cause = {}): boolean {
    exits.get(item)?.()
    const removal = this.#history.find(({ row }) => row.item === item)
    const row = removal?.place ? removal.row : this.#rows('removed').find((it) => it.item === item)
    if (!row || !this.#hasRoom(cause)) return false

    // The event has to bubble from the item, so a new row returns first, still switched off.
    quietly(() => removal?.place?.after(...row.parts))
    if (!this.#emit(item, 'before-restore', item, cause)) {
      quietly(() => conceal(row, this.options))
      return false
    }

    if (!row.dropped) setDestroyed(row, this.options.destroyField, false)
    reveal(row)
    this.#makeWayFor(readRow(item))
    removal?.place?.remove()
    this.#commit(cause)

    if (row.dropped || !this.options.keepRemoved) enter(item, this.options)
    this.#announce('restored', item)
    this.#focus(cause, focusables(item))
    this.#emit(item, 'after-restore', item, cause)
    return true
  }

  /** Restores the latest removal. */
  undo(cause: Cause = {}): boolean {
    const latest = this.#history.at(-1)
    return !!latest && this.restore(latest.row.item, cause)
  }

  /** Moves an item to an index among the live items, counted from 0. */
  move(item: HTMLElement, index: number, cause: Cause = {}): boolean {
    const rows = this.#rows('live')
    const from = rows.findIndex((row) => row.item === item)
    const to = Math.max(0, Math.min(index, rows.length - 1))
    const pivot = rows[to]
    if (from < 0 || !pivot || from === to || !this.#emit(item, 'before-move', item, cause)) return false

    const displaced = rows.slice(Math.min(from, to), Math.max(from, to) + 1).flatMap((row) => row.parts)
    glide(displaced, this.options, () => quietly(() => shift(readRow(item), readRow(pivot.item), to > from)))
    this.#commit(cause)
    this.#announce('moved', to)
    this.#emit(item, 'after-move', item, cause)
    return true
  }

  /** Numbers the position fields of a reorderable list. */
  reindex(cause: Cause = {}): boolean {
    return this.#reindex(this.#rows('live'), cause)
  }

  /** Makes the view follow the fields. The page calls it after every change, and an action gives its cause. */
  refresh(cause?: Cause): void {
    const { container, options } = this
    for (const plugin of plugins) plugin.refresh?.(this)

    const live = quietly(() => {
      const live = showRows(rowsIn(container), options)
      const isFull = live.length >= options.limit
      this.#history = undoable(this.#history, container)
      for (const trigger of triggersOf(container, 'add')) showTrigger(trigger, isFull)
      for (const trigger of triggersOf(container, 'undo')) showTrigger(trigger, isFull || !this.#history[0])
      return live
    })

    const order = this.#order
    // The rows that the parser is still delivering are no change.
    if (!order && !cause && isLoading()) return
    this.#order = live.map((row) => row.item)
    // At the start, the server's positions stand. Only rows that came without one need numbers.
    const isStale = order
      ? order.length !== live.length || live.some((row, i) => row.item !== order[i])
      : cause || live.some((row) => row.fields.get(options.positionField)?.value === '')
    if (isStale) this.#reindex(live, cause)
  }

  #rows(state: 'live' | 'removed'): Row[] {
    const { destroyField } = this.options
    return rowsIn(this.container).filter((row) => isRemoved(row, destroyField) === (state === 'removed'))
  }

  #insertionFor({ link = triggersOf(this.container, 'add')[0] }: Cause): Insertion {
    if (!link) throw mistake(this.container, 'has no add trigger. Add one with data-cocooned-trigger="add"')
    return readInsertion(link)
  }

  /** Only a row without an index can clash with a removed one. */
  #makeWayFor(row: Row): void {
    if (!/(\d|\[)]?$/.test(row.prefix)) shelve(this.#rows('removed'), row)
  }

  /** Starts the lists that a change brought along, and shows its result. */
  #commit(cause: Cause): void {
    flush(this)
    this.refresh(cause)
  }

  #reindex(rows: Row[], cause?: Cause): boolean {
    const { reorderable, positionField } = this.options
    const detail = { ...cause, nodes: rows.map((row) => row.item), cocooned: this }
    if (!reorderable || !emit(this.container, 'before-reindex', detail)) return false

    quietly(() => renumber(rows, positionField, reorderable.startAt))
    return emit(this.container, 'after-reindex', detail)
  }

  #hasRoom(cause: Cause): boolean {
    return this.items.length < this.options.limit || this.#refuse('limit', undefined, cause)
  }

  #refuse(bound: 'limit' | 'min', node: HTMLElement | undefined, cause: Cause): false {
    this.#emit(this.container, `${bound}-reached`, node as HTMLElement, cause)
    announce(this.container, this.options.messages[bound], 0, this.options[bound])
    return false
  }

  #emit(target: Element, type: keyof Details, node: HTMLElement, cause: Cause): boolean {
    return emit(target, type, { ...cause, node, cocooned: this })
  }

  #announce(message: keyof Messages, where: HTMLElement | number): void {
    const order = this.#order ?? []
    const index = typeof where === 'number' ? where : order.indexOf(where)
    if (index >= 0) announce(this.container, this.options.messages[message], index + 1, order.length)
  }

  #focus(cause: Cause, candidates: (HTMLElement | undefined)[]): void {
    if (cause.originalEvent && this.options.focus) focusFirst(candidates)
  }
}
