import { REMOVED } from '../dom/markup.js'
import { contains, matches } from '../dom/nodes.js'
import { dropPlace, hasPlaceIn } from '../removal/detaching.js'
import { rowOf } from '../rows/row.js'
import type { ListSnapshot } from './snapshot.js'

/** The items of one list whose removal can be undone, oldest first. */
export type History = HTMLElement[]

const MAX_REMOVALS = 100

/** The item that an undo brings back. Rows that came removed, as after a failed validation, are the oldest. */
export function latestRemoval({ rows, rowStates }: ListSnapshot, history: History): HTMLElement | undefined {
  return history.at(-1) ?? rows.findLast((row) => rowStates.get(row)?.isRemoved)?.item
}

export function noteRemoval(history: History, item: HTMLElement): void {
  if (history.push(item) > MAX_REMOVALS) dropPlace(rowOf(history.shift() as HTMLElement))
}

/** A history without the rows that are live again, and those whose place on the page a morph has taken away. */
export function pruned(history: History, container: HTMLElement): History {
  return history.filter((item) => (contains(container, item) ? matches(item, REMOVED) : hasPlaceIn(container, item)))
}
