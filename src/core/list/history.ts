import { REMOVED } from '../dom/markup.js'
import { contains, matches } from '../dom/nodes.js'
import { dropPlace, hasPlaceIn } from '../removal/detaching.js'
import { rowOf } from '../rows/row.js'
import type { ListSnapshot } from './snapshot.js'

const MAX_REMOVALS = 100

/** The removals of one list that can be undone. */
export class History {
  readonly #container: HTMLElement
  #items: HTMLElement[] = []

  constructor(container: HTMLElement) {
    this.#container = container
  }

  /** The item that an undo brings back. Rows that came removed, as after a failed validation, are the oldest. */
  latest({ rows, rowStates }: ListSnapshot): HTMLElement | undefined {
    return this.#items.at(-1) ?? rows.findLast((row) => rowStates.get(row)?.isRemoved)?.item
  }

  has(item: HTMLElement): boolean {
    return this.#items.includes(item)
  }

  add(item: HTMLElement): void {
    if (this.#items.push(item) > MAX_REMOVALS) dropPlace(rowOf(this.#items.shift() as HTMLElement))
  }

  /** Drops the rows that are live again, and those whose place on the page a morph has taken away. */
  prune(): void {
    const container = this.#container
    this.#items = this.#items.filter((item) =>
      contains(container, item) ? matches(item, REMOVED) : hasPlaceIn(container, item),
    )
  }
}
