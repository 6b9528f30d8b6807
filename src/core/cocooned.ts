/// <reference lib="esnext.disposable" preserve="true" />
import type { Cause } from './events.js'
import { List } from './list.js'
import { forgetLists, listOf, lists } from './lists.js'
import { all, CONTAINER, containerAt, ITEM, rootOf, TRIGGER, within } from './markup.js'
import { type Options, readOptions } from './options.js'
import { connect, disconnect, reconnect, register, roots } from './page.js'
import { type Plugin, plugins } from './plugins.js'
import { type Replacement, replacements } from './rename.js'
import { triggersOf } from './triggers.js'
import { quietly, watched } from './watcher.js'

/** A list, and its life on the page. */
export class Cocooned extends List {
  readonly uuid: string = Math.random().toString(36).slice(2)
  declare [Symbol.dispose]: () => void

  /** Starts every container in `root`, present and future. */
  static start(root: ParentNode = document): void {
    roots.add(root)
    for (const container of within(root, CONTAINER)) if (!listOf(container)) lists().delete(container)
    connect(root)
  }

  static stop(): void {
    for (const root of watched) for (const container of all(root, CONTAINER)) Cocooned.getInstance(container)?.dispose()
    disconnect()
    forgetLists()
  }

  /** Starts a container, or gives a started one more options. Given an item, it starts the list around it. */
  static create(element: HTMLElement, options: Options = {}): Cocooned {
    if (element.matches(ITEM) && !element.matches(CONTAINER)) {
      const list = Cocooned.create(containerAt(element.parentElement) ?? (element.parentElement as HTMLElement))
      connect(element)
      return list
    }
    const list = listOf(element) as Cocooned | undefined
    if (!list) return new Cocooned(element, options).start()

    const given = { ...list.given, ...options }
    readOptions(element, given)
    list.given = given
    list.refresh()
    return list
  }

  /** The list of a started container that is on the page. */
  static getInstance(key: Element | string | undefined): Cocooned | undefined {
    const containers = typeof key === 'string' ? [...watched].flatMap((root) => all(root, CONTAINER)) : [key]
    const found = containers.map(listOf) as (Cocooned | undefined)[]
    return found.find((list) => list?.container.isConnected && (list.uuid === key || list.container === key))
  }

  static use(plugin: Plugin): void {
    if (plugins.includes(plugin)) return
    plugins.push(plugin)
    plugin.install?.()
    reconnect()
  }

  static registerReplacement(replacement: Replacement): void {
    replacements.push(replacement)
  }

  start(): this {
    const { container } = this
    // An add trigger outside could not tell that an unmarked element is its container.
    const scope = container.matches(CONTAINER) ? container : rootOf(container)
    register(this)
    this.#mark()
    connect(scope)
    return this
  }

  override refresh(cause?: Cause): void {
    this.#mark()
    super.refresh(cause)
  }

  /** Stops the list. Its removed rows stay removed. */
  dispose(): void {
    const { container } = this
    if (listOf(container) !== this) return
    lists().set(container, null)
    quietly(() => {
      delete container.dataset.cocoonedUuid
      const inside = all(container, TRIGGER).filter((trigger) => trigger.closest(CONTAINER) === container)
      for (const trigger of [...inside, ...triggersOf(container, 'add')]) trigger.removeAttribute('aria-disabled')
    })
  }

  /** A morph strips these attributes, and a cloned page brings another list's uuid. */
  #mark(): void {
    const { dataset } = this.container
    if (dataset.cocoonedUuid === this.uuid) return
    quietly(() => {
      dataset.cocoonedContainer ??= 'true'
      dataset.cocoonedUuid = this.uuid
    })
  }
}

if (Symbol.dispose) Cocooned.prototype[Symbol.dispose] = Cocooned.prototype.dispose
