import { mark } from '../dom/markup.js'
import { dataOf, holds, isLoading, rootOf } from '../dom/nodes.js'
import { type ListState, snapshotOf } from '../list/state.js'
import { EARLIEST_TIMESTAMP, uniqueIndex } from '../names/indices.js'
import { isBeingFilled } from '../rows/draft.js'
import { templatesOf } from '../rows/row.js'
import { insertionFor } from './add.js'
import { insertRows } from './insert-rows.js'

/** The containers that have had their blank rows. An attribute says so too, for Turbo's cached copy, but a morph strips that. */
const started = new WeakSet<Element>()
/** The templates that lists are being started with, outermost first. */
const starting: (string | undefined)[] = []

/** Adds the blank rows of `startWith`, once in a container's life. */
export function addBlankRows(state: ListState): void {
  const { container } = state
  const { options, convention, rows, live } = snapshotOf(state)
  if (!options.startWith || isLoading() || isBeingFilled(rootOf(container))) return
  const wasStarted = started.has(container) || dataOf(container).cocoonedStarted
  started.add(container)
  mark(container, 'cocoonedStarted')
  // A blank has_one would take the place of a removed one, whose removal has yet to be sent.
  if (wasStarted || rows.some((row) => row.path?.isSingle)) return

  const count = Math.min(options.startWith, options.limit) - live.length
  const template = templatesOf(container)[0]?.source?.text
  // In a tree, each blank row would get a blank row of its own, without end.
  if (count <= 0 || starting.includes(template)) return
  const nextIndex = convention.nextIndex === uniqueIndex ? () => repeatableIndex(container) : undefined
  starting.push(template)
  try {
    // Blank rows are no edit, so they send the insert events and no `change`.
    insertRows({ state, cause: {} }, { ...insertionFor(container), count, nextIndex })
  } finally {
    starting.pop()
  }
}

/** After Back, a browser refills fields by their names. So a blank row gets the same index each time that its page loads. */
function repeatableIndex(container: HTMLElement): string {
  const index = `${Number(dataOf(document.body).cocoonedLastBlank ?? EARLIEST_TIMESTAMP) + 1}`
  mark(document.body, 'cocoonedLastBlank', index)
  return holds(container, `[name*="${index}"]`) ? repeatableIndex(container) : index
}
