import { type Field, isCheckable, type PasteMessages } from '../../plugin.js'
import { type Column, wordsOf } from './columns.js'
import { dateReader, dateTimeReader, readTime } from './dates.js'
import { numberReader } from './numbers.js'

/** Gives the value that a cell stands for, or undefined if it has none, or more than one. Null leaves the default. */
export type Reader = (cell: string) => unknown

interface Choice {
  value: string
  text: string
}

const READERS: Record<string, (language: string) => (text: string) => string | undefined> = {
  number: numberReader,
  range: numberReader,
  date: dateReader,
  'datetime-local': dateTimeReader,
  time: () => readTime,
}

export function readerFor({ controls, editor }: Column, language: string, messages: PasteMessages): Reader {
  const [control] = controls
  if (editor) return asHtml
  if (control instanceof HTMLSelectElement) {
    return choiceReader(
      [...control.options].filter((option) => !option.disabled),
      control.multiple,
    )
  }
  if (control.type === 'checkbox' && !controls[1] && !control.name.endsWith('[]')) return switchReader(messages)
  if (isCheckable(control)) return choiceReader(controls.map(choiceOf), control.type === 'checkbox')
  return textReader(control, language)
}

function textReader(control: Field, language: string): Reader {
  const read = READERS[control.type]?.(language)
  const isChecked = read || /^(month|week|color)$/.test(control.type)
  // A field turns what it cannot hold into something else.
  const probe = isChecked ? (control.cloneNode() as Field) : undefined

  return (cell) => {
    if (!cell) return probe && /^(range|color)$/.test(probe.type) ? null : ''
    const text = read ? read(cell) : control.localName === 'textarea' ? cell : cell.replace(/\s*[\n\t]\s*/g, ' ')
    if (text === undefined || (control.maxLength >= 0 && text.length > control.maxLength)) return
    if (!probe) return text
    probe.value = text
    return probe.value.toLowerCase() === text.toLowerCase() ? text : undefined
  }
}

function switchReader({ pasteYes, pasteNo }: PasteMessages): Reader {
  const listOf = (words: string): string[] => words.split(',').map(folded)
  const [yes, no] = [listOf(`true,yes,y,x,1,on,✓,✔,${pasteYes}`), listOf(`false,no,n,-,0,off,${pasteNo}`)]
  return (cell) => {
    if (!cell || no.includes(folded(cell))) return false
    return yes.includes(folded(cell)) || undefined
  }
}

function choiceReader(choices: Choice[], isMultiple: boolean): Reader {
  // The strictest spelling that matches at all decides.
  const spellings = [
    (text: string) => text.trim(),
    folded,
    (text: string) => folded(text).normalize('NFKD').replace(/\p{M}/gu, ''),
  ]
  const indices = spellings.map((spell) => {
    const index = new Map<string, Set<string>>()
    for (const { value, text } of choices) {
      for (const word of [value, text].map(spell)) index.set(word, (index.get(word) ?? new Set()).add(value))
    }
    return (text: string) => index.get(spell(text))
  })
  const find = (text: string): string | undefined => {
    const values = indices.map((lookUp) => lookUp(text)).find(Boolean)
    return values?.size === 1 ? [...values][0] : undefined
  }

  return (cell) => {
    if (!cell) return isMultiple ? [] : choices.some(({ value }) => !value) ? '' : null
    if (!isMultiple) return find(cell)
    const values = find(cell) ? [find(cell)] : cell.split(/[,;\n]/).map(find)
    return values.includes(undefined) ? undefined : values
  }
}

function choiceOf({ value, labels, ariaLabel }: Field): Choice {
  return { value, text: labels?.[0] ? wordsOf(labels[0]) : (ariaLabel ?? value) }
}

function folded(text: string): string {
  return text.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim()
}

/** A cell is text, whatever it looks like. */
function asHtml(cell: string): string {
  const holder = document.createElement('div')
  holder.append(...cell.split('\n').flatMap((line, i) => (i ? [document.createElement('br'), line] : line)))
  return holder.innerHTML
}
