import { REMOVED } from '../dom/markup.js'
import { closest, matches, parentOf } from '../dom/nodes.js'
import type { ListSnapshot } from '../list/snapshot.js'
import type { Row } from '../rows/row.js'

// A page's own click handler may set a row's `_destroy` just before the library gets that click. To the kernel the row is
// then removed already. The originals never look at the flag, so they go on to hide the row and send their events.

export function mayRemoveFlagged(link: HTMLElement | undefined, item: HTMLElement | undefined): boolean {
  const isFlaggedByPage =
    matches(item, `${REMOVED}:not([data-cocooned-dismissed])`) && !closest(parentOf(item), REMOVED)
  return isFlaggedByPage && matches(link, '[data-cocooned-dialect],.cocooned-remove')
}

/** The rows that count as live when this link removes this item. */
export function liveRowsFor(link: HTMLElement | undefined, item: HTMLElement, { rows, live }: ListSnapshot): Row[] {
  if (!mayRemoveFlagged(link, item)) return live
  const others = new Set(live)
  return rows.filter((row) => row.item === item || others.has(row))
}
