import { takesText } from '../reading/cells.js'
import { isNumber } from '../reading/numbers.js'
import { lettersAndDigits, withoutAccents } from '../words.js'
import type { Column } from './columns.js'

/** Words that a heading may omit: "Price" means "Unit price". Most others matter: "Rate" is not "Tax rate". */
const OPTIONAL_WORD = /^(unit(aire|ario)?|jednostkowa|net|each|per|hourly|daily|worked|line|item|product|full|e)$/
/** Two-word names whose first word is enough: "Phone" means "Phone number". */
const OPTIONAL_SECOND_WORD =
  /^(e,?mail,address|(tele)?phone,number|(zip|postal),code|(item|product|company),name|(tax|vat),rate)$/
/** The usual abbreviations. Not every prefix is one: "Count" does not mean "Country". */
const SHORT_FORM = /^(descr?|quant?|qn?ty|amt|hrs|prod|cat|ref|addr|wgt|qte|anz|bez|cant|qtde?)$/
/** Headings that say little: "Item" may stand above codes, and "Name" above people or products. */
const VAGUE_HEADING = /^(name|item|product|line)$/
/** As in "kg each" or "kg/pc". */
const PER_PIECE = /[/@]|\b(ea(ch)?|p[aeo]r|pro|je|unit(ari[oa]|aire)?|piece|single|hourly|daily|av(era)?ge?)\b/
/**
 * A quantity or hours. After a column "Per unit", "Qty" is a line's total only if the field is "Quantity per unit" or
 * the like.
 */
const COUNT = /^(q|cant|anz|h(ou)?rs)/
/** Words in the heading of a unit price, or of a line's total. */
const PRICE =
  /^(?!tax|vat).*(price|rate|cost|amount|value|fee|tarif|preis|satz|prix|prec[io]|prezzo|valor|importe|cena)|^pu/

/** A pasted column whose heading names no field. `place` is its index, and `cell` its first filled cell. */
export interface UnmatchedColumn {
  place: number
  heading: string
  cell?: string
  /** Whether any of its cells has a digit. */
  hasDigits: boolean
}

/** Whether a heading is similar to one of a field's names, as "Price" is to "Unit price", and "Qty" to "Quantity". */
export function isSimilar({ heading, cell = '' }: UnmatchedColumn, column: Column, columns: Column[]): boolean {
  const words = wordsOf(heading)
  const others = columns.filter((it) => it !== column)
  const isPartOf = (name: string[]): boolean => words.length > 0 && words.every((it) => name.includes(it))
  const hasRival = others.some((it) => it.isEditable && it.names.map(wordsOf).some(isPartOf))
  // "Date" can only mean "Due date" where no other field takes one. A number fits too many fields to tell.
  const isOnly = !takesText(column) && !isNumber(cell) && !others.some((it) => typeOf(it) === typeOf(column))
  const isSame = (name: string[]): boolean =>
    (isOnly && words.at(-1) === name.at(-1)) ||
    name.every((it) => words.includes(it) || OPTIONAL_WORD.test(it)) ||
    (OPTIONAL_SECOND_WORD.test(`${name}`) && words[0] === name[0])
  return column.names
    .map(wordsOf)
    .some((name) => (!hasRival && isPartOf(name) && isSame(name)) || isShortFor(heading, name))
}

/** Whether another heading may mean a field as well as the one that is similar to it. */
export function isRival(other: UnmatchedColumn, similar: UnmatchedColumn, column: Column, columns: Column[]): boolean {
  return mayBeName(other, similar, columns) || mayBeRate(other, similar, column) || isSimilar(other, column, columns)
}

/** In "Item, Description", the item is a code. */
function mayBeName(other: UnmatchedColumn, similar: UnmatchedColumn, columns: Column[]): boolean {
  const hasOwnField = columns.some((it) => it.isEditable && isSimilar(other, it, columns))
  return VAGUE_HEADING.test(lettersAndDigits(similar.heading)) && /\p{L}/u.test(other.cell ?? '') && !hasOwnField
}

/** In "Rate, Price", the price is the line's total. */
function mayBeRate(other: UnmatchedColumn, similar: UnmatchedColumn, { names }: Column): boolean {
  const arePrices = [other, similar].every(({ heading }) => PRICE.test(lettersAndDigits(heading)))
  const mayBeTotal =
    !COUNT.test(lettersAndDigits(similar.heading)) ||
    names.some((it) => /each|per|unit|hourly|daily/.test(lettersAndDigits(it)))
  const isPerPiece = mayBeTotal && PER_PIECE.test(withoutAccents(other.heading))
  return other.place < similar.place && other.hasDigits && (arePrices || isPerPiece)
}

function typeOf({ controls }: Column): string {
  return controls[0].type
}

function wordsOf(text: string): string[] {
  return withoutAccents(text).match(/[\p{L}\p{N}]+/gu) ?? []
}

/** A usual short form of a name's word, or three or more of its first letters with a point. */
function isShortFor(heading: string, [word = '', ...rest]: string[]): boolean {
  const short = lettersAndDigits(heading)
  if (short.length < 3 || short.length >= word.length || !rest.every((it) => OPTIONAL_WORD.test(it))) return false
  if (SHORT_FORM.test(short)) return new RegExp(`^${[...short].join('.*')}`).test(word)
  return heading.endsWith('.') && word.startsWith(short)
}
