/// <reference lib="esnext.disposable" preserve="true" />
import { CONTAINER, containerOf, ITEM, itemAt, TRIGGER } from '../dom/markup.js'
import { all, closest, dataOf, matches, parentOf, rootOf, safe, within } from '../dom/nodes.js'
import { unwatched, watched } from '../dom/watcher.js'
import type { Cause } from '../feedback/events.js'
import { Actions } from '../list/actions.js'
import { forgetLists, listOf, shared } from '../list/instances.js'
import type { Options, Settings } from '../list/options.js'
import { type Plugin, plugins, settingsOf } from '../list/plugins.js'
import { triggersOf } from '../rows/members.js'
import { type Replacement, replacements } from '../rows/rewrite.js'
import { Page } from './page.js'

/** A list, and its life on the page. */
export class Cocooned extends Actions {
  static readonly #page = new Page((container) => new Cocooned(container).#open())
  readonly uuid: string = Math.random().toString(36).slice(2)
  declare [Symbol.dispose]: () => void

  /** Starts every container in `root`, present and future. */
  static start(root: ParentNode = document): void {
    Cocooned.#page.roots.add(root)
    for (const container of within(root, CONTAINER)) if (!listOf(container)) shared().lists.delete(container)
    Cocooned.#page.connect(root)
  }

  static stop(): void {
    for (const root of watched) for (const container of all(root, CONTAINER)) Cocooned.getInstance(container)?.dispose()
    Cocooned.#page.disconnect()
    forgetLists()
  }

  /** Starts a container, or gives a started one more options. Given an item, it starts the list around it. */
  static create(element: HTMLElement, options: Options = {}): Cocooned {
    if (matches(element, ITEM) && !matches(element, CONTAINER)) {
      const list = Cocooned.create(containerOf(element) ?? (parentOf(element) as HTMLElement))
      Cocooned.#page.connect(element)
      return list
    }
    const list = listOf(element) as Cocooned | undefined
    if (!list) return new Cocooned(element, options).start()

    const given = { ...list.given, ...options }
    settingsOf(element, given)
    list.given = given
    list.refresh()
    return list
  }

  /** The list of a started container that is on the page. */
  static getInstance(key: Element | string | undefined): Cocooned | undefined {
    const containers = typeof key === 'string' ? [...watched].flatMap((root) => all(root, CONTAINER)) : [key]
    const found = containers.map(listOf) as (Cocooned | undefined)[]
    return found.find((list) => safe(list?.container)?.isConnected && (list?.uuid === key || list?.container === key))
  }

  static use(plugin: Plugin): void {
    if (plugins.includes(plugin)) return
    plugins.push(plugin)
    plugin.install?.()
    Cocooned.#page.reconnect()
  }

  static registerReplacement(replacement: Replacement): void {
    replacements.push(replacement)
  }

  start(): this {
    const { container } = this
    // An add trigger outside could not tell that an unmarked element is its container.
    const scope = matches(container, CONTAINER) ? container : rootOf(container)
    this.#register()
    this.#absorbImplied()
    Cocooned.#page.connect(scope)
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
    shared().lists.set(container, null)
    this.isWatched = false
    unwatched(() => {
      delete dataOf(container).cocoonedUuid
      const inside = all(container, TRIGGER).filter((trigger) => closest(trigger, CONTAINER) === container)
      for (const trigger of [...inside, ...triggersOf(container, 'add')]) trigger.removeAttribute('aria-disabled')
    })
  }

  protected override inherited(): Options | undefined {
    if (dataOf(this.container).cocoonedContainer !== 'nested') return
    const { reorderable, animate, duration, animator } = listOf(containerOf(itemAt(this.container)))?.options ?? {}
    return { reorderable, animate, duration, animator }
  }

  /** A container that was only implied gives way to one that the page makes around it. */
  #absorbImplied(): void {
    if (dataOf(this.container).cocoonedContainer === 'implied') return
    for (const inner of all(this.container, '[data-cocooned-container=implied]')) {
      if (matches(inner, ITEM) || containerOf(inner) !== this.container) continue
      Cocooned.getInstance(inner)?.dispose()
      delete dataOf(inner).cocoonedContainer
    }
  }

  #open(): void {
    this.show(this.#register())
  }

  /** Throws, and leaves the container alone, if its options are wrong. */
  #register(): Settings {
    const { options } = this
    shared().lists.set(this.container, this)
    this.isWatched = true
    this.#mark()
    return options
  }

  /** A morph strips these attributes, and a cloned page brings another list's uuid. */
  #mark(): void {
    const data = dataOf(this.container)
    if (data.cocoonedUuid === this.uuid) return
    unwatched(() => {
      data.cocoonedContainer ??= 'true'
      data.cocoonedUuid = this.uuid
    })
  }
}

if (Symbol.dispose) Cocooned.prototype[Symbol.dispose] = Cocooned.prototype.dispose
