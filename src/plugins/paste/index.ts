import type { Values } from '../../index.js'
import {
  containerAt,
  ITEM,
  type List,
  listOf,
  mistake,
  type Plugin,
  rowAround,
  safe,
  templatesOf,
} from '../../plugin.js'
import { checkSize, tableIn } from './clipboard/clipboard.js'
import { linesIn } from './clipboard/text-table.js'
import { type FieldNamed, withoutFenceOrBullets, writtenTableIn } from './clipboard/written-table.js'
import { noteBlur, noteEdit, noteFrameVisit, noteVisit } from './edits.js'
import { type Column, columnsOf, columnsOfTemplate } from './layout/columns.js'
import { columnNamed } from './layout/header.js'
import { layOut, NO_DECISIONS, notesOf } from './layout/layout.js'
import { PasteError, translateForCaller } from './messages.js'
import {
  clearNotice,
  closeOnEscape,
  dismissAlert,
  offeredUndo,
  uncoverFocus,
  uncoverPopups,
  undoByKey,
} from './notices/notice.js'
import { pasteTable, refuse } from './pasting.js'
import { valuesIn } from './reading/table-values.js'
import type { PasteDetail, Target } from './table.js'
import { widgetBoxOf } from './widget-boxes.js'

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
  install: () => globalThis.addEventListener?.('blur', noteFrameVisit),

  listeners: {
    paste: onPaste,
    keydown: onKey,
    keyup: uncoverPopups,
    click(event: Event) {
      dismissAlert(event)
      uncoverPopups(event)
    },
    pointerdown: noteVisit,
    dragenter: noteVisit,
    blur: noteBlur,
    focusin(event: Event) {
      noteVisit(event)
      uncoverFocus()
      uncoverPopups(event)
    },
    input: noteEdit,
    submit: clearNotice,
    reset: clearNotice,
    'cocooned:before-move': clearNotice,
    'cocooned:change': noteEdit,
    'turbo:before-cache': clearNotice,
  },
}
export default paste
export { type PasteDetail, PasteError }

/**
 * Reads a table's text as the `values` of rows for a list, without adding them. Throws a `PasteError` if it does not fit.
 * A total, and a column that has no field, are left out only if there is an `onNote` to tell the person.
 */
export function readTable(list: List, text: string, onNote?: (note: string) => void): Values[] {
  const [template] = templatesOf(list.container)
  if (!template) throw mistake(list.container, 'has no template to read a table by. Give it an add trigger')
  checkSize(text.trimEnd(), list)
  const columns = columnsOfTemplate(template, list)
  const lines = writtenTableIn(text, namerOf(columns)) ?? withoutFenceOrBullets(linesIn(text))
  const layout = layOut(lines, columns, 0, list, onNote && NO_DECISIONS)
  const values = valuesIn(layout, list)
  for (const note of notesOf(layout)) onNote?.(translateForCaller(list, ...note))
  return values
}

function onPaste(event: ClipboardEvent): void {
  // An open question has the focus. Closing it focuses its field again, so that this paste goes there.
  if (!offeredUndo()) clearNotice()
  // On a select or a check box, the browser sends the event to the text selection, and not to the focused field.
  const focused = (event.currentTarget as Document).activeElement
  const target = event.defaultPrevented ? undefined : (targetAt(event.target) ?? targetAt(focused))
  if (!target || !event.clipboardData) return

  try {
    const copied = tableIn(event.clipboardData, handlesLines(target), namerOf(target.columns), target.list)
    if (!copied) return
    event.preventDefault()
    clearNotice()
    pasteTable({ ...target, ...copied }, event)
  } catch (error) {
    event.preventDefault()
    refuse(error, target)
  }
}

function namerOf(columns: Column[]): FieldNamed {
  return (heading) => columnNamed(heading, columns)
}

/**
 * Whether the target handles pasted lines itself: a text area, or a tag input such as Tom Select with several choices.
 */
function handlesLines({ element, columns }: Target): boolean {
  const isSearchOf = (control: HTMLElement): boolean =>
    control.matches('[multiple],input') && !!widgetBoxOf(control)?.contains(element)
  return element.localName === 'textarea' || columns.some(({ controls }) => controls.some(isSearchOf))
}

/** Undefined unless an element is a field of a live row, or in the widget that stands in for one. */
function targetAt(node: EventTarget | null): Target | undefined {
  const element = node as HTMLElement
  const row = safe(element)?.closest?.(PASTE) ? rowAround(element) : undefined
  const list = listOf(containerAt(row?.item.parentElement))
  if (!row || !list || !isOn(list) || !list.items.includes(row.item)) return

  const columns = columnsOf(row, list)
  const isAt = (control: HTMLElement): boolean =>
    (control === element && control.matches('input,select,textarea')) || !!widgetBoxOf(control)?.contains(element)
  const start = columns.filter((column) => column.isEditable).findIndex(({ controls }) => controls.some(isAt))
  return start < 0 ? undefined : { list, item: row.item, element, columns, start }
}

/**
 * The attribute may be on an ancestor, since a dialect's markup may have no container of its own. A nested list does
 * not inherit it.
 */
function isOn({ container }: List): boolean {
  return !!safe(safe(container).closest(`${PASTE},${ITEM}`))?.matches(PASTE)
}

function onKey(event: KeyboardEvent): void {
  closeOnEscape(event)
  const { key = '', code, ctrlKey, metaKey, shiftKey, altKey } = event
  // On a Russian keyboard, say, Ctrl+Z comes as Ctrl+я, so the key's position counts.
  const isZ = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'z' : code === 'KeyZ' && /\p{L}/u.test(key)
  const undo = isZ && (ctrlKey || metaKey) && !shiftKey && !altKey ? undoByKey() : undefined
  if (!undo) {
    if (!/^(Control|Meta)$/.test(key)) noteVisit(event)
    return
  }
  event.preventDefault()
  event.stopPropagation()
  undo(event)
}
