import type Sortable from 'sortablejs'

/** Stops the click that a browser sends when a drag ends, and no other. Call it before Sortable lets go of the row. */
export function stopClickOfDrop(sortable: Sortable): void {
  // Sortable swallows the next click, whenever that comes. A browser sends none for a row that has moved, so it would
  // be the person's next. Sortable gives that up once it hears that the row is over its list.
  const { el } = sortable
  const listener = sortable as Sortable & { handleEvent(event: object): void }
  listener.handleEvent({ type: 'dragover', target: el, rootEl: el })

  const stop = (event: Event): void => {
    // A listener for the move may click a Save button.
    if (!event.isTrusted) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  window.addEventListener('click', stop, true)
  setTimeout(() => window.removeEventListener('click', stop, true))
}
