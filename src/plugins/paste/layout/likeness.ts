import { bare, withoutAccents } from '../words.js'
import type { Column } from './columns.js'

/** Whether a heading is near one of a field's names, as "Price" is to "Unit price", and "Qty" to "Quantity". */
export function isNear(heading: string, { names }: Column): boolean {
  const words = wordsOf(heading)
  return names
    .map(wordsOf)
    .some((name) => (words.length > 0 && words.every((it) => name.includes(it))) || isShortFor(bare(heading), name[0]))
}

function wordsOf(text: string): string[] {
  return withoutAccents(text).match(/[\p{L}\p{N}]+/gu) ?? []
}

/** Three or more of a word's letters, in order and from its start. */
function isShortFor(short: string, word = ''): boolean {
  return short.length > 2 && short.length <= word.length && new RegExp(`^${[...short].join('.*')}`, 'u').test(word)
}
