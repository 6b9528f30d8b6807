import { ITEM } from '../dom/markup.js'
import { contains, isBefore, matches, safe } from '../dom/nodes.js'
import { focusedNear } from '../feedback/focus.js'
import { hooks } from '../hooks/hooks.js'
import { type Row, rowOf } from '../rows/row.js'
import { goesInside, type Place } from '../templates/place.js'

/** Inserts a fragment, never between the parts of a row. */
export function put(fragment: DocumentFragment, { node, method, isAtEnd }: Place): void {
  const parts = matches(node, ITEM) && !goesInside(method) ? rowOf(node).parts : []
  let anchor: HTMLElement | Text = (method === 'after' ? parts.at(-1) : method === 'before' ? parts[0] : node) ?? node
  while (isAtEnd && anchor.nextSibling instanceof Text) anchor = anchor.nextSibling
  ;(safe(anchor) as HTMLElement)[method](fragment)
}

/** Moves a row to just before or after another. */
export function shift({ item, parts }: Row, neighbour: Row, isAfter: boolean): void {
  const beside = neighbour.parts
  const parent = safe(safe(beside[0])?.parentNode) as ParentNode
  const next = (isAfter ? safe(beside.at(-1))?.nextSibling : beside[0]) ?? null
  const focused = focusedNear(item)
  const move = (): void => {
    for (const part of parts) {
      // Where it exists, moveBefore keeps frames alive.
      if (parent.moveBefore as unknown) parent.moveBefore(part, next)
      else parent.insertBefore(part, next)
    }
  }
  hooks.aroundMove(parts, move, beside)
  if (parts.some((part) => contains(part, focused))) focused?.focus()
}

/** Moves the hidden `items[][id]` beside an item into it. Left behind when SortableJS moves the item, it would go to another row. */
export function tuckInFields(row: Row): void {
  if (!row.path?.isUnindexed) return
  const { item, parts } = row
  safe(item).append(...parts.filter((part) => part !== item && matches(part, 'input[type=hidden]')))
}

/** Puts a row among others that are in the order of the page. */
export function insertInOrder(rows: Row[], row: Row): void {
  // Most rows are added at the end.
  let high = rows.length
  let low = isBefore(rows.at(-1)?.item, row.item) ? high : 0
  while (low < high) {
    const middle = (low + high) >> 1
    if (isBefore(rows[middle]?.item, row.item)) low = middle + 1
    else high = middle
  }
  rows.splice(low, 0, row)
}
