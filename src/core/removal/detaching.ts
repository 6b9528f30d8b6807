import { contains, dataOf, rootOf, safe } from '../dom/nodes.js'
import { hooks } from '../hooks/hooks.js'
import { uniqueIndex } from '../names/indices.js'
import { renumber } from '../renumbering/renumber.js'
import { pathAt, type Row, rowsIn } from '../rows/row.js'
import { EDITOR_TIES, renewIds } from '../templates/unique-ids.js'
import { release, switchOff, switchOn } from './switching-off.js'

/** For each row that has left the page, the empty text node that keeps its place. */
const places = new WeakMap<Element, Text>()

/** Takes a removed row off the page. Its fields are switched on again there, in case the page's own undo puts it back. */
export function detach(row: Row): void {
  const { item, parts } = row
  const place = new Text()
  places.set(item, place)
  row.detached = parts
  parts[0]?.before(place)
  hooks.aroundMove(parts, () => {
    for (const part of parts) safe(part).remove()
  })
  hooks.afterLeave?.(parts)
  switchOn(row)
}

/** Whether a row that has left can return. A morph may have dropped the node that kept its place, or put text in it. */
export function hasPlaceIn(container: HTMLElement, item: HTMLElement): boolean {
  const place = places.get(item)
  return !!place && !place.data && contains(container, place)
}

/** Puts a row back in its place, still switched off. */
export function reattach(row: Row, container: HTMLElement): void {
  const { item, parts, path } = row
  const place = places.get(item)
  // Its parent row may have been renumbered since, as Django's are when an earlier one is removed.
  const current = path?.rebased(pathAt(container)) ?? path
  // A row that has arrived since may have its index.
  const isTaken = current?.hasIndex && rowsIn(container).some((it) => it.path?.text === current.text)
  if (current) renumber([[row, isTaken ? current.sibling(uniqueIndex()) : current]])
  dataOf(item).cocoonedRemoved = 'new'
  switchOff(row)
  renewIds(parts, rootOf(container), EDITOR_TIES)
  hooks.aroundMove(parts, () => place?.after(...parts))
  dropPlace(row)
}

/** The page's own undo puts back only the item. This brings the rest of its row, such as a second `<tr>`. */
export function reattachParts(row: Row): void {
  const { item, parts } = row
  const at = parts.indexOf(item)
  const absent = (from: number, to?: number): Element[] => parts.slice(from, to).filter((part) => !part.isConnected)
  if (at >= 0) {
    item.before(...absent(0, at))
    item.after(...absent(at + 1))
  }
  dropPlace(row)
  row.remoteFields.forEach(release)
}

export function dropPlace(row: Row): void {
  places.get(row.item)?.remove()
  places.delete(row.item)
  row.detached = undefined
}
