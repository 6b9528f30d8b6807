// A program written against 0.6.0. It has to compile, and to do the same, with every later release. Never change it.
import Cocooned from 'cocooned-ts'
import { words as german } from 'cocooned-ts/locales/de'
import { PasteError, paste, readTable } from 'cocooned-ts/paste'
import {
  defineLocale,
  type Field,
  finishGesture,
  itemAround,
  Path,
  phoneInputOn,
  type RereadingMessages,
  rowOf,
} from 'cocooned-ts/plugin'

// Tables over the released keys have to stay complete.
const rereading: Required<RereadingMessages> = {
  ...{ pasteMore: 'more', pasteSplit: 'split', pasteUseHeader: 'headings' },
  ...{ pasteRetry: 'again', pasteEdited: 'edited' },
}
const words = { ...german, ...rereading }
export const reasons: Record<ConstructorParameters<typeof PasteError>[1], string> = german

const container = document.querySelector<HTMLElement>('[data-cocooned-container]') as HTMLElement
Object.assign(container, { lang: 'sv' }).dataset.cocoonedPaste = ''
const [first, second] = container.querySelectorAll<HTMLElement>('[data-cocooned-item]')
const part = document.createElement('p')
part.dataset.cocoonedPart = 'after'
second.before(part)
for (const root of [container, container.querySelector('template')?.content]) {
  for (const field of root?.querySelectorAll<HTMLInputElement>('[name$="[title]"]') ?? []) {
    field.dataset.cocoonedHeadings = 'Thing'
    field.after(Object.assign(document.createElement('input'), { name: field.name.replace('[title]', '[count]') }))
  }
}

for (const it of [defineLocale('sv', words), paste]) Cocooned.use(it)
const list = Cocooned.create(container, { animate: false, reorderable: true })
list.move(first, 1)
finishGesture(undefined)
const title = rowOf(first).field('title') as Field
list.add({ values: readTable(list, 'Thing\n**C**') })

const clipboardData = new DataTransfer()
clipboardData.setData('text/plain', 'D,1\nE,2\n')
title.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
const buttons = [...document.querySelectorAll<HTMLElement>('[data-cocooned-paste-report] button')]

let refusal = ''
try {
  readTable(list, 'F\t1\t2')
} catch (error) {
  if (error instanceof PasteError) refusal = error.name
}

const result = {
  refusal,
  hasMoved:
    !!(first.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_FOLLOWING) && rowOf(first).parts.includes(part),
  isAround: itemAround(title) === first,
  hasPhone: !!phoneInputOn(title),
  offersSplit: buttons.some((it) => it.textContent === 'split'),
  child: new Path('a[b_attributes][0][c_attributes][1]').rebased(new Path('a[b_attributes][7]'))?.text,
}
Object.assign(window, { result })
