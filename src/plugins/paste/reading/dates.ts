import type { Field } from '../../../plugin.js'
import { lettersAndDigits } from '../words.js'
import { monthAmong } from './months.js'
import { plainDigits } from './numbers.js'
import { type Parser, perLanguage } from './parser.js'
import { splitTime, twoDigits } from './times.js'
import { isWeekdayOf, splitWeekday } from './weekdays.js'

type Order = 'dmy' | 'mdy' | 'ymd'

/** A date as it is written. Its year may be short, or missing. */
interface Parts {
  year?: string
  month: string | number
  day: string
}

/** A year with two digits lies at most this many years ahead. */
const YEARS_AHEAD = 20
const DAY = 86_400_000
/** The day from which spreadsheets count. */
const EPOCH = Date.UTC(1899, 11, 30)

/** How a language writes a date in numbers. English without a country is written both ways. */
const styleOf = perLanguage((language) => {
  const parts = new Intl.DateTimeFormat(language, { calendar: 'gregory' }).formatToParts(new Date(2026, 11, 31))
  const [first] = parts.filter(({ type }) => type !== 'literal')
  const order: Order = first?.type === 'day' ? 'dmy' : first?.type === 'month' ? 'mdy' : 'ymd'
  const separator = parts.find(({ type }) => type === 'literal')?.value.replace(/[\s\p{Cf}]/gu, '')
  return { separator, orders: language === 'en' ? (['dmy', 'mdy'] as Order[]) : [order] }
})

/**
 * 01.02.2026 is read in the German order on an English page with a German browser, since only German uses points. If
 * neither language uses the separator, any order may be meant.
 */
function ordersFor(cells: string[], languages: string[]): [string, Order][] {
  const separators = cells.flatMap((cell) => /^\p{Nd}{1,2}(\P{Nd})\s?\p{Nd}/u.exec(splitWeekday(cell)[0])?.[1] ?? [])
  const writers = languages.filter((language) => separators.includes(styleOf(language).separator as string))
  if (writers.length > 0)
    return writers.flatMap((language) => styleOf(language).orders.map((it): [string, Order] => [language, it]))
  const any: Order[] = separators.includes('-') ? ['dmy', 'mdy', 'ymd'] : ['dmy', 'mdy']
  // A question begins with the order of the browser's language.
  const isUsual = (order: Order): number => Number(styleOf(languages.at(-1) ?? 'en').orders.includes(order))
  any.sort((a, b) => isUsual(b) - isUsual(a))
  return languages.flatMap((language) => any.map((it): [string, Order] => [language, it]))
}

function partsOf(cell: string, language: string, order: Order): Parts | undefined {
  const text = plainDigits(language)(cell)
  const [a = '', b, c, more] = text.match(/\d+/g) ?? []
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? []
  const named = c || words.length === 0 ? undefined : monthAmong(words.map(lettersAndDigits), language)
  if (named) return a.length === 4 ? { year: a, month: named, day: b ?? '' } : { year: b, month: named, day: a }
  if (!b || more || words.some((word) => word.length > 1)) return

  // Chinese, Japanese and Korean mark each part, as in 2026年1月2日, and go from the year to the day.
  const isMarked = /[月월]/.test(text)
  if (c && (isMarked || a.length === 4 || (order === 'ymd' && c.length < 4))) return { year: a, month: b, day: c }
  return order === 'dmy' && !isMarked ? { year: c, month: b, day: a } : { year: c, month: a, day: b }
}

/** The dates that these parts may mean, the likeliest first: the year 46 is 2046, 1946 or 2146. */
function datesOf({ year, month, day }: Parts, exact: string | undefined): string[] {
  const latest = new Date().getFullYear() + YEARS_AHEAD
  const usual = latest - ((latest - Number(year)) % 100)
  const years = year?.length === 2 ? [usual, usual - 100, usual + 100] : year ? [year] : []
  const rest = `-${twoDigits(month)}-${twoDigits(day)}`
  if (exact?.endsWith(`${year ?? ''}${rest}`) && year?.length !== 1) return [exact]
  const isReal = (date: string): boolean =>
    /^\d{4}-\d\d-\d\d$/.test(date) && !!new Date(date).toJSON()?.startsWith(date)
  return years.map((it) => it + rest).filter(isReal)
}

function dateAt(days: number | undefined): string | undefined {
  return days === undefined ? undefined : new Date(EPOCH + days * DAY).toJSON()?.slice(0, 10)
}

/** For a `date` field, and a `datetime-local` one. */
export function dateParser({ type, min, max }: Field): Parser {
  const hasTime = type !== 'date'
  const isAllowed = (date: string): boolean => date >= min.slice(0, 10) && (!max || date <= max)

  const read = (cell: string, language: string, order: Order, exact?: number): string | undefined => {
    const [rest, weekday] = splitWeekday(cell)
    const [text, time] = splitTime(rest)
    const parts = partsOf(text, language, order)
    const dates = (parts ? datesOf(parts, dateAt(exact)) : []).filter(
      (it) => !weekday || isWeekdayOf(it, weekday, language),
    )
    const date = dates.find(isAllowed) ?? dates[0]
    if (hasTime) return date && time ? `${date}T${time}` : undefined
    return time === undefined || time === '00:00' ? date : undefined
  }

  return {
    formats: (cells, languages) =>
      ordersFor(cells, languages).map(([language, order]) => ({
        tags: [order, language],
        read: (cell, exact) => read(cell, language, order, exact),
      })),

    // English has both orders.
    otherLanguages: ['en'],

    reason(cell, language) {
      const [text, time] = splitTime(splitWeekday(cell)[0])
      const parts = partsOf(text, language, 'dmy')
      const date = new Date(2026, 11, 31).toLocaleDateString(language, { calendar: 'gregory' })
      const example = hasTime ? `${date} 18:30` : date
      if (parts && !parts.year && parts.day.length < 3) return ['pasteYear', { example }]
      return [!hasTime && time && time !== '00:00' ? 'pasteTime' : 'pasteDate', { example }]
    },

    // "1 February" and "2 January" are easier to tell apart with the day first, even in American English.
    spell: (value, language) =>
      new Date(value.slice(0, 10)).toLocaleDateString(language.replace(/^en\b.*/, 'en-GB'), {
        dateStyle: 'long',
        timeZone: 'UTC',
        calendar: 'gregory',
      }),

    agrees: (value, exact) => value.slice(0, 10) === dateAt(exact),
    isSafeToAssume: (cell) => /\p{Nd}{4}/u.test(cell) && hasTime === cell.includes(':'),
  }
}
