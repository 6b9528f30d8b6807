import { parentFor, readInsertion } from './insertion.js'
import type { List } from './list.js'
import { listOf, SHARED } from './lists.js'
import { actionOf, all, CONTAINER, containerAt, itemAt, REMOVED, TRIGGER } from './markup.js'
import { mistake, report } from './mistake.js'
import { plugins } from './plugins.js'
import { readRow } from './row.js'
import { flush } from './watcher.js'

export const listeners: Record<string, (event: Event) => void> = {
  click(event) {
    const trigger = (event.target as Element).closest?.<HTMLElement>(TRIGGER)
    // A class alone, outside any container, is some other library's business.
    if (!trigger?.matches('[data-cocooned-trigger],[data-template]') && !trigger?.closest(CONTAINER)) return

    // The page's own handlers go first, so `data-confirm` can veto. One that only stops the bubbling is no veto.
    const root = event.currentTarget
    const done = new AbortController()
    const onBubble = (bubbling: Event): void => {
      if (bubbling !== event || SHARED in event) return
      if (event.currentTarget !== root && (!event.cancelBubble || event.defaultPrevented)) return
      Object.assign(event, { [SHARED]: true }).preventDefault()
      try {
        act(trigger, event)
      } catch (error) {
        report(error)
      }
    }
    // Reading any property of a form makes the browser index all of its fields.
    const { addEventListener } = EventTarget.prototype
    for (const node of event.composedPath()) addEventListener.call(node, 'click', onBubble, { signal: done.signal })
    setTimeout(() => done.abort())
  },

  // Ticking a destroy check box is a removal like any other.
  change(originalEvent) {
    const box = originalEvent.target as HTMLInputElement
    const item = itemAt(box)
    const list = item && listOf(containerAt(item.parentElement))
    if (!list || box.type !== 'checkbox' || readRow(item).fields.get(list.options.destroyField) !== box) return

    box.checked = !box.checked
    list[box.checked ? 'restore' : 'remove'](item, { link: box, originalEvent })
  },

  submit(originalEvent) {
    flush()
    for (const list of listsAround(originalEvent)) {
      list.refresh()
      list.reindex({ originalEvent })
    }
  },

  // The fields only change after this event.
  reset: refreshSoon,
  // Going back in history refills check boxes and sends no event of its own.
  pageshow: refreshSoon,
}

function refreshSoon(event: Event): void {
  const lists = listsAround(event)
  setTimeout(() => {
    for (const list of lists) list.refresh()
  })
}

/** The lists in the event's form or document, and the one that the form is in. */
function listsAround({ target }: Event): List[] {
  const scope = target as Element
  return [scope.closest?.(CONTAINER), ...all(scope, CONTAINER)].flatMap((container) => listOf(container) ?? [])
}

function act(link: HTMLElement, originalEvent: Event): void {
  const cause = { link, originalEvent }
  const action = actionOf(link)
  if (action !== 'restore' && link.closest(REMOVED)) return

  if (action === 'add') {
    const insertion = readInsertion(link)
    flush()
    const container = containerAt(parentFor(insertion))
    if (!container) throw mistake(link, 'inserts outside any container. Put data-cocooned-container around its rows')
    listOf(container)?.add(cause, insertion)
    return
  }

  flush()
  const item = itemAt(link)
  const list = listOf(action === 'undo' ? link.closest(CONTAINER) : containerAt(item?.parentElement ?? null))
  if (action === 'undo') list?.undo(cause)
  else if (!item) throw mistake(link, 'is in no item. Put data-cocooned-item on its row')
  else if (!list) return
  else if (action === 'remove' || action === 'restore') list[action](item, cause)
  else if (action === 'up' || action === 'down') {
    list.move(item, list.items.indexOf(item) + (action === 'up' ? -1 : 1), cause)
  } else for (const plugin of plugins) plugin.actions?.[action]?.(list, item, cause)
}
