import type Sortable from 'sortablejs'

/** Stops the click that a browser sends when a drag ends, and no other. Call it before Sortable lets go of the row. */
export function stopClickOfDrop(sortable: Sortable): void {
  // After a drag, Sortable swallows the next click, however late it comes. A browser sends none for a row that has
  // moved, so the person's next real click would be lost. A `dragover` on its list makes Sortable drop that plan.
  const { el } = sortable
  const listener = sortable as Sortable & { handleEvent(event: object): void }
  listener.handleEvent({ type: 'dragover', target: el, rootEl: el })

  const stop = (event: Event): void => {
    // Let a script's click through: an `after-move` listener may click a Save button.
    if (!event.isTrusted) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  window.addEventListener('click', stop, true)
  setTimeout(() => window.removeEventListener('click', stop, true))
}
