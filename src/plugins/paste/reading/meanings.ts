import type { Kind } from './kind.js'

// A column is written in one way throughout, so one cell that can be read in only one way decides for all.

/** The cells of one column, and the numbers behind them. A line that is too short has none. */
export interface Cells {
  texts: (string | undefined)[]
  exact: (number | undefined)[]
}

/** The values of a whole column, and the tags of the readings that give them. */
export interface Meaning {
  values: unknown[]
  tags: string[]
}

/** What each reading makes of a column, whether or not it fits every cell. */
export function attemptsAt({ texts, exact }: Cells, kind: Kind, languages: string[]): Meaning[] {
  return kind
    .readings(
      texts.filter((text) => text !== undefined),
      languages,
    )
    .map(({ tags, read }) => ({
      tags,
      values: texts.map((text, i) => (text === undefined ? null : read(text, exact[i]))),
    }))
}

/** The different meanings that fit every cell. The spreadsheet's own numbers, and the person's answers, choose among them. */
export function meaningsAmong(attempts: Meaning[], { texts, exact }: Cells, kind: Kind, answers: string[]): Meaning[] {
  const agrees = ({ values }: Meaning): boolean =>
    values.every(
      (value, i) => !value || exact[i] === undefined || kind.agrees?.(`${value}`, exact[i], texts[i] as string),
    )
  const preferences = [agrees, ...answers.map((tag) => (it: Meaning) => it.tags.includes(tag))]
  const preferred = preferences.reduce(
    (left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left),
    attempts.filter(({ values }) => !values.includes(undefined)),
  )

  const meanings = new Map<string, Meaning>()
  for (const { values, tags } of preferred) {
    const key = JSON.stringify(values)
    meanings.set(key, { values, tags: [...(meanings.get(key)?.tags ?? []), ...tags] })
  }
  return [...meanings.values()]
}

/** The values of a column whose cells each have one meaning in the page's language, and need no more than that. */
export function inPageLanguage({ texts }: Cells, kind: Kind, language: string): unknown[] | undefined {
  const values = texts.map((text) => {
    const cell = { texts: [text], exact: [] }
    const [meaning, other] = meaningsAmong(attemptsAt(cell, kind, [language]), cell, kind, [])
    return other || (text && kind.isPlain?.(text) === false) ? undefined : meaning?.values[0]
  })
  return values.includes(undefined) ? undefined : values
}
