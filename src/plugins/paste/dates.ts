import { plainDigits } from './numbers.js'
import { bare } from './table.js'

const TIME = /(\d{1,2}):(\d\d)(?::(\d\d))? ?(?:([ap])\.? ?m\.?)?$/i

/** Returns a function that reads a date as a language writes it, or as ISO does. A year needs its century. */
export function dateReader(language: string): (text: string) => string | undefined {
  const parts = new Intl.DateTimeFormat(language, { calendar: 'gregory' }).formatToParts(new Date(2026, 11, 31))
  const isDayFirst = parts.findIndex(({ type }) => type === 'day') < parts.findIndex(({ type }) => type === 'month')
  const separator = parts.find(({ type }) => type === 'literal')?.value.replace(/[\s\p{Cf}]/gu, '')
  const months = monthsIn(language)
  const plain = plainDigits(language)

  return (cell) => {
    const text = plain(cell)
    const numbers = text.match(/\d+/g) ?? []
    const [a = '', b = '', c = ''] = numbers
    const words = text.match(/\p{L}+/gu)?.map(bare) ?? []

    if (numbers.length === 2) {
      const named = words.map((word) => months.findIndex((names) => names.includes(word)) + 1).filter(Boolean)
      return named.length === 1 ? (dateOf(b, `${named[0]}`, a) ?? dateOf(a, `${named[0]}`, b)) : undefined
    }
    if (numbers.length !== 3 || words.some((word) => word.length > 1)) return
    if (a.length === 4) return dateOf(a, b, c)

    const [dayFirst, monthFirst] = [dateOf(c, b, a), dateOf(c, a, b)]
    // English without a country is written both ways, and so is whatever the language does not write.
    if (language !== 'en' && text[a.length] === separator) return isDayFirst ? dayFirst : monthFirst
    return dayFirst && monthFirst && dayFirst !== monthFirst ? undefined : (dayFirst ?? monthFirst)
  }
}

export function readTime(cell: string): string | undefined {
  const text = cell.replace(/\s+/g, ' ')
  const [match, hours = '', minutes, seconds, half] = TIME.exec(text) ?? []
  if (match !== text || (half && Number(hours) > 12)) return
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours
  return `${twoDigits(hour)}:${minutes}${seconds && seconds !== '00' ? `:${seconds}` : ''}`
}

export function dateTimeReader(language: string): (text: string) => string | undefined {
  const readDate = dateReader(language)
  return (cell) => {
    const text = cell.replace(/\s+/g, ' ')
    const at = text.search(TIME)
    const [date, time] = [readDate(text.slice(0, at).replace(/[T, ]+$/, '')), readTime(text.slice(at))]
    return at > 0 && date && time ? `${date}T${time}` : undefined
  }
}

function dateOf(year: string, month: string, day: string): string | undefined {
  const text = `${year}-${twoDigits(month)}-${twoDigits(day)}`
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) ? text : undefined
}

function twoDigits(number: string | number): string {
  return `${number}`.padStart(2, '0')
}

/** Each month's names, long and short, as they stand alone and in a date. */
function monthsIn(language: string): string[][] {
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [undefined, 'numeric' as const].map(
      (day) => new Intl.DateTimeFormat(language, { month, day, calendar: 'gregory' }),
    ),
  )
  return Array.from({ length: 12 }, (_, month) =>
    formats.map((format) =>
      bare(format.formatToParts(new Date(2026, month)).find(({ type }) => type === 'month')?.value ?? ''),
    ),
  )
}
