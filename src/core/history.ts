import { REMOVED } from './markup.js'
import type { Row } from './row.js'

const MAX_REMOVALS = 100

/** A removed row. A new one has left the DOM, and an empty text node keeps its place. */
export interface Removal {
  row: Row
  place?: Text
}

export function remember(history: Removal[], row: Row): void {
  const place = row.dropped ? row.item.parentNode?.insertBefore(new Text(), row.item) : undefined
  if (history.push({ row, place }) > MAX_REMOVALS) history.shift()?.place?.remove()
}

/** The removals that can still be undone. A morph may have revived a row, or dropped or reused its place. */
export function undoable(history: Removal[], container: HTMLElement): Removal[] {
  return history.filter(({ row: { item }, place }) =>
    place ? container.contains(place) && !place.data : container.contains(item) && item.matches(REMOVED),
  )
}
