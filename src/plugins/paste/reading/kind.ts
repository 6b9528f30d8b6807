import type { Facts, Key } from '../messages.js'

/** One way in which a column may be written. */
export interface Reading {
  /** What it assumes: a language, and a decimal sign or the order of a date's parts. An answer for one column holds for the others. */
  tags: string[]
  /** The value that a cell stands for, or undefined if it has none. Null leaves the field's default. */
  read(cell: string, exact?: number): unknown
}

/** How one kind of field takes a column. */
export interface Kind {
  /** `languages` are the page's, and then the browser's. */
  readings(cells: string[], languages: string[]): Reading[]
  /** More languages, for a column that the clipboard shows to be in none of those. */
  otherLanguages?: string[]
  /** Why a cell has no value, and what would fit. */
  reason(cell: string, language: string): [Key, Facts?]
  /** A value in words that have one meaning. */
  spell?(value: string, language: string): string
  /** Whether a value goes with the number that a spreadsheet has for its cell. */
  agrees?(value: string, exact: number, cell: string): boolean
  /** Whether the page's language alone may decide a cell, when there is nobody to ask. */
  isPlain?(cell: string): boolean
}

/** For a field whose cells are read the same in every language. */
export function plainKind(read: Reading['read'], reason: Kind['reason']): Kind {
  return { readings: () => [{ tags: [], read }], reason }
}

/** Making a language's formats takes longer than reading a thousand cells. */
export function perLanguage<T>(make: (language: string) => T): (language: string) => T {
  const made = new Map<string, T>()
  return (language) => {
    if (!made.has(language)) made.set(language, make(language))
    return made.get(language) as T
  }
}
