import { FIELD, type Field, isDisabled, nameOf } from '../../core/dom/fields.js'
import { containerAt, containerOf, GHOST, ITEM, itemAt } from '../../core/dom/markup.js'
import { closest, dataOf, holds, isLoading, matches, parentOf, safe, within, withinAll } from '../../core/dom/nodes.js'
import type { Change } from '../../core/dom/watcher.js'
import { listOf } from '../../core/list/instances.js'
import type { List } from '../../core/list/list.js'
import type { Path } from '../../core/names/path.js'
import { keepFromRefilling } from '../../core/renumbering/displaced-fields.js'
import { freshPath, renameIn } from '../../core/renumbering/renumber.js'
import { identifyIn, rowOf, rowsIn } from '../../core/rows/row.js'
import { handleFieldsLeftBehind, hasOrphans } from './fields-left-behind.js'
import { isOfOtherRecord } from './other-records.js'

// A Turbo Stream or htmx may put `lines[0][price]` into the row that is `lines[2]` by now: the server knows nothing of the
// rows that were added, removed or moved since it sent the form. So a field takes the index of the row that it lands in.

/** Corrects the indices of the fields and rows that other scripts have put into lists. */
export function reindexIncoming(changes: Change[]): void {
  if (isLoading()) return
  const removed = new Set(changes.flatMap((change) => elementsAmong(change.removedNodes)))
  // A morph keeps an element and rewrites its name, so that counts as an arrival. An element that was removed and added
  // has only moved, as in a drag, and keeps its names.
  const arrivals = changes
    .flatMap(({ attributeName, target, addedNodes }) => elementsAmong(attributeName === 'name' ? [target] : addedNodes))
    .filter((it) => !removed.has(it))
  const renamed = new Set(changes.map(({ attributeName, target }) => attributeName && target))
  const arrived = new Set(withinAll(arrivals, '*'))

  // A list that is new has the server's own indices. So has one that was morphed as a whole, which strips its uuid.
  const isExistingList = (container?: HTMLElement): container is HTMLElement =>
    !!container && !!listOf(container) && !!dataOf(container).cocoonedUuid && !arrived.has(container)

  /** Gives a node the index of each row around it, outermost first. */
  const reindexInto = (item: HTMLElement | undefined, node: HTMLElement): void => {
    if (!item || !holds(node, FIELD)) return
    reindexInto(itemAt(parentOf(item)), node)
    const container = containerOf(item)
    if (!isExistingList(container) || arrived.has(item)) return
    const path = pathBefore(item, container, arrived, renamed.has(node))
    if (!path?.hasIndex || within(node, FIELD).every((field) => path.covers(nameOf(field)))) return
    const row = Object.assign(rowOf(item), { path })
    const { options } = listOf(container) as List
    renameIn([node], row, path, rowsIn(container), (field) => isOfOtherRecord(field, row, options))
  }

  for (const { target, addedNodes, removedNodes } of changes) {
    const container = containerAt(target)
    for (const item of isExistingList(container) ? withinAll(elementsAmong(removedNodes), ITEM) : []) {
      const hasLeft = !item.isConnected && !itemAt(parentOf(item))
      if (hasLeft) handleFieldsLeftBehind(item, container as HTMLElement, arrived, addedNodes.length > 0)
    }
  }
  for (const node of arrivals) reindexInto(itemAt(parentOf(node)), node)
  const containers = [...arrived].filter((element) => matches(element, ITEM)).map(containerOf)
  for (const container of new Set(containers)) if (isExistingList(container)) resolveClashes(container, arrived)
}

/**
 * The path that a row had before something arrived in it, or was renamed. A row that was renamed as a whole has none to go
 * back to, since the page has renumbered it. One whose `id` field has kept the old index was only partly morphed.
 */
function pathBefore(
  item: HTMLElement,
  container: HTMLElement,
  arrived: Set<Element>,
  wasRenamed: boolean,
): Path | undefined {
  // A page that renumbers its rows may skip a disabled total, which is not sent anyway.
  const hasStayed = (field: Field): boolean => !arrived.has(field) && !(wasRenamed && isDisabled(field))
  const { path } = identifyIn(container, item, within<Field>(item, FIELD).filter(hasStayed))
  const isPartlyRenamed = (): boolean =>
    withinAll<Field>([item, safe(item).nextElementSibling ?? item], FIELD).some(
      (field) => hasStayed(field) && path?.covers(nameOf(field)),
    )
  return !wasRenamed || isPartlyRenamed() ? path : undefined
}

/** Gives a row a new index if it has arrived with one that is in use, as when a stream appends each row as `lines[0]`. */
function resolveClashes(container: HTMLElement, arrived: Set<Element>): void {
  const rows = rowsIn(container).filter((row) => row.path?.hasIndex)
  const taken = new Set(rows.map((row) => !arrived.has(row.item) && row.path?.text))
  for (const row of rows.filter((it) => arrived.has(it.item))) {
    const parts = row.parts.filter((part) => arrived.has(part))
    if (hasOrphans(row) || taken.has(row.path?.text)) {
      renameIn(parts, row, freshPath(row), rows)
      // After Back, the server renders other indices, and the browser would refill the wrong rows by their names.
      keepFromRefilling(container)
    }
    taken.add(row.path?.text)
  }
}

function elementsAmong(nodes: ArrayLike<Node> = []): HTMLElement[] {
  return Array.from(nodes).filter((node): node is HTMLElement => node instanceof HTMLElement && !closest(node, GHOST))
}
