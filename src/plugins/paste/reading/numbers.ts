import type { Field } from '../../../plugin.js'
import { folded } from '../words.js'
import { type Parser, perLanguage } from './parser.js'

/** One language for each decimal sign. */
export const OTHER_LANGUAGES = ['en', 'de']
/** Words for a currency. "Pounds" may be a weight and "万円" is 10,000 yen, so neither is one. */
const CURRENCY_WORD =
  /^(円|元|圓|圆|块|원|บาท|đ|đồng|zł|kč|kr|s?fr|tl|lei|rs|rp|руб|грн|лв|yen|yuan|euros?|dollars?|pesos?|rupees?|francs?|franken|reais)\.?$/

function isCurrencyWord(word: string): boolean {
  return CURRENCY_WORD.test(folded(word))
}

/** Returns a function that gives a language's digits as ASCII ones, and any space, minus or full-width sign as the plain one. */
export const plainDigits = perLanguage((language) => {
  const { format } = new Intl.NumberFormat(language)
  const digits = Array.from({ length: 10 }, (_, digit) => format(digit))
  return (text: string): string =>
    text
      .replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? `${digits.indexOf(digit)}` : digit.normalize('NFKC')))
      .replace(/[！-～]/g, (sign) => sign.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/\s+/g, ' ')
      .replace(/[−–—]/g, '-')
})

/** The codes of all currencies, and the signs that a language has for them, such as `zł`. */
const currenciesIn = perLanguage((language) => {
  const signOf = (currency: string): string | undefined =>
    new Intl.NumberFormat(language, { style: 'currency', currency })
      .formatToParts(1)
      .find((part) => part.type === 'currency')?.value
  return new Set(Intl.supportedValuesOf('currency').flatMap((code) => [code, signOf(code) ?? code]))
})

const signsOf = perLanguage((language) => {
  const parts = new Intl.NumberFormat(language).formatToParts(1234567.8)
  return Object.fromEntries(parts.map(({ type, value }) => [type, value]))
})

/** Returns a function that reads a number as a language writes it, with or without a currency or a per cent sign. */
export const numberReader = perLanguage((language) => {
  const signs = signsOf(language)
  // A space or an apostrophe groups digits in any language, as in 1'234. The language says what a point or a comma
  // means.
  const group = `[ '’${signs.group ?? ''}]`
  const whole = `[1-9]\\d{0,2}(?:${group}\\d{2})*(?:${group}\\d{3})+|\\d*`
  const number = new RegExp(`^(${whole})(?:[${signs.decimal}](\\d+))?(e[-+]?\\d+)?$`, 'i')
  const plain = plainDigits(language)
  const isUnit = (word: string): boolean =>
    /^([A-Z]{0,3}\p{Sc}|[%٪])$/u.test(word) || isCurrencyWord(word) || currenciesIn(language).has(word)

  return (cell: string): string | undefined => {
    // In order: "35.-" is 35, "Fr. 35" is "Fr 35", "(12)" is -12, and a lone "-" is 0.
    const text = plain(cell)
      .replace(/(?<=\d)[.,]--?(?=[^\d-]*$)/, '')
      .replace(/^(-?\p{L}+)\. |^(-?(?:s?fr|r[sp]|kr))\./iu, '$1$2 ')
      .replace(/^([^\d(]*)\((.*)\)/, '-$1$2')
      .replace(/^([^\d-]*)-([^\d-]*)$/, (_, a, b) => `${a}0${b}`)
    const [, outer = '', before = '', inner = '', digits = '', after = ''] =
      /^([-+]?)([^\d.,+-]*)([-+]?) ?([\d.,](?:.*\d)?)(\D*)$/.exec(text) ?? []
    const units = [before.trim(), after.trim()].filter(Boolean)
    const [match, integer = '', fraction, exponent = ''] = number.exec(digits) ?? []
    if (!match || !(integer || fraction) || (outer && inner) || units.length > 1 || !units.every(isUnit)) return
    const minus = outer + inner === '-' ? '-' : ''
    return `${minus}${integer.replace(/\D/g, '') || 0}${fraction ? `.${fraction}` : ''}${exponent}`
  }
})

/** NaN for a cell that is no number in this language. */
export function numberIn(cell: string, language: string): number {
  return Number(numberReader(language)(cell))
}

export function isNumber(cell: string): boolean {
  // Listing the currencies with `Intl` is slow, so a word such as "Tent" is ruled out first. Codes such as EUR have no
  // small letters, and "e" is an exponent.
  const mayBeInNumber = (word: string): boolean => word === 'e' || !/\p{Ll}/u.test(word) || isCurrencyWord(word)
  const words = cell.match(/\p{L}+/gu) ?? []
  return words.every(mayBeInNumber) && OTHER_LANGUAGES.some((language) => numberReader(language)(cell))
}

/** Reads `1/2`, `1 1/2` or `1½`. `01/02` and `3/2` are more likely dates. */
export function fractionIn(cell: string): string | undefined {
  const text = cell.replace(/[¼-¾⅐-⅞]/, (sign) => ` ${sign.normalize('NFKC')}`).trim()
  const [, whole = 0, above, below] = /^(?:(\d+)\s+)?([1-9]\d?)[/⁄]([1-9]\d?)$/.exec(text) ?? []
  const part = Number(above) / Number(below)
  return part < 1 ? `${Number((Number(whole) + part).toFixed(6))}` : undefined
}

export const PER_CENT = /[%％٪]/

export function numberParser({ max }: Field): Parser {
  const takesFraction = max !== '' && Number(max) <= 1
  const read = (cell: string, language: string): string | undefined => {
    const number = numberReader(language)(cell) ?? fractionIn(cell)
    // A division would turn 7% into 0.07000000000000001 now and then.
    return number && takesFraction && PER_CENT.test(cell) ? `${Number((Number(number) / 100).toPrecision(15))}` : number
  }
  const spell = (value: string, language: string): string =>
    Number(value).toLocaleString(language, { useGrouping: false, maximumFractionDigits: 20 })

  return {
    formats: (_, languages) =>
      languages.map((language) => ({
        tags: [language, `${signsOf(language).decimal}`],
        read: (cell) => read(cell, language),
      })),
    otherLanguages: OTHER_LANGUAGES,
    reason(cell, language) {
      const isForeign = OTHER_LANGUAGES.some((other) => read(cell, other))
      return [isForeign ? 'pasteDecimal' : 'pasteNumber', { example: spell('1234.5', language) }]
    },
    spell,
    // "1.250" is 1.25 or 1250, and may be rounded. So it is enough that the magnitude matches.
    agrees(value, exact, cell) {
      const ratio = (Number(value) || 1) / ((PER_CENT.test(cell) && !takesFraction ? exact * 100 : exact) || 1)
      return Number(value) === 0 || (ratio > 0.1 && ratio < 10)
    },
    isSafeToAssume: (cell) => /\d/.test(cell) && !PER_CENT.test(cell) && !/.\(/.test(cell),
  }
}
