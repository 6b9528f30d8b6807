import { triggerAt } from '../dom/markup.js'
import { matches, safe } from '../dom/nodes.js'
import { isGemTrigger } from '../legacy/clicks.js'
import { activate } from './activation.js'

/** Hears a click in the capture phase, and acts on it when it has finished bubbling, after the page's own handlers. */
export function onClick(event: Event): void {
  const link = triggerAt(event.target)
  // A dialect listens for the clicks on its triggers by itself.
  if (!link || matches(link, '[data-cocooned-dialect]')) return

  // UJS's `data-confirm` cancels the action by both stopping the click and preventing its default. A handler that only stops it,
  // as a dropdown menu's may, cancels nothing. So the action runs at the root, or where the bubbling stops.
  const root = event.currentTarget
  const onBubble = (bubbling: Event): void => {
    const isStopped = event.cancelBubble && !event.defaultPrevented && !isGemTrigger(link)
    if (bubbling === event && (event.currentTarget === root || isStopped)) activate(link, event)
  }

  const done = new AbortController()
  for (const node of event.composedPath()) safe(node).addEventListener('click', onBubble, { signal: done.signal })
  setTimeout(() => done.abort())
}
