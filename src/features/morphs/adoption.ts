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
import { hasOrphans, settleRemains } from './fields-left-behind.js'
import { isOfOtherRecord } from './other-records.js'

// A server that sends a part of a form knows nothing of the rows that have come, gone or moved since it sent the whole.
// So the row that contains a field says whose it is, and the index that it came with does not.

/** Gives what other scripts have put into lists the right indices, and keeps what they have left behind from other rows. */
export function adopt(changes: Change[]): void {
  if (isLoading()) return
  const removed = new Set(changes.flatMap((change) => elementsAmong(change.removedNodes)))
  // A morph brings a name, and not a node. What has only moved is not the server's, and keeps its names.
  const arrivals = changes
    .flatMap(({ attributeName, target, addedNodes }) => elementsAmong(attributeName === 'name' ? [target] : addedNodes))
    .filter((it) => !removed.has(it))
  const renamed = new Set(changes.map(({ attributeName, target }) => attributeName && target))
  const arrived = new Set(withinAll(arrivals, '*'))

  // A list that is new, or was morphed as a whole, is as the server meant it.
  const isKept = (container?: HTMLElement): container is HTMLElement =>
    !!container && !!listOf(container) && !!dataOf(container).cocoonedUuid && !arrived.has(container)

  /** Gives a node the index of each row around it, outermost first. */
  const adoptInto = (item: HTMLElement | undefined, node: HTMLElement): void => {
    if (!item || !holds(node, FIELD)) return
    adoptInto(itemAt(parentOf(item)), node)
    const container = containerOf(item)
    if (!isKept(container) || arrived.has(item)) return
    const path = pathBefore(item, container, arrived, renamed.has(node))
    if (!path?.hasIndex || within(node, FIELD).every((field) => path.covers(nameOf(field)))) return
    const row = Object.assign(rowOf(item), { path })
    const { options } = listOf(container) as List
    renameIn([node], row, path, rowsIn(container), (field) => isOfOtherRecord(field, row, options))
  }

  for (const { target, addedNodes, removedNodes } of changes) {
    const container = containerAt(target)
    for (const item of isKept(container) ? withinAll(elementsAmong(removedNodes), ITEM) : []) {
      const hasLeft = !item.isConnected && !itemAt(parentOf(item))
      if (hasLeft) settleRemains(item, container as HTMLElement, arrived, addedNodes.length > 0)
    }
  }
  for (const node of arrivals) adoptInto(itemAt(parentOf(node)), node)
  const containers = [...arrived].filter((element) => matches(element, ITEM)).map(containerOf)
  for (const container of new Set(containers)) if (isKept(container)) separate(container, arrived)
}

/** The path that a row had before something arrived in it, or was renamed. */
function pathBefore(
  item: HTMLElement,
  container: HTMLElement,
  arrived: Set<Element>,
  wasRenamed: boolean,
): Path | undefined {
  // A script that renames a row may pass over what is not sent. Only a field that is sent shows that the row is torn.
  const hasStayed = (field: Field): boolean => !arrived.has(field) && !(wasRenamed && isDisabled(field))
  const { path } = identifyIn(container, item, within<Field>(item, FIELD).filter(hasStayed))
  const isTorn = (): boolean =>
    withinAll<Field>([item, safe(item).nextElementSibling ?? item], FIELD).some(
      (field) => hasStayed(field) && path?.covers(nameOf(field)),
    )
  return !wasRenamed || isTorn() ? path : undefined
}

/** Gives each row that has arrived with an index that is taken one of its own. */
function separate(container: HTMLElement, arrived: Set<Element>): void {
  const rows = rowsIn(container).filter((row) => row.path?.hasIndex)
  const taken = new Set(rows.map((row) => !arrived.has(row.item) && row.path?.text))
  for (const row of rows.filter((it) => arrived.has(it.item))) {
    const parts = row.parts.filter((part) => arrived.has(part))
    if (hasOrphans(row) || taken.has(row.path?.text)) {
      renameIn(parts, row, freshPath(row), rows)
      // After Back, the server would give this row the index that another has here.
      keepFromRefilling(container)
    }
    taken.add(row.path?.text)
  }
}

function elementsAmong(nodes: ArrayLike<Node> = []): HTMLElement[] {
  return Array.from(nodes).filter((node): node is HTMLElement => node instanceof HTMLElement && !closest(node, GHOST))
}
