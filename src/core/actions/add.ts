import { mistake } from '../dom/mistake.js'
import { contains, isBefore, rootOf } from '../dom/nodes.js'
import { enter } from '../feedback/animation.js'
import { focusables, focusedNear } from '../feedback/focus.js'
import { hooks } from '../hooks/hooks.js'
import type { Addition } from '../list/list.js'
import type { ListSnapshot } from '../list/snapshot.js'
import { currentSnapshot, type ListState } from '../list/state.js'
import { isBeingFilled } from '../rows/draft.js'
import type { Row } from '../rows/row.js'
import { type Insertion, readInsertion } from '../templates/insertion.js'
import { addersOf } from '../templates/list-triggers.js'
import { parentFor } from '../templates/place.js'
import { announceRow, finish, moveFocus, refuse } from './action.js'
import { insertRows } from './insert-rows.js'

/** Adds what a trigger would, as far as the limit allows. Returns the new items. */
export function add(state: ListState, { values, at, ...cause }: Addition, given?: Insertion): HTMLElement[] {
  const { container } = state
  const snapshot = currentSnapshot(state)
  const { options, live } = snapshot
  const action = { state, cause }
  const usual = given ?? insertionFor(container, cause.link)
  const insertion = { ...usual, ...fillerFor(values), ...placeAt(at, live, usual) }
  Object.assign(insertion, placeWithoutOrder(insertion, snapshot))
  const room = Math.max(options.limit - live.length, 0)
  const focused = focusedNear(container)
  const added = insertRows(action, { ...insertion, count: Math.min(insertion.count, room) })
  // The rows of a list inside a copy, say, are added off the page. They need no animation, focus or `change`.
  if (isBeingFilled(rootOf(container))) return added

  const nodes = insertion.first ? [insertion.first, ...added] : added
  const head = nodes[0]
  const last = nodes.at(-1)
  enter(added, options)
  if (last) announceRow(state, 'added', last)
  const wasCutByLimit = added.length === room && room < insertion.count
  if (wasCutByLimit) refuse(action, 'limit')
  // An `after-insert` listener may have focused a field of its own choice.
  const isFocusFree = focusedNear(container) === focused || !focused?.isConnected
  if (head && isFocusFree && !insertion.keepsFocus) moveFocus(action, () => focusables(head))
  if (head) finish(action, insertion.action ?? 'add', nodes)
  return added
}

/** What a trigger, or else the container's first, would insert. */
export function insertionFor(container: HTMLElement, link = addersOf(container)[0]): Insertion {
  if (!link)
    throw mistake(
      container,
      'has no add trigger inside it. Make the container an element around both the rows and a data-cocooned-trigger="add"',
    )
  return readInsertion(link)
}

function fillerFor(values: Addition['values']): Partial<Insertion> | undefined {
  if (values === undefined) return
  const rows = [values].flat()
  return { count: rows.length, fill: (item, i) => hooks.fill?.(item, rows[i]) }
}

function placeAt(at: number | undefined, live: Row[], { trigger }: Insertion): Partial<Insertion> | undefined {
  if (at === undefined) return
  if (!Number.isInteger(at)) throw mistake(trigger, `cannot add at ${JSON.stringify(at)}. Use a whole number`)
  const next = live[Math.max(at, 0)]
  const node = (next ?? live.at(-1))?.item
  return node && { node, method: next ? 'before' : 'after', insert: undefined }
}

/** A Django formset without `ORDER` saves a new row last, wherever it was added. So it is shown last in its section. */
function placeWithoutOrder(
  { node, method }: Insertion,
  { rows, convention }: ListSnapshot,
): Partial<Insertion> | undefined {
  if (convention.order !== 'none' || method === 'append') return
  const parent = parentFor({ node: rows.find((row) => row.item === node)?.parts[0] ?? node, method })
  const last = rows.findLast((row) => parent && contains(parent, row.item))?.item
  if (last && !isBefore(last, node)) return { node: last, method: 'after' }
}
