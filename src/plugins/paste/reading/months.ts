import { lettersAndDigits } from '../words.js'
import { perLanguage } from './parser.js'

/** Each month's names, long and short, as they stand alone and in a date. */
const monthsIn = perLanguage((language) => {
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [undefined, 'numeric' as const].map(
      (day) => new Intl.DateTimeFormat(language, { month, day, calendar: 'gregory' }),
    ),
  )
  return Array.from({ length: 12 }, (_, month) =>
    formats.map((format) =>
      lettersAndDigits(format.formatToParts(new Date(2026, month)).find(({ type }) => type === 'month')?.value ?? ''),
    ),
  )
})

/**
 * The one month, from 1 to 12, that these words name. Spreadsheets write "Sept" or "Mrz", and English names in any
 * language.
 */
export function monthAmong(words: string[], language: string): number | undefined {
  const isName = (name: string, word: string): boolean => name === word
  const isStart = (name: string, word: string): boolean =>
    word.length > 2 && name.startsWith(word === 'mrz' ? 'marz' : word)
  const search = (months: string[][], fits: typeof isName): number[] =>
    months.flatMap((names, i) => (names.some((name) => words.some((word) => fits(name, word))) ? i + 1 : []))

  const found = [
    search(monthsIn(language), isName),
    search(monthsIn(language), isStart),
    search(monthsIn('en'), isStart),
  ]
  const [month, other] = found.find((months) => months.length > 0) ?? []
  return other ? undefined : month
}
