import { containerOf, itemAt, REMOVED } from '../dom/markup.js'
import { all, parentOf } from '../dom/nodes.js'
import { UNINDEXED } from '../names/path.js'
import { type Row, rowsIn } from '../rows/row.js'
import type { Convention } from './convention.js'
import type { Settings } from './options.js'
import { insertInOrder } from './order.js'
import { conventionOf } from './plugins.js'

/** Where a row stands in its list. */
export interface Standing {
  isFirst: boolean
  isLast: boolean
  isFull: boolean
  isAtMin: boolean
}

/** What was last read from a row's fields, and written to them. */
export interface Reading {
  isRemoved: boolean
  /** Whether its fields needed no reading. */
  isPlain: boolean
  position?: number
  number?: number
  shown?: Standing
}

/** A list as it was last read. It lives in the container's memo. */
export interface Census {
  options: Settings
  convention: Convention
  rows: Row[]
  live: Row[]
  readings: Map<Row, Reading>
  /** The rows whose destroy field is a check box, which a script can tick without a trace. */
  boxed: Set<Row>
}

export function takeCensus(container: HTMLElement, options: Settings): Census {
  const convention = conventionOf(container, options)
  const census: Census = {
    options,
    convention,
    rows: rowsIn(container),
    live: [],
    readings: new Map(),
    boxed: new Set(),
  }
  const unusual = unusualItems(container, options)
  census.live = census.rows.filter((row) => {
    const isPlain = !unusual.has(row.item) && !unusual.has(undefined)
    return !read(census, row, isPlain).isRemoved
  })
  return census
}

/** Takes in the one row that an action has added, moved, removed or restored. */
export function recount(census: Census, row: Row): void {
  if (census.readings.delete(row)) {
    census.rows = census.rows.filter((it) => it !== row)
    census.live = census.live.filter((it) => it !== row)
    census.boxed.delete(row)
  }
  if (row.detached) return
  insertInOrder(census.rows, row)
  if (!read(census, row, false).isRemoved) insertInOrder(census.live, row)
}

export function isOutdated({ boxed, convention, readings }: Census): boolean {
  return [...boxed].some((row) => convention.isRemoved(row) !== readings.get(row)?.isRemoved)
}

function read({ convention, readings, boxed }: Census, row: Row, isPlain: boolean): Reading {
  const reading = { isPlain, isRemoved: !isPlain && convention.isRemoved(row) }
  readings.set(row, reading)
  if (!isPlain && convention.destroyField(row)?.type === 'checkbox') boxed.add(row)
  return reading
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
