import { dataOf, isLoading, rootOf } from '../dom/nodes.js'
import type { Roster } from '../list/roster.js'
import { isBeingFilled } from '../rows/draft.js'
import { templatesOf } from '../rows/row.js'
import { Action } from './action.js'
import { insertionFor } from './add.js'
import { insertRows } from './batch.js'

/** The templates that lists are being started with, outermost first. */
const starting: (string | undefined)[] = []

/** Adds the blank rows of `startWith`, once in a container's life. The mark for that is in the DOM, so a cached page has it too. */
export function addBlankRows(roster: Roster): void {
  const { container } = roster
  const { options, live } = roster.census
  if (!options.startWith || dataOf(container).cocoonedStarted || isLoading() || isBeingFilled(rootOf(container))) return
  dataOf(container).cocoonedStarted = 'true'

  const count = Math.min(options.startWith, options.limit) - live.length
  const template = templatesOf(container)[0]?.source?.text
  // In a tree, each blank row would get a blank row of its own, without end.
  if (count <= 0 || starting.includes(template)) return
  starting.push(template)
  try {
    // That is no change to speak of, so only the insert events tell of it.
    insertRows(new Action(roster, {}), { ...insertionFor(container), count })
  } finally {
    starting.pop()
  }
}
