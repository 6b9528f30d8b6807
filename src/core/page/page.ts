import { CONTAINER, destinations, GHOST } from '../dom/markup.js'
import { forget } from '../dom/memo.js'
import { report } from '../dom/mistake.js'
import { all, closest, contains, isLoading, parentOf, rootOf, safe } from '../dom/nodes.js'
import { type Change, flushChanges, unwatch, watch, watched } from '../dom/watcher.js'
import { features, hooks } from '../hooks/hooks.js'
import { listOf, shared } from '../list/instances.js'
import { plugins } from '../list/plugins.js'
import { registerTrigger } from '../templates/list-triggers.js'
import { type ChangedContainers, containersChangedBy, scan } from './changes.js'
import { listeners } from './listeners.js'

// Watches the page, and starts and refreshes its lists.

/** The nodes that were given to `Cocooned.start`. Containers in them start by themselves. */
export const startRoots = new Set<ParentNode>()
/** A broken container fails again at each change to it. The same error is logged only once. */
const lastErrors = new WeakMap<Element, string>()
let listening: AbortController | undefined
/** Gives a list to a container that starts by itself. */
let startList: (container: HTMLElement) => void

/** Watches the document around `scope`, and starts or refreshes the lists that `scope` holds now. */
export function connect(scope: ParentNode, start: typeof startList): void {
  startList = start
  const root = safe(scope).isConnected ? rootOf(scope) : (safe(scope).ownerDocument as Document)
  const changed: ChangedContainers = new Set()
  // An add trigger may stand outside `scope`, so the first scan covers the whole page.
  const needsFullScan = !watched.has(root) && scope !== root
  listen(root)
  watch(root, onChanges)
  if (needsFullScan) scan(root, changed)
  scan(scope, changed)
  update(changed)
  flushChanges()
}

/** Scans everything again: after `use` or `configure`, and when a page that came in pieces is complete. */
export function reconnect(): void {
  for (const root of watched) connect(root, startList)
}

export function disconnect(): void {
  unwatch()
  startRoots.clear()
  listening?.abort()
  listening = undefined
}

function listen(root: Document | ShadowRoot): void {
  listening ??= new AbortController()
  const { signal } = listening
  for (const plugin of [...features, { listeners }, ...plugins]) {
    for (const [type, listener] of Object.entries(plugin.listeners ?? {})) {
      // `pageshow` and `pagehide` reach only the window.
      const target = type.startsWith('page') ? window : root
      target.addEventListener(type, listener as EventListener, { capture: true, signal })
    }
  }
  if (isLoading()) document.addEventListener('DOMContentLoaded', reconnect, { signal })
}

function onChanges(changes: Change[], acting?: Element): void {
  update(containersChangedBy(changes), changes, acting)
}

/** `acting` is a container in the middle of an action, which refreshes itself. Without one, another script made the `changes`. */
function update(changed: ChangedContainers, changes?: Change[], acting?: Element): void {
  const containers = [...changed].filter((it): it is HTMLElement => !!it && it !== acting)
  if (containers.length === 0) return
  const { lists } = shared()
  // A stream may replace a container, while the add trigger that points at it stays on the page.
  const arrived = !acting && containers.find((container) => !lists.has(container))
  if (arrived) for (const trigger of all(rootOf(arrived), '[data-association-insertion-node]')) registerTrigger(trigger)

  containers.forEach(forget)
  if (changes && !acting) hooks.onForeignChanges?.(changes, containers)
  for (const container of containers) {
    try {
      if (!lists.has(container) && startsByItself(container)) startList(container)
      else listOf(container)?.refresh()
    } catch (error) {
      if (lastErrors.get(container) !== `${error}`) report(error)
      lastErrors.set(container, `${error}`)
    }
  }
}

/** A container does so under a start root, in a new row, or in a list that has started. */
function startsByItself(container: HTMLElement): boolean {
  return (
    !closest(container, GHOST) &&
    ([...startRoots].some((root) => contains(root, container)) ||
      destinations.has(rootOf(container)) ||
      !!listOf(closest(parentOf(container), CONTAINER)))
  )
}
