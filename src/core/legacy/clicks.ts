import { CONTAINER } from '../dom/markup.js'
import { closest, isLoading, matches, safe, within } from '../dom/nodes.js'
import { watched } from '../dom/watcher.js'
import { activate } from '../page/activation.js'

// The kernel hears a click on the document. Cocooned listens on an add link itself, and on the container for the others.
// So a page's handler further up runs after it, and one that stops the click before it prevents the action.

/** One with `data-confirm` waits for Rails' UJS, as the kernel's own do. */
const GEM_TRIGGER = ':is(.cocooned-add,.cocooned-remove,.cocooned-move-up,.cocooned-move-down):not([data-confirm])'

export function isGemTrigger(link: HTMLElement): boolean {
  return matches(link, GEM_TRIGGER)
}

/** Listens where Cocooned does, and like it only once the page has loaded. */
export function listenToGemTriggers(scope: ParentNode): void {
  for (const trigger of isLoading() ? [] : within(scope, GEM_TRIGGER)) {
    const listener = matches(trigger, '.cocooned-add') ? trigger : closest(trigger, CONTAINER)
    safe(listener)?.addEventListener('click', onGemClick)
  }
}

function onGemClick(event: Event): void {
  const link = closest(event.target, GEM_TRIGGER)
  if (link && watched.size) activate(link, event)
}
