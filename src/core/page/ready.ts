import { isLoading, safe } from '../dom/nodes.js'
import { listOf } from '../list/instances.js'
import type { List } from '../list/list.js'

/** The lists that have started, or were morphed, and have not said so yet. */
const due = new WeakSet<List>()
const waiting = new Set<List>()

export function noteStart(list: List): void {
  due.add(list)
}

/** Sends `cocooned:ready` once the page's scripts have had their turn to listen, whichever way they are loaded. */
export function sendReadyIfDue(list: List): void {
  if (!due.has(list) || waiting.has(list)) return
  waiting.add(list)
  if (waiting.size > 1) return
  if (!awaitsScripts()) queueMicrotask(send)
  else for (const type of ['DOMContentLoaded', 'load']) window.addEventListener(type, send, { once: true })
}

function send(): void {
  for (const list of waiting) {
    // A list that is off the page waits for its arrival, where the event can bubble.
    const container = safe(list.container)
    if (container.isConnected && listOf(list.container) === list && due.delete(list)) {
      container.dispatchEvent(new CustomEvent('cocooned:ready', { bubbles: true, detail: { cocooned: list } }))
    }
    waiting.delete(list)
  }
}

/** Deferred scripts and modules run after the parser has finished, and before DOMContentLoaded. */
function awaitsScripts(): boolean {
  if (document.readyState !== 'interactive') return isLoading()
  const [timing] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[]
  return timing?.domContentLoadedEventEnd === 0
}
