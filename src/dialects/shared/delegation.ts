import { safe } from '../../plugin.js'
import { pageJQuery } from './jquery-events.js'

/**
 * The part of a jQuery event that the dialects use. With jQuery's own type here, every user would need `@types/jquery`.
 */
interface JQueryClick {
  currentTarget: unknown
  originalEvent?: Event | undefined
  preventDefault(): void
  stopPropagation(): void
}

/** A native click, or what jQuery makes of one. `$(link).click()` has no native click behind it. */
export type Click = Event | JQueryClick
export type ClickHandler = ((click: Click, link: HTMLElement) => void) & { guid?: number }

export function nativeEventOf(click: Click): Event | undefined {
  return click instanceof Event ? click : click.originalEvent
}

/**
 * Handles clicks on the document as the older libraries do: through jQuery if the page has it. The page's handlers then
 * keep their order, they can still stop the click, and `$(link).click()` works.
 */
export function delegate(selector: string, handler: ClickHandler): void {
  if (typeof document === 'undefined') return
  const boundJQueries = new WeakSet<JQueryStatic>()
  // Rails' UJS asks a link's `data-confirm` question. If it loads after this script, its listener runs after ours.
  let isAfterUjs = hasUjs()

  const handle = (click: Click, link: HTMLElement): void => {
    const native = nativeEventOf(click)
    if (native && !isAfterUjs && link.dataset.confirm) afterDocument(native, () => handler(click, link))
    else handler(click, link)
  }

  const bind = (): void => {
    const $ = pageJQuery()
    if (!$?.fn || boundJQueries.has($)) return
    boundJQueries.add($)
    isAfterUjs = 'rails' in $ || (isAfterUjs && hasUjs())
    // jQuery tells handlers apart by `guid`. Sharing it keeps `$(document).off('click', selector, handler)` working.
    handler.guid ??= ($ as unknown as { guid: number }).guid++
    const listener = (click: JQuery.TriggeredEvent): void => handle(click, click.currentTarget)
    $(document).on('click', selector, Object.assign(listener, { guid: handler.guid }))
  }

  bind()
  // jQuery may load after this script.
  for (const type of ['load', 'DOMContentLoaded', 'click']) document.addEventListener(type, bind, true)
  document.addEventListener('click', (click) => {
    const [target] = click.composedPath()
    const link = safe(target as Element).closest?.<HTMLElement>(selector)
    // The two targets differ for a link in a shadow root, which jQuery's delegation cannot see.
    const isHandledByJQuery = pageJQuery() && target === click.target
    if (link && !isHandledByJQuery) handle(click, link)
  })
}

function hasUjs(): boolean {
  return '_rails_loaded' in window
}

/**
 * Acts once a click has passed the document, where UJS asks its question. After Cancel, it never reaches the window.
 */
function afterDocument(click: Event, act: () => void): void {
  const done = new AbortController()
  window.addEventListener('click', (event) => event === click && act(), { signal: done.signal })
  setTimeout(() => done.abort())
}
