import { containerOf, itemAt, REMOVED } from '../dom/markup.js'
import { all, parentOf } from '../dom/nodes.js'
import { UNINDEXED } from '../names/path.js'
import { type Row, rowsIn } from '../rows/row.js'
import type { Convention } from './convention.js'
import type { Settings } from './options.js'
import { insertInOrder } from './order.js'
import { conventionOf } from './plugins.js'

/** Where a row stands in its list. */
export interface RowContext {
  isFirst: boolean
  isLast: boolean
  isFull: boolean
  isAtMin: boolean
}

/** What was last read from a row's fields, and written to them. */
export interface RowState {
  isRemoved: boolean
  /** Whether its fields needed no reading. */
  isPlain: boolean
  position?: number
  number?: number
  shown?: RowContext
}

/** A list as it was last read. It lives in the container's memo. */
export interface ListSnapshot {
  options: Settings
  convention: Convention
  rows: Row[]
  live: Row[]
  rowStates: Map<Row, RowState>
  /** The rows whose destroy field is a check box, which a script can tick without a trace. */
  boxed: Set<Row>
}

export function takeSnapshot(container: HTMLElement, options: Settings): ListSnapshot {
  const convention = conventionOf(container, options)
  const snapshot: ListSnapshot = {
    options,
    convention,
    rows: rowsIn(container),
    live: [],
    rowStates: new Map(),
    boxed: new Set(),
  }
  const unusual = unusualItems(container, options)
  snapshot.live = snapshot.rows.filter((row) => {
    const isPlain = !unusual.has(row.item) && !unusual.has(undefined)
    return !read(snapshot, row, isPlain).isRemoved
  })
  return snapshot
}

/** Takes in the one row that an action has added, moved, removed or restored. */
export function updateSnapshot(snapshot: ListSnapshot, row: Row): void {
  if (snapshot.rowStates.delete(row)) {
    snapshot.rows = snapshot.rows.filter((it) => it !== row)
    snapshot.live = snapshot.live.filter((it) => it !== row)
    snapshot.boxed.delete(row)
  }
  if (row.detached) return
  insertInOrder(snapshot.rows, row)
  if (!read(snapshot, row, false).isRemoved) insertInOrder(snapshot.live, row)
}

export function isOutdated({ boxed, convention, rowStates }: ListSnapshot): boolean {
  return [...boxed].some((row) => convention.isRemoved(row) !== rowStates.get(row)?.isRemoved)
}

function read({ convention, rowStates, boxed }: ListSnapshot, row: Row, isPlain: boolean): RowState {
  const rowState = { isPlain, isRemoved: !isPlain && convention.isRemoved(row) }
  rowStates.set(row, rowState)
  if (!isPlain && convention.destroyField(row)?.type === 'checkbox') boxed.add(row)
  return rowState
}

/**
 * The items that may be removed, or have a destroy check box, a blank position or an unindexed name. One query finds
 * them, so the others need no reading. Undefined stands for such a field beside the items, which may be any row's.
 */
function unusualItems(container: HTMLElement, { destroyField, positionField }: Settings): Set<HTMLElement | undefined> {
  const named = (key: string): string => `[name*=${JSON.stringify(key)}]`
  const flag = `${named(destroyField)}:not([type=hidden][value=false],[type=hidden][value="0"],[type=hidden][value=""])`
  const blank = `${named(positionField)}:not([value]),${named(positionField)}[value=""]`

  const ownItemAround = (element: HTMLElement | undefined): HTMLElement | undefined => {
    const item = itemAt(element)
    return !item || containerOf(item) === container ? item : ownItemAround(parentOf(item))
  }
  return new Set(all(container, `${REMOVED},${UNINDEXED},${flag},${blank}`).map(ownItemAround))
}
