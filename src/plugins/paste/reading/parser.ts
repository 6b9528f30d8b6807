import type { MessageKey, MessageParams } from '../messages.js'

/** One way in which a column may be written, such as day first, or with a decimal comma. */
export interface Format {
  /**
   * What it assumes, such as "de" and ",", or "dmy". The person's answer for one column picks the same tags in the
   * others.
   */
  tags: string[]
  /** The value that a cell stands for, or undefined if it has none. Null leaves the field's default. */
  read(cell: string, exact?: number): unknown
}

/** Turns cells into the values of one type of field. */
export interface Parser {
  /** The formats that a column may be in. `languages` are the page's, and then the browser's. */
  formats(cells: string[], languages: string[]): Format[]
  /** Languages to try if the clipboard rules those out, as when Excel names a decimal comma on an English page. */
  otherLanguages?: string[]
  /** Why a cell has no value, and what would fit. */
  reason(cell: string, language: string): [MessageKey, MessageParams?]
  /** A value as an answer to a question, such as "2 January 2026". */
  spell?(value: string, language: string): string
  /** Whether a value matches the exact number that a spreadsheet gives for its cell. */
  agrees?(value: string, exact: number, cell: string): boolean
  /** Whether `readTable`, which cannot ask, may read a cell in the page's language: 1/2/2026, but not 1/2/26. */
  isSafeToAssume?(cell: string): boolean
}

/** For a field whose cells are read the same in every language. */
export function simpleParser(read: Format['read'], reason: Parser['reason']): Parser {
  return { formats: () => [{ tags: [], read }], reason }
}

/** Caches a result for each language. Making an `Intl` format takes longer than reading a thousand cells. */
export function perLanguage<T>(make: (language: string) => T): (language: string) => T {
  const made = new Map<string, T>()
  return (language) => {
    if (!made.has(language)) made.set(language, make(language))
    return made.get(language) as T
  }
}
