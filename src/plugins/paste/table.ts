import type { Values } from '../../index.js'
import { type Detail, type List, rowOf, safe } from '../../plugin.js'
import { isBlank } from './blank.js'
import type { Copied } from './clipboard/clipboard.js'
import { MAX_ROWS } from './clipboard/text-table.js'
import type { Column } from './layout/columns.js'
import { type Decisions, type Layout, layOut } from './layout/layout.js'
import { PasteError } from './messages.js'
import { addAfter, type InsertOptions, type Pasted } from './pasted-rows.js'

export interface PasteDetail extends Detail {
  /** The item that was pasted into. */
  node: HTMLElement
  /** The rows that will be added. A listener may change them. */
  values: Values[]
}

/** Where a table was pasted. */
export interface Target {
  list: List
  item: HTMLElement
  /** What had the focus. */
  element: HTMLElement
  columns: Column[]
  /** The index of that element's column among the editable ones. */
  start: number
}

export interface Table extends Target, Copied {}

export function layoutOf({ lines, split, columns, start, list }: Table, decisions: Decisions): Layout {
  return layOut((decisions.isSplit && split) || lines, columns, start, list, decisions)
}

/** Adds a table's rows, unless a listener cancels that. Throws a `PasteError` if there is no room. */
export function insert(
  { list, item }: Table,
  { body }: Layout,
  values: Values[],
  insertOptions: Omit<InsertOptions, 'fillsBlankRow'> & Partial<InsertOptions>,
): Pasted | undefined {
  const { originalEvent } = insertOptions
  const detail: PasteDetail = { values, node: item, cocooned: list, originalEvent }
  const before = new CustomEvent('cocooned:before-paste', { bubbles: true, cancelable: true, detail })
  if (!safe(list.container).dispatchEvent(before) || detail.values.length === 0) return

  const fillsBlankRow = insertOptions.fillsBlankRow ?? isBlank(rowOf(item), list)
  const room = Math.min(Math.max(list.options.limit - list.items.length, 0) + Number(fillsBlankRow), MAX_ROWS)
  if (detail.values.length > room)
    throw new PasteError(list, 'pasteLimit', { count: room, row: body[room]?.number ?? room + 1 })
  return addAfter(item, detail.values, list, { ...insertOptions, fillsBlankRow })
}
