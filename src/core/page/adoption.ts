import { FIELD, type Field, nameOf } from '../dom/fields.js'
import { containerAt, containerOf, GHOST, ITEM, itemAt } from '../dom/markup.js'
import { closest, contains, dataOf, isLoading, parentOf, safe, within } from '../dom/nodes.js'
import { type Change, unwatched } from '../dom/watcher.js'
import { listOf } from '../list/instances.js'
import type { List } from '../list/list.js'
import { conventionOf } from '../list/plugins.js'
import { uniqueIndex } from '../names/indices.js'
import type { Path } from '../names/path.js'
import { identify } from '../rows/identity.js'
import { fieldsUnder, isClaimable } from '../rows/inference.js'
import { disable, release } from '../rows/removed.js'
import { renameIn } from '../rows/renumbering.js'
import { pathAt, Row, rowOf, rowsIn, templatesOf } from '../rows/row.js'
import { indexPattern } from '../rows/stems.js'

// A server that sends a part of a form knows nothing of the rows that have come, gone or moved since it sent the whole.
// So what a row contains says whose a field is, and the index that it came with does not.

/** For each item that another script has removed, the fields that it left behind. */
const leftBehind = new WeakMap<Element, Field[]>()
const orphans = new WeakSet<Element>()

/** Gives what other scripts have put into lists the right indices, and keeps what they have left behind from other rows. */
export function adopt(changes: Change[]): void {
  if (isLoading()) return
  const elementsOf = (nodes: ArrayLike<Node> = []): HTMLElement[] =>
    Array.from(nodes).filter((node) => node instanceof HTMLElement)
  const removed = new Set(changes.flatMap((change) => elementsOf(change.removedNodes)))
  // What has only moved is not the server's, and keeps its names.
  const arrivals = changes.flatMap((change) => elementsOf(change.addedNodes)).filter((it) => !removed.has(it))
  const arrived = new Set(
    arrivals.flatMap((it) => (safe(it).isConnected && !closest(it, GHOST) ? within(it, '*') : [])),
  )

  unwatched(() => {
    for (const change of changes) {
      const container = containerAt(change.target)
      const items = isKept(container, arrived) ? elementsOf(change.removedNodes).flatMap((it) => within(it, ITEM)) : []
      for (const item of items.filter((it) => !it.isConnected && !itemAt(parentOf(it)) && !closest(it, GHOST))) {
        settleRemains(item, container as HTMLElement, arrived, change.addedNodes.length > 0)
      }
    }
    for (const node of arrivals.filter((it) => arrived.has(it))) adoptContent(parentOf(node), node, arrived)
    const items = [...arrived].filter((element) => safe(element).matches(ITEM))
    for (const field of items.flatMap((item) => leftBehind.get(item) ?? [])) if (orphans.delete(field)) release(field)
    for (const container of new Set(items.map(containerOf)))
      if (isKept(container, arrived)) separate(container, arrived)
  })
}

/** Whether a list was there before. One that is new, or was morphed as a whole, is as the server meant it. */
function isKept(container: HTMLElement | undefined, arrived: Set<Element>): container is HTMLElement {
  return !!container && !!listOf(container) && !!dataOf(container).cocoonedUuid && !arrived.has(container)
}

/** Gives a node the index of each row around it, outermost first. */
function adoptContent(parent: HTMLElement | undefined, node: HTMLElement, arrived: Set<Element>): void {
  const item = itemAt(parent)
  const container = containerOf(item)
  if (!item || !within(node, FIELD)[0]) return
  adoptContent(parentOf(item), node, arrived)
  if (!isKept(container, arrived) || arrived.has(item)) return

  const residents = within<Field>(item, FIELD).filter((field) => !arrived.has(field))
  const { path } = identify(item, templatesOf(container), () => pathAt(parentOf(item)), residents)
  if (!hasIndex(path)) return
  const row = rowOf(item)
  row.path = path
  renameIn([node], row, path, indexPattern(row.template ? [row] : rowsIn(container)))
}

/** Gives each row that has arrived with the index of another one of its own. */
function separate(container: HTMLElement, arrived: Set<Element>): void {
  const rows = rowsIn(container).filter((row) => hasIndex(row.path))
  const taken = new Set(rows.flatMap((row) => (arrived.has(row.item) ? [] : row.path?.text)))
  for (const row of rows.filter((it) => arrived.has(it.item))) {
    const hasOrphan = [...row.fields, ...row.remoteFields].some((field) => orphans.has(field))
    if (taken.has(row.path?.text) || hasOrphan)
      move(
        row,
        row.parts.filter((part) => arrived.has(part)),
        rows,
      )
    taken.add(row.path?.text)
  }
}

/** What a removed item has left behind, such as its key, goes to the row that replaces it, and never to another. */
function settleRemains(item: HTMLElement, container: HTMLElement, arrived: Set<Element>, wasSwapped: boolean): void {
  const { path } = identify(item, templatesOf(container), () => pathAt(container))
  if (!hasIndex(path)) return
  const rows = rowsIn(container)
  const remains = fieldsUnder(path, container).filter((it) => !arrived.has(it) && isClaimable(it, path, container))
  const [first] = remains
  if (!first || rows.some((row) => !arrived.has(row.item) && row.path?.text === path.text)) return

  const isHeir = (row: Row): boolean => {
    const key = `${path.keysIn(nameOf(first))}`
    const hasItsOwn = row.fields.some((field) => arrived.has(field) && `${row.path?.keysIn(nameOf(field))}` === key)
    const isInPlace = contains(row.item.nextElementSibling ?? row.item, first)
    const isSame = row.path?.text === path.text && (wasSwapped || !contains(container, first))
    return arrived.has(row.item) && !hasItsOwn && (isInPlace || isSame)
  }
  const heir = rows.find(isHeir)
  if (heir) {
    move(
      heir,
      heir.parts.filter((part) => arrived.has(part)),
      rows,
      path,
    )
    return
  }

  leftBehind.set(item, remains)
  for (const field of remains) orphans.add(field)
  // A key alone is harmless where rows are removed by a flag, unless the next row is about to get its index.
  const { options } = listOf(container) as List
  const convention = conventionOf(container, options)
  const departed = new Row(item, path)
  const keepsIndex = options.indices === 'timestamp' || (convention.order && convention.isSaved(departed))
  if (options.removal === 'flag' && keepsIndex) return
  // The item gets the same new index, in case it comes back.
  move(departed, [item, ...remains], [departed])
  for (const field of remains) disable(field)
}

function move(row: Row, scopes: HTMLElement[], rows: Row[], to = (row.path as Path).sibling(uniqueIndex())): void {
  renameIn(scopes, row, to, indexPattern(rows))
  row.path = to
}

function hasIndex(path: Path | undefined): path is Path {
  return !!path && !path.isSingle && !path.isUnindexed
}
