import { type Parser, simpleParser } from './parser.js'

const TIME = /(\d{1,2}):(\d\d)(?::(\d\d)(?:\.0+)?)? ?(?:([ap])\.? ?m\.?)?$/i

/** For a `time` field, and a text field with a time picker. */
export const timeParser: Parser = simpleParser(readTime, () => ['pasteFormat', { example: '18:30' }])

function readTime(cell: string): string | undefined {
  const text = cell.replace(/\s+/g, ' ')
  const [match, hours = '', minutes, seconds, half] = TIME.exec(text) ?? []
  if (match !== text || (half && Number(hours) > 12)) return
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours
  return `${twoDigits(hour)}:${minutes}${seconds && seconds !== '00' ? `:${seconds}` : ''}`
}

/** Takes a time off the end of a cell, if it has one. */
export function splitTime(cell: string): [rest: string, time?: string] {
  const text = cell.replace(/\s+/g, ' ')
  const at = text.search(TIME)
  return at > 0 ? [text.slice(0, at).replace(/(?<![T, ])[T, ]+$/, ''), readTime(text.slice(at)) ?? ''] : [text]
}

export function twoDigits(number: string | number): string {
  return `${number}`.padStart(2, '0')
}
