import { parentOf, rootOf, safe } from '../dom/nodes.js'
import { flushChanges, unwatched } from '../dom/watcher.js'
import { enter, exit, exits, glide } from '../feedback/animation.js'
import { announce, type Messages } from '../feedback/announcer.js'
import { type Cause, dispatch } from '../feedback/events.js'
import { focusables, focusedNear, focusFirst } from '../feedback/focus.js'
import { reattach } from '../rows/detaching.js'
import { isBeingFilled } from '../rows/draft.js'
import type { Insertion } from '../rows/insertion.js'
import { triggersOf } from '../rows/members.js'
import { type Row, rowOf } from '../rows/row.js'
import { adjusted, insertionFor, startOnce } from './adding.js'
import { insertRows } from './batch.js'
import type { Convention } from './convention.js'
import type { Details } from './details.js'
import type { Addition, List } from './list.js'
import type { Options, Settings } from './options.js'
import { shift } from './order.js'
import { plugins, settingsOf } from './plugins.js'
import { shelvePredecessor, takeBack, takeOut } from './removal.js'
import { Roster } from './roster.js'
import { conceal } from './view.js'

/** What can be done to a list. How the server is told of it is the convention's business. */
export class Actions implements List {
  readonly container: HTMLElement
  protected given: Options
  /** Whether the page tells this list of other scripts' changes. */
  protected isWatched = false
  readonly #roster: Roster

  constructor(container: HTMLElement, options: Options = {}) {
    this.container = container
    this.given = options
    this.#roster = new Roster(this)
  }

  get options(): Settings {
    return settingsOf(this.container, this.given, this.inherited())
  }

  get convention(): Convention {
    return this.#current().convention
  }

  get rows(): readonly Row[] {
    return this.#current().live
  }

  get items(): HTMLElement[] {
    return this.rows.map((row) => row.item)
  }

  add(
    { values, at, ...cause }: Addition = {},
    usual: Insertion = insertionFor(this.container, cause.link),
  ): HTMLElement[] {
    const { options, live } = this.#current()
    const insertion = adjusted(usual, { values, at }, live)
    const room = Math.max(options.limit - live.length, 0)
    const focused = focusedNear(this.container)
    const added = this.#insert({ ...insertion, count: Math.min(insertion.count, room) }, cause)
    // A list in a new row is filled before anyone can see it.
    if (isBeingFilled(rootOf(this.container))) return added

    const [head, last] = [added[0], added.at(-1)]
    enter(added, options)
    if (last) this.#announce('added', last)
    if (added.length === room && room < insertion.count) this.#refuse('limit', undefined, cause)
    // Where a listener has put the focus, it stays.
    const isFocusFree = focusedNear(this.container) === focused || !focused?.isConnected
    if (head && isFocusFree) this.#focus(cause, () => focusables(head))
    if (head) this.#changed(insertion.action ?? 'add', added, cause)
    return added
  }

  remove(item: HTMLElement, cause: Cause = {}): boolean {
    const roster = this.#current()
    const { live, options, convention } = roster
    const index = live.findIndex((row) => row.item === item)
    if (index < 0) return false
    const parent = parentOf(item) as HTMLElement
    const outerParent = parentOf(rowOf(item).parts[0]) as HTMLElement
    if (live.length <= options.min) return this.#refuse('min', item, cause)
    const removal = convention.removalOf(rowOf(item))
    if (!this.#emit(parent, 'before-remove', item, cause)) return false

    const staysInView = options.keepRemoved && convention.isSaved(rowOf(item))
    const change = (): void => {
      takeOut(rowOf(item), removal, roster)
      roster.history.add(item)
      this.#commit(item, cause)
      this.#announce('removed', index)

      const neighbour = live[index + 1] ?? live[index - 1]
      this.#focus(cause, () => [
        staysInView ? rowOf(item).trigger('restore') : undefined,
        neighbour?.trigger('remove'),
        ...focusables(neighbour?.item),
        ...triggersOf(this.container, 'add'),
      ])
    }
    const linger = plugins.map((plugin) => plugin.linger?.(item)).find((it) => it !== undefined)
    exit(item, { ...options, animate: options.animate && !staysInView }, linger, change, () => {
      if (!rowOf(item).detached && convention.isRemoved(rowOf(item))) unwatched(() => conceal(rowOf(item), convention))
      // A row's own wrapper leaves with it.
      this.#emit(rowOf(item).detached ? outerParent : parent, 'after-remove', item, cause)
    })
    this.#changed('remove', [item], cause)
    return true
  }

  restore(item: HTMLElement, cause: Cause = {}): boolean {
    exits.get(item)?.()
    const roster = this.#current()
    const { rows, live, options, convention, history } = roster
    const isListed = (row: Row): boolean => row.item === item
    if (live.some(isListed) || !(history.has(item) || rows.some(isListed))) return false
    if (live.length >= options.limit) return this.#refuse('limit', undefined, cause)

    // The event has to bubble from the item, so a row that has left returns first, still switched off.
    const row = rowOf(item)
    const wasInView = convention.viewOf(row) === 'frozen'
    if (row.detached) unwatched(() => reattach(row))
    if (!this.#emit(item, 'before-restore', item, cause)) {
      unwatched(() => conceal(row, convention))
      return false
    }

    takeBack(row, roster)
    shelvePredecessor(row, roster)
    this.#commit(item, cause)
    if (!wasInView) enter([item], options)
    this.#announce('restored', item)
    this.#focus(cause, () => focusables(item))
    this.#emit(item, 'after-restore', item, cause)
    this.#changed('restore', [item], cause)
    return true
  }

  undo(cause: Cause = {}): boolean {
    const { latest } = this.#current().history
    return !!latest && this.restore(latest, cause)
  }

  move(item: HTMLElement, index: number, cause: Cause = {}): boolean {
    const { live, options } = this.#current()
    const from = live.findIndex((row) => row.item === item)
    const to = Math.max(0, Math.min(index, live.length - 1))
    const [row, pivot] = [live[from], live[to]]
    if (!row || !pivot || from === to || !this.#emit(item, 'before-move', item, cause)) return false

    const displaced = options.animate ? live.slice(Math.min(from, to), Math.max(from, to) + 1) : []
    const parts = displaced.flatMap((it) => it.parts)
    glide(parts, options.duration, () => unwatched(() => shift(row, pivot, to > from)))
    this.#commit(item, cause)
    this.#announce('moved', to)
    this.#emit(item, 'after-move', item, cause)
    this.#changed('move', [item], cause)
    return true
  }

  reindex(cause: Cause = {}): boolean {
    this.#roster.read(this.options)
    return this.#roster.reindex(cause)
  }

  refresh(cause?: Cause): void {
    this.show(this.options, cause)
  }

  /** Defaults that come from the list around this one. */
  protected inherited(): Options | undefined {
    return undefined
  }

  protected show(options: Settings, cause?: Cause): void {
    this.#roster.read(options)
    this.#roster.publish(cause)
    if (options.startWith) startOnce(this.container, () => this.#fillUp(Math.min(options.startWith, options.limit)))
  }

  /** Adds blank rows. That is no change to speak of, so only the insert events tell of it. */
  #fillUp(size: number): void {
    const count = size - this.#roster.live.length
    if (count > 0) this.#insert({ ...insertionFor(this.container), count }, {})
  }

  /** The roster, with whatever other scripts have changed since the last look. */
  #current(): Roster {
    const roster = this.#roster
    if (roster.isPublishing) return roster
    flushChanges()
    const isKept = this.isWatched && safe(this.container).isConnected && !roster.isOutdated
    if (!isKept) roster.read(this.options)
    return roster
  }

  #insert(insertion: Insertion, cause: Cause): HTMLElement[] {
    const { node, origin = node } = insertion
    return insertRows(insertion, this.#roster, {
      emit: (type, item) => this.#emit(safe(origin).parentNode ? origin : this.container, type, item, cause),
      commit: (item) => this.#commit(item, cause),
    })
  }

  /** Starts the lists that a change brought along, and shows its result. */
  #commit(item: HTMLElement, cause: Cause): void {
    flushChanges(this.container)
    this.#roster.update(rowOf(item))
    this.#roster.publish(cause)
  }

  #changed(action: string, nodes: HTMLElement[], cause: Cause): void {
    dispatch(this.container, 'change', { ...cause, action, nodes, node: nodes[0], cocooned: this })
    if (this.#roster.options.emitChange) safe(this.container).dispatchEvent(new Event('change', { bubbles: true }))
  }

  #refuse(bound: 'limit' | 'min', node: HTMLElement | undefined, cause: Cause): false {
    const { options } = this.#roster
    this.#emit(this.container, `${bound}-reached`, node, cause)
    announce(this.container, options.messages[bound], 0, options[bound])
    return false
  }

  #emit(target: Element, type: keyof Details, node: HTMLElement | undefined, cause: Cause): boolean {
    const isAllowed = dispatch(target, type, { ...cause, node, cocooned: this })
    // A listener may have changed the list.
    if (type.startsWith('before') && flushChanges(this.container)) this.#roster.isIncomplete = true
    return isAllowed
  }

  #announce(message: keyof Messages, where: HTMLElement | number): void {
    const { live, options } = this.#roster
    const index = typeof where === 'number' ? where : live.findIndex((row) => row.item === where)
    if (index >= 0) announce(this.container, options.messages[message], index + 1, live.length)
  }

  #focus(cause: Cause, candidates: () => (HTMLElement | undefined)[]): void {
    if (cause.originalEvent && this.#roster.options.focus) focusFirst(candidates())
  }
}
