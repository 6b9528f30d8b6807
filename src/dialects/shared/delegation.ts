import { safe } from '../../plugin.js'
import { pageJQuery } from './jquery-events.js'

/** What is used of jQuery's events. Naming their own type would make everyone install it. */
interface JQueryClick {
  currentTarget: unknown
  originalEvent?: Event | undefined
  preventDefault(): void
  stopPropagation(): void
}

/** A native click, or what jQuery makes of one. `$(link).click()` has no native click behind it. */
export type Click = Event | JQueryClick
export type ClickHandler = ((click: Click, link: HTMLElement) => void) & { guid?: number }

export function nativeOf(click: Click): Event | undefined {
  return click instanceof Event ? click : click.originalEvent
}

/**
 * Handles clicks on the document as the originals do: through jQuery if the page has it, so that the same handlers come
 * before and after, the same ones can stop it, and `$(link).click()` works.
 */
export function delegate(selector: string, handler: ClickHandler): void {
  if (typeof document === 'undefined') return
  const bound = new WeakSet<JQueryStatic>()
  let isAfterUjs = hasUjs()

  const handle = (click: Click, link: HTMLElement): void => {
    const native = nativeOf(click)
    if (native && !isAfterUjs && link.dataset.confirm) afterDocument(native, () => handler(click, link))
    else handler(click, link)
  }

  const bind = (): void => {
    const $ = pageJQuery()
    if (!$?.fn || bound.has($)) return
    bound.add($)
    isAfterUjs = 'rails' in $ || (isAfterUjs && hasUjs())
    // With the handler's own guid, the page can take it off again.
    handler.guid ??= ($ as unknown as { guid: number }).guid++
    const listener = (click: JQuery.TriggeredEvent): void => handle(click, click.currentTarget)
    $(document).on('click', selector, Object.assign(listener, { guid: handler.guid }))
  }

  bind()
  for (const type of ['load', 'DOMContentLoaded', 'click']) document.addEventListener(type, bind, true)
  document.addEventListener('click', (click) => {
    const [target] = click.composedPath()
    const link = safe(target as Element).closest?.<HTMLElement>(selector)
    const isJQuerys = pageJQuery() && target === click.target
    if (link && !isJQuerys) handle(click, link)
  })
}

function hasUjs(): boolean {
  return '_rails_loaded' in window
}

/** UJS may still ask its question. If the answer is no, the click never gets to the window. */
function afterDocument(click: Event, act: () => void): void {
  const done = new AbortController()
  window.addEventListener('click', (event) => event === click && act(), { signal: done.signal })
  setTimeout(() => done.abort())
}
