import { CONTAINER, destinations, GHOST } from '../dom/markup.js'
import { forget } from '../dom/memo.js'
import { report } from '../dom/mistake.js'
import { all, closest, contains, isLoading, parentOf, rootOf, safe } from '../dom/nodes.js'
import { type Change, flushChanges, unwatch, watch, watched } from '../dom/watcher.js'
import { features, hooks } from '../hooks/hooks.js'
import { listOf, shared } from '../list/instances.js'
import { plugins } from '../list/plugins.js'
import { registerTrigger } from '../templates/list-triggers.js'
import { learnSelectors, scan, type Touched, touchedBy } from './changes.js'
import { listeners } from './listeners.js'

/** Watches the page, and starts and refreshes its lists. */
export class Page {
  /** The nodes in which containers start by themselves. */
  readonly roots = new Set<ParentNode>()
  readonly #open: (container: HTMLElement) => void
  readonly #reported = new WeakMap<Element, string>()
  #listening: AbortController | undefined

  /** `open` gives a container its list. */
  constructor(open: (container: HTMLElement) => void) {
    this.#open = open
  }

  /** Watches the document around `scope`, and takes in what `scope` holds now. */
  connect(scope: ParentNode): void {
    const root = safe(scope).isConnected ? rootOf(scope) : (safe(scope).ownerDocument as Document)
    const isFirst = !watched.has(root)
    const touched: Touched = new Set()
    learnSelectors()
    this.#listen(root)
    watch(root, this.#onChanges)
    // Add triggers may stand anywhere, so the first look takes in the whole page.
    if (isFirst && scope !== root) scan(root, touched)
    scan(scope, touched)
    this.#update(touched)
    flushChanges()
  }

  /** Takes in everything again: for a new plugin, or because the parser delivered it in pieces. */
  readonly reconnect = (): void => {
    for (const root of watched) this.connect(root)
  }

  disconnect(): void {
    unwatch()
    this.roots.clear()
    this.#listening?.abort()
    this.#listening = undefined
  }

  #listen(root: Document | ShadowRoot): void {
    this.#listening ??= new AbortController()
    const { signal } = this.#listening
    for (const plugin of [...features, { listeners }, ...plugins]) {
      for (const [type, listener] of Object.entries(plugin.listeners ?? {})) {
        const target = type.startsWith('page') ? window : root
        target.addEventListener(type, listener as EventListener, { capture: true, signal })
      }
    }
    if (isLoading()) document.addEventListener('DOMContentLoaded', this.reconnect, { signal })
  }

  readonly #onChanges = (changes: Change[], except?: Element): void => {
    const touched = touchedBy(changes)
    this.#update(touched, except, except ? undefined : changes)
  }

  /** `foreign` has the changes, if another script made them. */
  #update(touched: Touched, except?: Element, foreign?: Change[]): void {
    if (touched.size === 0) return
    const { lists } = shared()
    const containers = [...touched].filter((it): it is HTMLElement => !!it && it !== except)
    // The add trigger of a container that has just arrived may have been on the page all along.
    const newcomer = containers.find((container) => !lists.has(container))
    if (newcomer && !except) {
      for (const trigger of all(rootOf(newcomer), '[data-association-insertion-node]')) registerTrigger(trigger)
    }

    containers.forEach(forget)
    if (foreign && containers.length > 0) hooks.onForeignChanges?.(foreign, containers)
    for (const container of containers) {
      try {
        if (!lists.has(container) && this.#isWanted(container)) this.#open(container)
        else listOf(container)?.refresh()
      } catch (error) {
        if (this.#reported.get(container) !== `${error}`) report(error)
        this.#reported.set(container, `${error}`)
      }
    }
  }

  #isWanted(container: HTMLElement): boolean {
    if (closest(container, GHOST)) return false
    if ([...this.roots].some((root) => contains(root, container))) return true
    return destinations.has(rootOf(container)) || !!listOf(closest(parentOf(container), CONTAINER))
  }
}
