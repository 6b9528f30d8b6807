// A program written against 0.5.0. It has to compile, and to do the same, with every later release. Never change it.
import Cocooned, { configure, type Insertion, type Options, type Plugin, type Widget, type Words } from 'cocooned-ts'
import { duplicate, duplicateItem } from 'cocooned-ts/duplicate'
import { words as german } from 'cocooned-ts/locales/de'
import { paste, readTable } from 'cocooned-ts/paste'
import {
  type CorrectionMessages,
  defineLocale,
  type Field,
  finishAction,
  inheritEntry,
  languageAt,
  noteLeft,
  type PasteMessages,
  rowOf,
  withPlurals,
} from 'cocooned-ts/plugin'

const seen: string[] = []

// Tables over the released keys have to stay complete.
const corrections: Required<CorrectionMessages> = {
  ...{ pasteAddRow: 'keep', pasteKeptRow: 'kept {row}', pasteLeaveOut: 'drop', pasteField: '', pasteWhich: '' },
  ...{ pasteUnchanged: '', pasteReverted: '', pasteClose: 'shut' },
}
type Named = `${'added' | 'removed' | 'restored' | 'moved' | 'button'}Named` | 'button'
type Plain = 'added' | 'removed' | 'restored' | 'moved' | 'limit' | 'min'
const known: Record<Plain | Named | keyof PasteMessages | keyof CorrectionMessages, string> = german
const words: Words = { ...known, ...corrections, pasteUndo: 'back' }
const messages: Required<NonNullable<Options['messages']>> = words
type Texts = NonNullable<Options['messages']>
export interface OwnTexts extends Texts {
  greeting: string
}
const members: Record<keyof Widget, 0> = {
  ...{ holds: 0, read: 0, write: 0, derivesFrom: 0, shield: 0 },
  ...{ added: 0, left: 0, renumbered: 0, restartsFor: 0, removed: 0 },
}
const parts: Record<keyof Insertion, 0> = {
  ...{ node: 0, method: 0, isAtEnd: 0, trigger: 0, count: 0, placeholder: 0, content: 0, fill: 0, action: 0, first: 0 },
  ...{ keepsFocus: 0, insert: 0, spots: 0, keepsRepeatedIds: 0, nextIndex: 0, origin: 0, outlivesCancel: 0 },
  keepsRecord: 0,
}

const container = document.querySelector<HTMLElement>('[data-cocooned-container]') as HTMLElement
Object.assign(container, { lang: 'sv' }).dataset.cocoonedPaste = ''
const plugin: Plugin = {
  options: (_, site) => ({ limit: Number(site?.min) + 9 }),
  widgets: [{ left: () => seen.push('left') }],
}
configure({ animate: false, reorderable: true, min: 1 })
for (const it of [defineLocale('sv', messages), plugin, duplicate, paste]) Cocooned.use(it)
container.addEventListener('cocooned:change', ({ detail }) => seen.push(`${detail.action} ${detail.nodes.length}`))
container.addEventListener('cocooned:ready', ({ detail }) => seen.push(`ready ${detail.cocooned.options.limit}`))
const list = Cocooned.create(container)

const [first] = list.items as [HTMLElement]
const title = rowOf(first).field('title') as Field
const copy = duplicateItem(list, first) as HTMLElement
inheritEntry(rowOf(copy).field('title') as Field, title)
list.remove(copy)
noteLeft([copy])
finishAction(list, 'mine', [first], {})
list.add({ values: readTable(list, '| Title |\n| --- |\n| C |') })

const clipboardData = new DataTransfer()
clipboardData.setData('text/plain', 'Title\tMore\nD\t1\nE\t2\nSumme\t3\n')
title.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
const buttons = [...document.querySelectorAll<HTMLElement>('[data-cocooned-paste-report] button')]
seen.push(buttons.map((it) => it.textContent).join())
buttons.find((it) => it.textContent === 'keep')?.click()

const plural = withPlurals('{count, plural, one {# rad} other {# rader}}', { count: 2 }, container)
const counts = [members, parts].map((it) => Object.keys(it).length)
Object.assign(window, { result: { seen, plural, counts, language: languageAt(title) } })
