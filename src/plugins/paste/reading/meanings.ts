import type { Kind } from './kind.js'

// A column is written in one way throughout, so one cell that can be read in only one way decides for all.

/** The cells of one column, and the numbers behind them. A line that is too short has none. */
export interface Cells {
  texts: (string | undefined)[]
  exact: (number | undefined)[]
  /** The decimal sign that their spreadsheet has named. */
  decimal?: string
}

/** The values of a whole column, and the tags of the readings that give them. */
export interface Meaning {
  values: unknown[]
  tags: string[]
}

/** What each reading makes of a column, whether or not it fits every cell. */
export function attemptsAt(cells: Cells, kind: Kind, languages: string[]): Meaning[] {
  const attempts = readIn(languages, cells, kind)
  const isStated = (it: Meaning): boolean => isWhole(it) && evidenceIn(cells, kind).every((agrees) => agrees(it))
  const hasEvidence = cells.decimal || cells.exact.some((it) => it !== undefined)
  if (!kind.otherLanguages || !hasEvidence || attempts.some(isStated)) return attempts
  return [...attempts, ...readIn(kind.otherLanguages, cells, kind).filter(isStated)]
}

function readIn(languages: string[], { texts, exact }: Cells, kind: Kind): Meaning[] {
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

function isWhole({ values }: Meaning): boolean {
  return !values.includes(undefined)
}

/** The tests of a meaning against what the spreadsheet states: its own numbers, and its decimal sign. */
function evidenceIn({ texts, exact, decimal }: Cells, kind: Kind): ((meaning: Meaning) => boolean)[] {
  const agrees = (value: unknown, i: number): boolean | undefined =>
    !value || exact[i] === undefined || kind.agrees?.(`${value}`, exact[i], texts[i] as string)
  return [({ values }) => values.every(agrees), ({ tags }) => !decimal || tags.includes(decimal)]
}

/** The different meanings that fit every cell. What the spreadsheet states, and the person's answers, choose among them. */
export function meaningsAmong(attempts: Meaning[], cells: Cells, kind: Kind, answers: string[]): Meaning[] {
  const preferences = [...evidenceIn(cells, kind), ...answers.map((tag) => (it: Meaning) => it.tags.includes(tag))]
  const preferred = preferences.reduce(
    (left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left),
    attempts.filter(isWhole),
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
