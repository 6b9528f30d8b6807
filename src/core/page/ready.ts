import { isLoading, safe } from '../dom/nodes.js'
import { listOf } from '../list/instances.js'
import type { List } from '../list/list.js'

/** The lists that have started, or were morphed, and have not sent `cocooned:ready` yet. */
const due = new WeakSet<List>()
/** Those of them for which the event is scheduled. */
const waiting = new Set<List>()

export function noteStart(list: List): void {
  due.add(list)
}

/** Sends `cocooned:ready` once the page's scripts have had their turn to listen, whichever way they are loaded. */
export function sendReadyIfDue(list: List): void {
  if (!due.has(list)) return
  if (waiting.size === 0) {
    if (!awaitsScripts()) queueMicrotask(send)
    else for (const type of ['DOMContentLoaded', 'load']) window.addEventListener(type, send, { once: true })
  }
  waiting.add(list)
}

function send(): void {
  for (const list of waiting) {
    // A list in a row that is yet to be inserted stays due, since its event could not bubble to the document.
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
