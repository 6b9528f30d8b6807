/** `normalize` takes quadratic time on a letter with thousands of accents. A joiner after every 30 prevents that. */
const MANY_ACCENTS = /[\p{M}\uff9e\uff9f]{30}/gu

/** A text in lower case, with single spaces. */
export function folded(text: string): string {
  return text.replace(MANY_ACCENTS, '$&\u034f').normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim()
}

export function withoutAccents(text: string): string {
  return folded(text).normalize('NFKD').replace(/\p{M}/gu, '')
}

/** A text without its case, accents, spaces and punctuation. */
export function lettersAndDigits(text: string): string {
  return withoutAccents(text).replace(/[^\p{L}\p{N}]/gu, '')
}

/** The words of a list with commas, as `withoutAccents` spells them. */
export function wordsIn(list: string): string[] {
  return list.split(',').map(withoutAccents).filter(Boolean)
}
