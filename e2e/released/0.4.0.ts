// A program written against 0.4.0. It has to compile, and to do the same, with every later release. Never change it.
import Cocooned, { type Messages, type Options, type Plugin, type Settings, type Widget } from 'cocooned-ts'
import { duplicate, duplicateItem } from 'cocooned-ts/duplicate'
import { paste, readTable } from 'cocooned-ts/paste'
import {
  announce,
  type Details,
  type Field,
  holdersOf,
  type PasteMessages,
  Path,
  rowOf,
  showValue,
  tellSparing,
  unwatched,
  valuesIn,
} from 'cocooned-ts/plugin'

const seen: string[] = []

// Tables over the released keys have to stay complete.
const words: Record<keyof Messages, string> = {
  added: 'a',
  removed: 'r',
  restored: 'u',
  moved: 'm',
  limit: 'l',
  min: 'n',
}
const pasteWords: Required<PasteMessages> = {
  ...{ pasteCell: 'cell {reason}', pasteColumn: '', pasteLimit: '', pasteEmpty: '', pasteFailed: '', pasteYes: '' },
  ...{ pasteNo: '', pasteSize: '', pasteAsk: '', pasteNumber: '', pasteDecimal: '', pasteDate: '', pasteYear: '' },
  ...{ pasteTime: '', pasteFormat: '', pasteLength: '', pasteOption: '', pasteSwitch: '', pasteMixed: '' },
  ...{ pasteUnclear: '', pasteAdded: '{count} in', pasteAddedOne: 'one in', pasteHeader: '', pasteAssigned: '' },
  ...{ pasteSkippedRow: 'not {row}', pasteSkippedColumn: 'not {value}', pasteSkippedBlank: '', pasteUndo: 'back' },
  ...{ pasteUndone: 'out', pasteTotal: 'alles' },
}
const events: Record<keyof Details, 0> = {
  ...{
    'before-insert': 0,
    'after-insert': 0,
    'before-remove': 0,
    'after-remove': 0,
    'before-move': 0,
    'after-move': 0,
  },
  ...{ 'before-restore': 0, 'after-restore': 0, 'before-reindex': 0, 'after-reindex': 0 },
  ...{ 'limit-reached': 0, 'min-reached': 0, change: 0 },
}

const shown = new WeakMap<Field, string>()
const editor: Widget = {
  holds: (field) => shown.has(field),
  read: (field) => shown.get(field) ?? '',
  write: (field) => shown.set(field, field.value),
  added: () => seen.push('added'),
}
const options: Options = { animate: false, reorderable: true, messages: { ...words, ...pasteWords } }
const defaults: Plugin = { options: () => options }
const plugin: Plugin = { widgets: [editor], options: (container) => defaults.options?.(container) }

const container = document.querySelector<HTMLElement>('[data-cocooned-container]') as HTMLElement
container.dataset.cocoonedPaste = ''
for (const it of [plugin, duplicate, paste]) Cocooned.use(it)
const list = Cocooned.create(container)
const settings: Settings = { ...list.options, messages: words }
container.addEventListener('cocooned:change', ({ detail }) => seen.push(`${detail.action} ${detail.nodes.length}`))

const [first] = list.items as [HTMLElement]
const title = rowOf(first).field('title') as Field
shown.set(title, 'typed')
duplicateItem(list, first)
unwatched(() => title.setAttribute('value', 'C'))
showValue(title)
tellSparing(title, valuesIn(rowOf(first).fields))
list.add({ values: readTable(list, 'Title\tMore\nD\t1\nAlles\t1', (note) => seen.push(note)) })

const clipboardData = new DataTransfer()
clipboardData.setData('text/plain', 'E\nF\n')
title.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
const undo = document.querySelector('[data-cocooned-paste-report] button') as HTMLElement
seen.push(undo.textContent)
undo.click()
announce(container, settings.messages.moved, { position: 1, count: 2 })

const result = { seen, shown: shown.get(title), holders: holdersOf(title).length, events: Object.keys(events).length }
Object.assign(window, { result: { ...result, isMistaken: new Path('a-0').isMistakenFor('a-0-1-b') } })
