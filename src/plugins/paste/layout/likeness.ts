import { bare, withoutAccents } from '../words.js'
import type { Column } from './columns.js'

/** The words that make a name another thing: a tax rate is no rate, and an item code no item. */
const OTHER_THING = /^(tax|vat|discount|shipping|cent(er|re)|code|number|no|id|type|category|company|end)$/
/** But these are known by their numbers and codes. */
const NUMBERED = /phone|mobile|zip|postal/
/** A longer start of a word is a word of its own, as "Count" is in "Country", unless it has a point. */
const MAX_START = 4

/** Whether a heading is near one of a field's names, as "Price" is to "Unit price", and "Qty" to "Quantity". */
export function isNear(heading: string, { names }: Column): boolean {
  const words = wordsOf(heading)
  const isOther = (word: string): boolean => !words.includes(word) && OTHER_THING.test(word)
  return names
    .map(wordsOf)
    .filter((name) => !name.some(isOther) || NUMBERED.test(`${words}`))
    .some((name) => (words.length > 0 && words.every((it) => name.includes(it))) || isShortFor(heading, name[0]))
}

function wordsOf(text: string): string[] {
  return withoutAccents(text).match(/[\p{L}\p{N}]+/gu) ?? []
}

/** Three or more of a word's letters, in order and from its start. */
function isShortFor(heading: string, word = ''): boolean {
  const short = bare(heading)
  if (short.length < 3 || short.length > word.length) return false
  if (word.startsWith(short)) return short.length <= MAX_START || heading.endsWith('.')
  return new RegExp(`^${[...short].join('.*')}`, 'u').test(word)
}
