import { CONTAINER, triggerAt } from '../dom/markup.js'
import { closest, isLoading, matches, safe, within } from '../dom/nodes.js'
import { watched } from '../dom/watcher.js'
import { activate } from './activation.js'

/** The triggers of the Cocooned gem. One with `data-confirm` waits for Rails' UJS, like our own. */
const GEMS = ':is(.cocooned-add,.cocooned-remove,.cocooned-move-up,.cocooned-move-down):not([data-confirm])'

/** Sees a click on its way down, and acts on it at the end of its way up. */
export function onClick(event: Event): void {
  const link = triggerAt(event.target)
  // A dialect routes its own clicks.
  if (!link || matches(link, '[data-cocooned-dialect]')) return

  // The page's own handlers go first, so `data-confirm` can veto. One that only stops the bubbling is no veto.
  const root = event.currentTarget
  const onBubble = (bubbling: Event): void => {
    const isStopped = event.cancelBubble && !event.defaultPrevented && !matches(link, GEMS)
    if (bubbling === event && (event.currentTarget === root || isStopped)) activate(link, event)
  }

  const done = new AbortController()
  for (const node of event.composedPath()) safe(node).addEventListener('click', onBubble, { signal: done.signal })
  setTimeout(() => done.abort())
}

/** Cocooned listens on an add trigger itself and on the container, once the page is ready. Apps rely on that order. */
export function listenIn(scope: ParentNode): void {
  for (const trigger of isLoading() ? [] : within(scope, GEMS)) {
    const listener = matches(trigger, '.cocooned-add') ? trigger : closest(trigger, CONTAINER)
    safe(listener)?.addEventListener('click', onGemsClick)
  }
}

function onGemsClick(event: Event): void {
  const link = closest(event.target, GEMS)
  if (link && watched.size) activate(link, event)
}
