import { triggerAt } from '../dom/markup.js'
import { matches, safe } from '../dom/nodes.js'
import { isGemTrigger } from '../legacy/clicks.js'
import { activate } from './activation.js'

/** Sees a click on its way down, and acts on it at the end of its way up. */
export function onClick(event: Event): void {
  const link = triggerAt(event.target)
  // A dialect routes its own clicks.
  if (!link || matches(link, '[data-cocooned-dialect]')) return

  // The page's own handlers go first, so `data-confirm` can veto. One that only stops the bubbling is no veto.
  const root = event.currentTarget
  const onBubble = (bubbling: Event): void => {
    const isStopped = event.cancelBubble && !event.defaultPrevented && !isGemTrigger(link)
    if (bubbling === event && (event.currentTarget === root || isStopped)) activate(link, event)
  }

  const done = new AbortController()
  for (const node of event.composedPath()) safe(node).addEventListener('click', onBubble, { signal: done.signal })
  setTimeout(() => done.abort())
}
