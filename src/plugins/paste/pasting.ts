import type { Values } from '../../index.js'
import { announce, type Detail, type List, type Row, rowOf, safe } from '../../plugin.js'
import { isBlank } from './blank.js'
import type { Line } from './clipboard/text-table.js'
import type { Column } from './layout/columns.js'
import { layOut } from './layout/layout.js'
import { PasteError, say } from './messages.js'
import { clearNotice, showAlert, showReport } from './notice.js'
import { addAfter, type Pasted } from './pasted-rows.js'
import { MAX_ROWS, Question, valuesIn } from './reading/table-values.js'

export interface PasteDetail extends Detail {
  /** The item that was pasted into. */
  node: HTMLElement
  /** The rows that will be added. A listener may change them. */
  values: Values[]
}

/** Where a table was pasted. */
export interface Target {
  list: List
  row: Row
  /** What had the focus. */
  element: HTMLElement
  columns: Column[]
  /** The place of that element's column among those that are open. */
  start: number
}

/** True while widgets answer a paste with events of their own, which are no edit. */
let isSettling = false

/** After an edit, an undo would take more than the paste. */
export function noteEdit(): void {
  if (!isSettling) clearNotice()
}

/** Adds a table's rows, or asks what it means, or says why it does not fit. */
export function pasteLines(lines: Line[], target: Target, originalEvent: Event, answers: string[] = []): void {
  const { list, element } = target
  isSettling = false
  try {
    add(lines, target, originalEvent, answers)
  } catch (error) {
    if (!(error instanceof Question)) {
      refuse(error, target)
      return
    }
    const buttons = error.answers.map(({ words, tags }) => ({
      words,
      press(event: Event): void {
        clearNotice()
        element.focus()
        if (list.items.includes(target.row.item))
          pasteLines(lines, { ...target, row: rowOf(target.row.item) }, event, [...answers, ...tags])
      },
    }))
    const first = showAlert(target.row, error.message, buttons)
    first?.parentElement?.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return
      clearNotice()
      element.focus()
    })
    if (list.options.focus) first?.focus()
  }
}

export function refuse(error: unknown, { list, row }: Target): void {
  if (!(error instanceof PasteError)) console.error(error)
  showAlert(row, error instanceof PasteError ? error.message : say(list, 'pasteFailed'))
}

function add(lines: Line[], target: Target, originalEvent: Event, answers: string[]): void {
  const { list, row, columns, start } = target
  const layout = layOut(lines, columns, start, list, true)
  const detail: PasteDetail = { values: valuesIn(layout, list, answers), node: row.item, cocooned: list, originalEvent }
  const before = new CustomEvent('cocooned:before-paste', { bubbles: true, cancelable: true, detail })
  if (!safe(list.container).dispatchEvent(before) || detail.values.length === 0) return

  const { values } = detail
  const takesFirst = isBlank(row, list)
  const room = Math.min(Math.max(list.options.limit - list.items.length, 0) + Number(takesFirst), MAX_ROWS)
  if (values.length > room)
    throw new PasteError(list, 'pasteLimit', { count: room, row: layout.body[room]?.number ?? room + 1 })

  queueMicrotask(() => {
    isSettling = true
    setTimeout(() => {
      isSettling = false
    })
  })
  const pasted = addAfter(row, values, takesFirst, list, originalEvent)
  if (pasted.count > 0) report(pasted, layout.notes, target)
}

function report({ count, undo }: Pasted, notes: string[], { list, element }: Target): void {
  const { container } = list
  const tell = (label: string): void => announce(container, '{label}', { label, position: 0, count })
  const message = [say(list, count === 1 ? 'pasteAddedOne' : 'pasteAdded', { count }), ...notes].join(' ')
  const press = (event: Event): void => {
    clearNotice()
    undo(event)
    if (list.options.focus) element.focus()
    tell(say(list, 'pasteUndone'))
  }
  showReport(container, message, { words: say(list, 'pasteUndo'), press })
  tell(message)
}
