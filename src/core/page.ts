import { Cocooned } from './cocooned.js'
import { listeners } from './listeners.js'
import { listOf, lists } from './lists.js'
import { all, BOUNDARY, CONTAINER, ITEM, isLoading, REMOVED, rootOf, TRIGGER, within } from './markup.js'
import { report } from './mistake.js'
import { plugins } from './plugins.js'
import { forgetRow } from './row.js'
import { enlist } from './triggers.js'
import { flush, unwatch, watch, watched } from './watcher.js'

type Touched = Set<HTMLElement | null | undefined>

const OURS = `${CONTAINER},${ITEM},${TRIGGER}`

/** The nodes in which containers start by themselves. */
export const roots = new Set<ParentNode>()
const reported = new WeakMap<Element, string>()
/** Matches whatever the core or a plugin has a use for. */
let known = OURS
let listening: AbortController | undefined

/** Watches the document around `scope`, and takes in what `scope` holds now. */
export function connect(scope: ParentNode): void {
  const root = scope.isConnected ? rootOf(scope) : (scope.ownerDocument as Document)
  known = [OURS, ...plugins.flatMap((plugin) => plugin.selector ?? [])].join()
  listening ??= new AbortController()
  for (const plugin of [{ listeners }, ...plugins]) {
    for (const [type, listener] of Object.entries(plugin.listeners ?? {})) {
      const target = type === 'pageshow' ? window : root
      target.addEventListener(type, listener as EventListener, { capture: true, signal: listening.signal })
    }
  }
  if (isLoading()) document.addEventListener('DOMContentLoaded', reconnect, { signal: listening.signal })

  const touched: Touched = new Set()
  const isFirst = !watched.has(root)
  watch(root, onMutations)
  // Add triggers may stand anywhere, so the first look takes in the whole page.
  if (isFirst && scope !== root) scan(root, touched)
  scan(scope, touched)
  update(touched)
  flush()
}

/** Takes in everything again: for a new plugin, or because the parser delivered it in pieces. */
export function reconnect(): void {
  watched.forEach(connect)
}

export function disconnect(): void {
  unwatch()
  roots.clear()
  listening?.abort()
  listening = undefined
}

function onMutations(records: MutationRecord[], busy?: object): void {
  const touched: Touched = new Set()
  let previous: Node | undefined
  for (const record of records) {
    const target = record.target as HTMLElement
    if (target !== previous) touch(target, touched)
    previous = target

    const arrivals = record.attributeName ? [target] : record.addedNodes
    // Most of a page's changes are none of ours, and this loop is all that they cost.
    for (let i = 0; i < arrivals.length; i++) {
      const node = arrivals[i] as Element
      if (node.matches?.(known) || (node.firstElementChild && node.querySelector(known))) scan(node, touched)
    }
  }
  update(touched, busy)
}

/** Notes the row and the lists that a change inside `element` concerns. */
function touch(element: HTMLElement, touched: Touched): void {
  const boundary = element.closest?.(BOUNDARY)
  if (lists().has(element)) touched.add(element)
  if (!boundary) return

  for (const item of [boundary, boundary.closest(REMOVED)]) {
    if (!item?.matches(ITEM)) continue
    forgetRow(item)
    touched.add(item.parentElement?.closest<HTMLElement>(CONTAINER))
  }
  touched.add(boundary.closest<HTMLElement>(CONTAINER))
}

/** Takes in markup that has arrived or was morphed. */
function scan(scope: ParentNode, touched: Touched): void {
  for (const { selector, translate } of plugins) {
    if (selector && translate) within(scope, selector).forEach(translate)
  }
  for (const element of within(scope, OURS)) {
    forgetRow(element)
    if (element.matches(CONTAINER)) touched.add(element)
    if (element.matches(TRIGGER)) touched.add(enlist(element))
  }
}

function update(touched: Touched, busy?: object): void {
  if (touched.size === 0) return
  const containers = [...touched].filter((it): it is HTMLElement => !!it && (!busy || listOf(it) !== busy))
  // The add trigger of a container that has just arrived may have been on the page all along.
  const newcomer = containers.find((container) => !lists().has(container))
  if (newcomer && !busy) all(rootOf(newcomer), '[data-association-insertion-node]').forEach(enlist)

  for (const container of containers) {
    try {
      if (!lists().has(container) && isWanted(container)) register(new Cocooned(container))
      listOf(container)?.refresh()
    } catch (error) {
      if (reported.get(container) !== `${error}`) report(error)
      reported.set(container, `${error}`)
    }
  }
}

/** Throws, and leaves the container alone, if its options are wrong. */
export function register(list: Cocooned): void {
  if (list.options) lists().set(list.container, list)
}

function isWanted(container: HTMLElement): boolean {
  return [...roots].some((root) => root.contains(container)) || !!listOf(container.parentElement?.closest(CONTAINER))
}
