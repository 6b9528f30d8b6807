// A program written against 0.3.0. It has to compile, and to do the same, with every later release. Never change it.
import Cocooned, { type ChangeDetail, type Options, type Plugin } from 'cocooned-ts'
import { duplicate, duplicateItem } from 'cocooned-ts/duplicate'
import { type PasteDetail, PasteError, paste, readTable } from 'cocooned-ts/paste'
import {
  type Convention,
  choose,
  type Field,
  fillRow,
  isCheckable,
  markGiven,
  type PasteMessages,
  rowOf,
  tellWidget,
  within,
} from 'cocooned-ts/plugin'

const seen: string[] = []

const messages: PasteMessages = {
  pasteCell: 'Zelle {row}/{column}',
  pasteColumn: 'Spalte {column}',
  pasteLimit: 'Nur {count}',
  pasteEmpty: 'Leer',
  pasteFailed: 'Fehler',
  pasteYes: 'jo',
  pasteNo: 'nö',
}
const options: Options = { animate: false, reorderable: true, messages }

const order: Convention['order'] = 'positions'
const plugin: Plugin & { name: string } = {
  name: 'mine',
  options: () => options,
  convention: () => ({ order }),
  listeners: {
    'cocooned:before-paste': ({ detail }: CustomEvent<PasteDetail>) =>
      seen.push(`paste ${JSON.stringify(detail.values)}`),
    'cocooned:change': ({ detail }: CustomEvent<ChangeDetail>) => seen.push(`${detail.action} ${detail.nodes.length}`),
    change: ({ target }: Event) => seen.push(`change ${(target as Field).value}`),
  },
}

const container = document.querySelector<HTMLElement>('[data-cocooned-container]') as HTMLElement
container.dataset.cocoonedPaste = ''
for (const it of [plugin, duplicate, paste]) Cocooned.use(it)
const list = Cocooned.create(container)

const [added] = list.add({ values: readTable(list, 'Title\nC') }) as [HTMLElement]
fillRow(rowOf(added), { title: 'D' })
const titles = within<Field>(added, 'input:not([type=hidden])').filter((field) => !isCheckable(field))
titles.forEach(markGiven)
titles.forEach(tellWidget)
duplicateItem(list, added)

const clipboardData = new DataTransfer()
clipboardData.setData('text/plain', 'E\nF\n')
titles[0]?.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))

try {
  readTable(list, 'G\tH')
} catch (error) {
  seen.push(`${error instanceof PasteError} ${(error as Error).message}`)
}
seen.push(new PasteError(list, 'pasteCell', { row: 1, column: 2 }).message)

const select = document.createElement('select')
choose(select, [new Option('Tent', '7')])
Object.assign(window, { result: { seen, chosen: select.value } })
