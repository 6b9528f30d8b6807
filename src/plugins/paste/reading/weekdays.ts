import { lettersAndDigits } from '../words.js'
import { perLanguage } from './parser.js'

/** A word in front of a date that is all numbers. */
const LEADING_WORD = /^(\p{L}{2,}(?:-\p{L}+)?)[.,\s]+(?=\p{Nd}+[-./] ?\p{Nd}+[-./] ?\p{Nd})/u

/** Each day's name, from Sunday on. */
const daysIn = perLanguage((language) => {
  const { format } = new Intl.DateTimeFormat(language, { weekday: 'long' })
  return Array.from({ length: 7 }, (_, day) => lettersAndDigits(format(new Date(2026, 1, 1 + day))))
})

/** Takes a word off the start of a date, if it has one that may be a weekday. */
export function splitWeekday(cell: string): [rest: string, word?: string] {
  const [start = '', word] = LEADING_WORD.exec(cell) ?? []
  return [cell.slice(start.length), word]
}

/** Whether a word names the weekday of a date, in a language or in English. */
export function isWeekdayOf(date: string, word: string, language: string): boolean {
  return [language, 'en'].some((it) => daysIn(it)[new Date(date).getUTCDay()]?.startsWith(lettersAndDigits(word)))
}
