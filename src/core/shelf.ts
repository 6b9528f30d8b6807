import { exits } from './animation.js'
import { own } from './markup.js'
import type { Row } from './row.js'

// A has_one row has no index, so a removed row and its successor would share every name and id.
// The removed one waits in a template inside its successor, where it submits nothing.

export function shelve(removed: Row[], { item, prefix }: Row): void {
  for (const row of removed) {
    if (!prefix || row.prefix !== prefix || row.item === item) continue
    exits.get(row.item)?.()
    if (row.dropped) continue

    const shelf = item.appendChild(document.createElement('template'))
    shelf.dataset.cocoonedShelf = 'true'
    shelf.content.append(...row.parts)
  }
}

export function unshelve(item: HTMLElement): void {
  for (const shelf of own<HTMLTemplateElement>(item, '[data-cocooned-shelf]')) {
    item.before(shelf.content)
    shelf.remove()
  }
}
