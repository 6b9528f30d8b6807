/// <reference lib="esnext.disposable" preserve="true" />

import { add } from '../actions/add.js'
import { move } from '../actions/move.js'
import { remove } from '../actions/remove.js'
import { restore } from '../actions/restore.js'
import { addBlankRows } from '../actions/start.js'
import { CONTAINER, containerOf, ITEM } from '../dom/markup.js'
import { forget } from '../dom/memo.js'
import { all, matches, parentOf, rootOf, safe, within } from '../dom/nodes.js'
import { type Replacement, replacements } from '../dom/replacements.js'
import { watched } from '../dom/watcher.js'
import type { Cause } from '../feedback/events.js'
import type { Convention } from '../list/convention.js'
import { latestRemoval } from '../list/history.js'
import { forgetLists, listOf, shared } from '../list/instances.js'
import type { Addition, List } from '../list/list.js'
import { mergeOptions, type Options, type Settings } from '../list/options.js'
import { addDefaults, addPlugin, type Plugin, plugins, settingsOf } from '../list/plugins.js'
import { reindex } from '../list/positions.js'
import { currentSnapshot, type ListState, render, snapshotOf } from '../list/state.js'
import type { Row } from '../rows/row.js'
import type { Insertion } from '../templates/insertion.js'
import { dropImpliedContainers, markStarted, unmarkStarted } from './marks.js'
import { connect, disconnect, reconnect, startRoots } from './page.js'
import { sendReadyIfDue } from './ready.js'

/** The list of one container. Pages extend this class, so all that is not for them to call is private. */
export class Cocooned implements List {
  readonly container: HTMLElement
  readonly uuid: string = Math.random().toString(36).slice(2)
  protected given: Options
  readonly #state: ListState
  declare [Symbol.dispose]: () => void

  constructor(container: HTMLElement, options: Options = {}) {
    this.container = container
    this.given = options
    this.#state = { list: this, container, history: [], ownRefresh }
  }

  /** Starts every container in `root`, present and future. */
  static start(root: ParentNode = document): void {
    startRoots.add(root)
    // A container that was disposed may start again.
    for (const container of within(root, CONTAINER)) if (!listOf(container)) shared().lists.delete(container)
    Cocooned.#connect(root)
  }

  static stop(): void {
    for (const container of allContainers()) Cocooned.getInstance(container)?.dispose()
    disconnect()
    forgetLists()
  }

  /** Starts a container, or gives a started one more options. Given an item, it starts the list around it. */
  static create(element: HTMLElement, options: Options = {}): Cocooned {
    if (matches(element, ITEM) && !matches(element, CONTAINER)) {
      const list = Cocooned.create(containerOf(element) ?? (parentOf(element) as HTMLElement))
      Cocooned.#connect(element)
      return list
    }
    const list = listOf(element) as Cocooned | undefined
    if (!list) return new Cocooned(element, options).start()

    // Messages merge with those of earlier calls. `messages: null` drops the earlier ones.
    const given = mergeOptions({ ...list.given, ...(options.messages === null && { messages: undefined }) }, options)
    // Wrong options throw here, and the list keeps those that it has.
    settingsOf(element, given)
    list.given = given
    list.refresh()
    return list
  }

  /** The list of a started container that is on the page. */
  static getInstance(key: Element | string | undefined): Cocooned | undefined {
    const container =
      typeof key === 'string' ? allContainers().find((it) => (listOf(it) as Cocooned | undefined)?.uuid === key) : key
    if (safe(container)?.isConnected) return listOf(container) as Cocooned | undefined
  }

  static use(plugin: Plugin): void {
    if (plugins.includes(plugin)) return
    addPlugin(plugin)
    reconnect()
  }

  /** Sets defaults for every list on the page, started or not. A container's own options win. */
  static configure(options: Options): void {
    addDefaults(options)
    reconnect()
  }

  static registerReplacement(replacement: Replacement): void {
    replacements.push(replacement)
  }

  static #connect(scope: ParentNode): void {
    connect(scope, (container) => new Cocooned(container).#open())
  }

  get options(): Settings {
    return settingsOf(this.container, this.given)
  }

  get convention(): Convention {
    return currentSnapshot(this.#state).convention
  }

  get rows(): readonly Row[] {
    return [...currentSnapshot(this.#state).live]
  }

  /** A subclass may assign `this.rows` for its own use, which would throw with a getter alone. */
  set rows(value: readonly Row[]) {
    Object.defineProperty(this, 'rows', { value, writable: true })
  }

  get items(): HTMLElement[] {
    return currentSnapshot(this.#state).live.map((row) => row.item)
  }

  start(): this {
    const { container } = this
    // An add trigger may point at this element from outside. If it was no container until now, that trigger needs a new scan.
    const scope = matches(container, CONTAINER) ? container : rootOf(container)
    // Wrong options throw, and leave the container alone.
    void this.options
    this.#register()
    dropImpliedContainers(container, (inner) => Cocooned.getInstance(inner)?.dispose())
    Cocooned.#connect(scope)
    return this
  }

  add(addition: Addition = {}, insertion?: Insertion): HTMLElement[] {
    return add(this.#state, addition, insertion)
  }

  remove(item: HTMLElement, cause: Cause = {}): boolean {
    return remove(this.#state, item, cause)
  }

  restore(item: HTMLElement, cause: Cause = {}): boolean {
    return restore(this.#state, item, cause)
  }

  undo(cause: Cause = {}): boolean {
    const latest = latestRemoval(currentSnapshot(this.#state), this.#state.history)
    return !!latest && this.restore(latest, cause)
  }

  move(item: HTMLElement, index: number, cause: Cause = {}): boolean {
    return move(this.#state, item, index, cause)
  }

  reindex(cause: Cause = {}): boolean {
    forget(this.container)
    return reindex(this, snapshotOf(this.#state), cause)
  }

  refresh(cause?: Cause): void {
    forget(this.container)
    this.#show(cause)
  }

  /** Stops the list. Its removed rows stay removed. */
  dispose(): void {
    if (listOf(this.container) !== this) return
    shared().lists.set(this.container, null)
    unmarkStarted(this.container)
  }

  /** Starts a container that was found on the page. */
  #open(): void {
    // Wrong options throw here too.
    snapshotOf(this.#state)
    this.#register()
    this.#show()
  }

  #show(cause?: Cause): void {
    markStarted(this, this.uuid)
    render(this.#state, cause)
    addBlankRows(this.#state)
    sendReadyIfDue(this)
  }

  #register(): void {
    shared().lists.set(this.container, this)
    markStarted(this, this.uuid)
  }
}

function allContainers(): HTMLElement[] {
  return [...watched].flatMap((root) => all(root, CONTAINER))
}

const ownRefresh = Cocooned.prototype.refresh

if (Symbol.dispose) Cocooned.prototype[Symbol.dispose] = Cocooned.prototype.dispose
