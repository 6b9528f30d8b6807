import type { Cause } from './events.js'
import { parentFor, readInsertion } from './insertion.js'
import { listOf, SHARED } from './lists.js'
import { actionOf, CONTAINER, containerAt, itemAt, REMOVED, TRIGGER } from './markup.js'
import { mistake, report } from './mistake.js'
import { plugins } from './plugins.js'
import { readRow, rowsIn } from './row.js'
import { flush } from './watcher.js'

/** Sees a click on its way down, and acts on it at the end of its way up. */
export function onClick(event: Event): void {
  const link = (event.target as Element).closest?.<HTMLElement>(TRIGGER)
  // A class alone, outside any container, is some other library's business.
  if (!link?.matches('[data-cocooned-trigger],[data-template]') && !link?.closest(CONTAINER)) return

  // The page's own handlers go first, so `data-confirm` can veto. One that only stops the bubbling is no veto.
  const root = event.currentTarget
  const onBubble = (bubbling: Event): void => {
    if (bubbling !== event || SHARED in event) return
    if (event.currentTarget !== root && (!event.cancelBubble || event.defaultPrevented)) return
    Object.assign(event, { [SHARED]: true }).preventDefault()
    try {
      act(link, { link, originalEvent: event })
    } catch (error) {
      report(error)
    }
  }

  const done = new AbortController()
  // Reading any property of a form makes the browser index all of its fields.
  const { addEventListener } = EventTarget.prototype
  for (const node of event.composedPath()) addEventListener.call(node, 'click', onBubble, { signal: done.signal })
  setTimeout(() => done.abort())
}

function act(link: HTMLElement, cause: Cause): void {
  const action = actionOf(link)
  if (action !== 'restore' && link.closest(REMOVED)) return
  flush()

  if (action === 'add') add(link, cause)
  else if (action === 'undo') listOf(link.closest(CONTAINER))?.undo(cause)
  else actOnItem(action, itemOf(link), cause)
}

function add(link: HTMLElement, cause: Cause): void {
  const insertion = readInsertion(link)
  // A dialect may only now have learnt where its container is.
  flush()
  const container = containerAt(parentFor(insertion))
  if (!container) throw mistake(link, 'inserts outside any container. Put data-cocooned-container around its rows')
  listOf(container)?.add(cause, insertion)
}

function actOnItem(action: string, item: HTMLElement, cause: Cause): void {
  const list = listOf(containerAt(item.parentElement))
  if (!list) return

  if (action === 'remove' || action === 'restore') list[action](item, cause)
  else if (action === 'up') list.move(item, list.items.indexOf(item) - 1, cause)
  else if (action === 'down') list.move(item, list.items.indexOf(item) + 1, cause)
  else for (const plugin of plugins) plugin.actions?.[action]?.(list, item, cause)
}

/** A trigger may stand beside its item, in a row's second `<tr>` for one. It is not the outer item's then. */
function itemOf(link: HTMLElement): HTMLElement {
  const container = containerAt(link)
  const row = container && rowsIn(container).find(({ item }) => readRow(item).parts.some((part) => part.contains(link)))
  const item = row?.item ?? itemAt(link)
  if (!item) throw mistake(link, 'is in no item. Put data-cocooned-item on its row')
  return item
}
