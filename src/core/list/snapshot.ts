import { containerOf, itemAt, REMOVED } from '../dom/markup.js'
import { all, parentOf } from '../dom/nodes.js'
import { UNINDEXED } from '../names/path.js'
import { type Row, rowsIn } from '../rows/row.js'
import type { Convention } from './convention.js'
import type { Settings } from './options.js'
import { insertInOrder } from './order.js'
import { conventionOf } from './plugins.js'

/** What was last read from a row's fields. */
export interface RowState {
  isRemoved: boolean
  /** Whether the row is so ordinary that its fields were not read: it is live, and has an index and a position. */
  isPlain: boolean
  /** The number that its triggers were named with. */
  number?: number
}

/** A list as it was last read, and what has been written to it since. It lives in the container's memo. */
export interface ListSnapshot {
  options: Settings
  convention: Convention
  /** All rows on the page, and those that are not removed, in order. */
  rows: Row[]
  live: Row[]
  rowStates: Map<Row, RowState>
  /** The rows whose destroy field is a check box, which a script can tick without an event or a mutation. */
  withCheckBox: Set<Row>
  /** The rows whose view is out of date. */
  dirty: Set<Row>
  /** The live rows when the triggers' `aria-disabled` was last set. */
  shown?: Row[]
  /** For each index, the row that was last given its position. */
  positioned: Row[]
}

export function takeSnapshot(container: HTMLElement, options: Settings): ListSnapshot {
  const snapshot: ListSnapshot = {
    options,
    convention: conventionOf(container, options),
    rows: rowsIn(container),
    live: [],
    rowStates: new Map(),
    withCheckBox: new Set(),
    dirty: new Set(),
    positioned: [],
  }
  const unusual = unusualItems(container, options)
  const hasStrayField = unusual.has(undefined)
  snapshot.live = snapshot.rows.filter(
    (row) => !read(snapshot, row, !hasStrayField && !unusual.has(row.item)).isRemoved,
  )
  return snapshot
}

/** Takes in the one row that an action has added, moved, removed or restored. */
export function updateSnapshot(snapshot: ListSnapshot, row: Row): void {
  const before = snapshot.rowStates.get(row)
  const now = row.detached ? undefined : read(snapshot, row, false)
  const without = (rows: Row[]): Row[] => (before ? rows.filter((it) => it !== row) : rows)

  snapshot.live = without(snapshot.live)
  if (now?.isRemoved && before?.isRemoved === false) {
    // The row was flagged where it stands. Out of view, its triggers need no new names.
    if (!snapshot.options.keepRemoved) now.number = before.number
    return
  }
  snapshot.rows = without(snapshot.rows)
  if (now) {
    insertInOrder(snapshot.rows, row)
    if (!now.isRemoved) insertInOrder(snapshot.live, row)
  } else {
    for (const it of [snapshot.rowStates, snapshot.withCheckBox, snapshot.dirty]) it.delete(row)
  }
}

/** Whether a destroy check box no longer says what was read. */
export function isOutdated({ withCheckBox, convention, rowStates }: ListSnapshot): boolean {
  return [...withCheckBox].some((row) => convention.isRemoved(row) !== rowStates.get(row)?.isRemoved)
}

function read({ convention, rowStates, withCheckBox, dirty }: ListSnapshot, row: Row, isPlain: boolean): RowState {
  const rowState = { isPlain, isRemoved: !isPlain && convention.isRemoved(row) }
  rowStates.set(row, rowState)
  dirty.add(row)
  if (!isPlain && convention.destroyField(row)?.type === 'checkbox') withCheckBox.add(row)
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
