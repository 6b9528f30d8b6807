import { onClick } from './clicks.js'
import type { List } from './list.js'
import { listOf } from './lists.js'
import { all, CONTAINER, containerAt, itemAt } from './markup.js'
import { readRow } from './row.js'
import { flush } from './watcher.js'

/** What the core listens for, once on each root. */
export const listeners: Record<string, (event: Event) => void> = {
  click: onClick,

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
