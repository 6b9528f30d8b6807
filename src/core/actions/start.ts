import { mark } from '../dom/markup.js'
import { dataOf, holds, isLoading, rootOf } from '../dom/nodes.js'
import type { ListState } from '../list/state.js'
import { EARLIEST_TIMESTAMP, uniqueIndex } from '../names/indices.js'
import { isBeingFilled } from '../rows/draft.js'
import { templatesOf } from '../rows/row.js'
import { Action } from './action.js'
import { insertionFor } from './add.js'
import { insertRows } from './batch.js'

/** The containers that have had their blank rows. A morph strips the mark for that, and a cloned page has only the mark. */
const started = new WeakSet<Element>()
/** The templates that lists are being started with, outermost first. */
const starting: (string | undefined)[] = []

/** Adds the blank rows of `startWith`, once in a container's life. */
export function addBlankRows(state: ListState): void {
  const { container } = state
  const { options, convention, rows, live } = state.snapshot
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
    // That is no change to speak of, so only the insert events tell of it.
    insertRows(new Action(state, {}), { ...insertionFor(container), count, nextIndex })
  } finally {
    starting.pop()
  }
}

/** A browser refills fields by name. So a blank row gets the same index each time that its page loads. */
function repeatableIndex(container: HTMLElement): string {
  const index = `${Number(dataOf(document.body).cocoonedLastBlank ?? EARLIEST_TIMESTAMP) + 1}`
  mark(document.body, 'cocoonedLastBlank', index)
  return holds(container, `[name*="${index}"]`) ? repeatableIndex(container) : index
}
