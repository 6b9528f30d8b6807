import { takesText } from '../reading/cells.js'
import { isNumber } from '../reading/numbers.js'
import { bare, withoutAccents } from '../words.js'
import type { Column } from './columns.js'

/** The words that leave a name the same thing. Most others do not: a tax rate is no rate, and an item code no item. */
const SAME_THING = /^(unit(aire|ario)?|jednostkowa|net|each|per|hourly|daily|worked|line|item|product|full|e)$/
/** And those that do so after certain words only. */
const SAME_PAIR = /^(e,?mail,address|(tele)?phone,number|(zip|postal),code|(item|product|company),name|(tax|vat),rate)$/
/** Other letters of a word are often a word of their own, as "Count" is in "Country", and "Ort" in "Organisation". */
const SHORT_FORM = /^(descr?|quant?|qn?ty|amt|hrs|prod|cat|ref|addr|wgt|qte|anz|bez|cant|qtde?)$/
/** These may head a code, a number or a person as well as a thing's name. */
const VAGUE = /^(name|item|product|line)$/
/** As in "kg each" or "kg/pc". */
const PER_PIECE = /[/@]|\b(ea(ch)?|p[aeo]r|pro|je|unit(ari[oa]|aire)?|piece|single|hourly|daily|av(era)?ge?)\b/
/** A quantity or hours, which are a total only beside a field per piece. */
const COUNT = /^(q|cant|anz|h(ou)?rs)/
/** Words in the heading of a unit price, or of a line's total. */
const PRICE =
  /^(?!tax|vat).*(price|rate|cost|amount|value|fee|tarif|preis|satz|prix|prec[io]|prezzo|valor|importe|cena)|^pu/

/** A column's place and heading, and its first cell that is not blank. */
export interface Headed {
  place: number
  heading: string
  cell?: string
  /** Whether any of its cells has a digit. */
  hasDigits: boolean
}

/** Whether a heading is near one of a field's names, as "Price" is to "Unit price", and "Qty" to "Quantity". */
export function isNear({ heading, cell = '' }: Headed, column: Column, columns: Column[]): boolean {
  const words = wordsOf(heading)
  const others = columns.filter((it) => it !== column)
  const isPartOf = (name: string[]): boolean => words.length > 0 && words.every((it) => name.includes(it))
  const hasRival = others.some((it) => it.isOpen && it.names.map(wordsOf).some(isPartOf))
  // "Date" can only mean "Due date" where no other field takes one. A number fits too many fields to tell.
  const isOnly = !takesText(column) && !isNumber(cell) && !others.some((it) => typeOf(it) === typeOf(column))
  const isSame = (name: string[]): boolean =>
    (isOnly && words.at(-1) === name.at(-1)) ||
    name.every((it) => words.includes(it) || SAME_THING.test(it)) ||
    (SAME_PAIR.test(`${name}`) && words[0] === name[0])
  return column.names
    .map(wordsOf)
    .some((name) => (!hasRival && isPartOf(name) && isSame(name)) || isShortFor(heading, name))
}

/** Whether another heading may mean a field as well as the one that is near it. */
export function isRival(other: Headed, near: Headed, column: Column, columns: Column[]): boolean {
  return mayBeName(other, near, columns) || mayBeRate(other, near, column) || isNear(other, column, columns)
}

/** In "Item, Description", the item is a code. */
function mayBeName(other: Headed, near: Headed, columns: Column[]): boolean {
  const hasOwnField = columns.some((it) => it.isOpen && isNear(other, it, columns))
  return VAGUE.test(bare(near.heading)) && /\p{L}/u.test(other.cell ?? '') && !hasOwnField
}

/** In "Rate, Price", the price is the line's total. */
function mayBeRate(other: Headed, near: Headed, { names }: Column): boolean {
  const arePrices = [other, near].every(({ heading }) => PRICE.test(bare(heading)))
  const mayBeTotal = !COUNT.test(bare(near.heading)) || names.some((it) => /each|per|unit|hourly|daily/.test(bare(it)))
  const isPerPiece = mayBeTotal && PER_PIECE.test(withoutAccents(other.heading))
  return other.place < near.place && other.hasDigits && (arePrices || isPerPiece)
}

function typeOf({ controls }: Column): string {
  return controls[0].type
}

function wordsOf(text: string): string[] {
  return withoutAccents(text).match(/[\p{L}\p{N}]+/gu) ?? []
}

/** A usual short form of a name's word, or three or more of its first letters with a point. */
function isShortFor(heading: string, [word = '', ...rest]: string[]): boolean {
  const short = bare(heading)
  if (short.length < 3 || short.length >= word.length || !rest.every((it) => SAME_THING.test(it))) return false
  if (SHORT_FORM.test(short)) return new RegExp(`^${[...short].join('.*')}`).test(word)
  return heading.endsWith('.') && word.startsWith(short)
}
