import type { Values } from '../../index.js'
import {
  containerAt,
  type Detail,
  type Field,
  fillRow,
  ITEM,
  type List,
  listOf,
  mistake,
  type Plugin,
  type Row,
  readInsertion,
  rowAround,
  safe,
  templatesOf,
} from '../../plugin.js'
import { isBlank, noteFields } from './blank.js'
import { columnsOf, columnsOfTemplate } from './columns.js'
import { PasteError } from './messages.js'
import { clearNotice, showNotice } from './notice.js'
import { layOut, MAX_ROWS, valuesIn } from './reading.js'
import { type Line, linesIn } from './table.js'

export interface PasteDetail extends Detail {
  /** The item that was pasted into. */
  node: HTMLElement
  /** The rows that will be added. A listener may change them. */
  values: Values[]
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cocooned:before-paste': CustomEvent<PasteDetail>
  }
  interface ElementEventMap {
    'cocooned:before-paste': CustomEvent<PasteDetail>
  }
}

const PASTE = '[data-cocooned-paste]'

/** Turns a table that is pasted into a row's field into rows, in a container with `data-cocooned-paste`. */
export const paste: Plugin = {
  listeners: { paste: onPaste, input: clearNotice, click: clearNotice, 'cocooned:before-move': clearNotice },
}
export default paste
export { PasteError }

/** Reads a table's text as the `values` of rows for a list, without adding them. Throws a `PasteError` if it does not fit. */
export function readTable(list: List, text: string): Values[] {
  const [template] = templatesOf(list.container)
  if (!template) throw mistake(list.container, 'has no template to read a table by. Give it an add trigger')
  return valuesIn(layOut(linesIn(text), columnsOfTemplate(template, list), 0), list)
}

function onPaste(event: ClipboardEvent): void {
  clearNotice()
  // For a field that takes no text, the event goes to wherever the selection is.
  const field = (event.currentTarget as Document).activeElement as Field | null
  const target = [event.target as Field, field].find((it) => safe(it)?.matches?.('input,select,textarea'))
  const row = target && safe(target).closest(PASTE) ? rowAround(target) : undefined
  const list = listOf(containerAt(row?.item.parentElement))
  if (event.defaultPrevented || !target || !row || !list || !isOn(list) || !list.items.includes(row.item)) return

  const text = event.clipboardData?.getData('text/plain') ?? ''
  const lines = linesIn(text)
  const hasColumns = lines.some(({ cells }) => cells.length > 1)
  const isTable = hasColumns || (lines.length > 1 && target.localName !== 'textarea')
  if (!isTable || !columnsOf(row, list).some(({ controls }) => controls.includes(target))) return

  event.preventDefault()
  try {
    pasteLines(lines, target, row, list, event)
  } catch (error) {
    if (!(error instanceof PasteError)) console.error(error)
    showNotice(row, (error instanceof PasteError ? error : new PasteError(list, 'pasteFailed')).message)
  }
}

/** The attribute may stand around a container that a dialect has implied, but it never reaches into a row. */
function isOn({ container }: List): boolean {
  return !!safe(safe(container).closest(`${PASTE},${ITEM}`))?.matches(PASTE)
}

function pasteLines(lines: Line[], field: Field, row: Row, list: List, originalEvent: Event): void {
  const columns = columnsOf(row, list)
  const layout = layOut(
    lines,
    columns,
    columns.findIndex(({ controls }) => controls.includes(field)),
  )
  const detail: PasteDetail = { values: valuesIn(layout, list), node: row.item, cocooned: list, originalEvent }
  const before = new CustomEvent('cocooned:before-paste', { bubbles: true, cancelable: true, detail })
  if (!safe(list.container).dispatchEvent(before) || detail.values.length === 0) return

  const { values } = detail
  const takesFirst = isBlank(row, list)
  const room = Math.min(Math.max(list.options.limit - list.items.length, 0) + Number(takesFirst), MAX_ROWS)
  if (values.length > room)
    throw new PasteError(list, 'pasteLimit', { count: room, row: layout.body[room]?.number ?? room + 1 })
  addAfter(row, values, takesFirst, list, originalEvent)
}

function addAfter(row: Row, values: Values[], takesFirst: boolean, list: List, originalEvent: Event): void {
  const link = (row.template ?? templatesOf(list.container)[0])?.trigger
  if (!link) throw mistake(list.container, 'has no template for pasted rows. Give it an add trigger')
  const first = takesFirst ? row.item : undefined
  const blank = takesFirst ? noteFields(row) : undefined
  try {
    if (first) fillRow(row, values[0] as Values)
    const addition = {
      values: values.slice(Number(takesFirst)),
      at: list.items.indexOf(row.item) + 1,
      link,
      originalEvent,
    }
    list.add(addition, { ...readInsertion(link), action: 'paste', first })
  } catch (error) {
    blank?.putBack()
    throw error
  }
  blank?.tellWidgets()
}
