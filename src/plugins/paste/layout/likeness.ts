import { takesText } from '../reading/cells.js'
import { bare, withoutAccents } from '../words.js'
import type { Column } from './columns.js'

/** The words that leave a name the same thing. Most others do not: a tax rate is no rate, and an item code no item. */
const SAME_THING = /^(unit(aire|ario)?|jednostkowa|net|each|per|hourly|daily|worked|line|item|product|full|e)$/
/** And those that do so after certain words only. */
const SAME_PAIR = /^(e,?mail,address|(tele)?phone,number|(zip|postal),code|(item|product|company),name|(tax|vat),rate)$/
/** Other starts of a word are words of their own, as "Count" is in "Country". */
const SHORT_FORM = /^(descr?|quant?|prod|cat|ref|qte|anz|bez|cant|.[^aeiou]+)$/

/** Whether a heading is near one of a field's names, as "Price" is to "Unit price", and "Qty" to "Quantity". */
export function isNear(heading: string, column: Column, columns: Column[]): boolean {
  const words = wordsOf(heading)
  // "Date" can only mean "Due date" where no other field takes one.
  const typeOf = ({ controls }: Column): unknown => controls[0].type
  const isOnly = !takesText(column) && !columns.some((it) => it !== column && typeOf(it) === typeOf(column))
  const isSame = (name: string[]): boolean =>
    (isOnly && words.at(-1) === name.at(-1)) ||
    name.every((it) => words.includes(it) || SAME_THING.test(it)) ||
    (SAME_PAIR.test(`${name}`) && words[0] === name[0])
  const isPartOf = (name: string[]): boolean => words.length > 0 && words.every((it) => name.includes(it))
  const hasRival = columns.some((it) => it !== column && it.isOpen && it.names.map(wordsOf).some(isPartOf))
  return column.names
    .map(wordsOf)
    .some((name) => (!hasRival && isPartOf(name) && isSame(name)) || isShortFor(heading, name[0]))
}

function wordsOf(text: string): string[] {
  return withoutAccents(text).match(/[\p{L}\p{N}]+/gu) ?? []
}

/** Three or more of a word's letters, in order and from its start, that look like a short form. */
function isShortFor(heading: string, word = ''): boolean {
  const short = bare(heading)
  const isShort = short.length > 2 && short.length < word.length && (heading.endsWith('.') || SHORT_FORM.test(short))
  return isShort && new RegExp(`^${[...short].join('.*')}`, 'u').test(word)
}
