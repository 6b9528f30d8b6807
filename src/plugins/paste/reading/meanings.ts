import type { Parser } from './parser.js'

// A column has one format throughout, so a 1/31/2026 in it settles what its 1/2/2026 means.

/** The cells of one column, and the spreadsheet's exact numbers for them. A line that is too short gives undefined. */
export interface Cells {
  texts: (string | undefined)[]
  exact: (number | undefined)[]
  /** The decimal sign that their spreadsheet has named. */
  decimal?: string
}

/** The values of a whole column, and the tags of the formats that give them. */
export interface Meaning {
  values: unknown[]
  tags: string[]
}

/** What each format makes of a column, whether or not it fits every cell. */
export function attemptsAt(cells: Cells, parser: Parser, languages: string[]): Meaning[] {
  const attempts = readIn(languages, cells, parser)
  const isStated = (it: Meaning): boolean =>
    fitsEveryCell(it) && evidenceIn(cells, parser).every((agrees) => agrees(it))
  const hasEvidence = cells.decimal || cells.exact.some((it) => it !== undefined)
  if (!parser.otherLanguages || !hasEvidence || attempts.some(isStated)) return attempts
  return [...attempts, ...readIn(parser.otherLanguages, cells, parser).filter(isStated)]
}

function readIn(languages: string[], { texts, exact }: Cells, parser: Parser): Meaning[] {
  return parser
    .formats(
      texts.filter((text) => text !== undefined),
      languages,
    )
    .map(({ tags, read }) => ({
      tags,
      values: texts.map((text, i) => (text === undefined ? null : read(text, exact[i]))),
    }))
}

function fitsEveryCell({ values }: Meaning): boolean {
  return !values.includes(undefined)
}

/** The tests of a meaning against what the spreadsheet states: its own numbers, and its decimal sign. */
function evidenceIn({ texts, exact, decimal }: Cells, parser: Parser): ((meaning: Meaning) => boolean)[] {
  const agrees = (value: unknown, i: number): boolean | undefined =>
    !value || exact[i] === undefined || parser.agrees?.(`${value}`, exact[i], texts[i] as string)
  return [({ values }) => values.every(agrees), ({ tags }) => !decimal || tags.includes(decimal)]
}

/** The different meanings that fit every cell. What the spreadsheet states, and the person's answers, choose among them. */
export function meaningsAmong(attempts: Meaning[], cells: Cells, parser: Parser, answers: string[]): Meaning[] {
  const preferences = [...evidenceIn(cells, parser), ...answers.map((tag) => (it: Meaning) => it.tags.includes(tag))]
  const preferred = preferences.reduce(
    (left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left),
    attempts.filter(fitsEveryCell),
  )

  const meanings = new Map<string, Meaning>()
  for (const { values, tags } of preferred) {
    const key = JSON.stringify(values)
    meanings.set(key, { values, tags: [...(meanings.get(key)?.tags ?? []), ...tags] })
  }
  return [...meanings.values()]
}

/**
 * For `readTable`, which cannot ask: a column's values in the page's language, unless a cell is ambiguous even there.
 */
export function inPageLanguage({ texts }: Cells, parser: Parser, language: string): unknown[] | undefined {
  const values = texts.map((text) => {
    const cell = { texts: [text], exact: [] }
    const [meaning, other] = meaningsAmong(attemptsAt(cell, parser, [language]), cell, parser, [])
    return other || (text && parser.isSafeToAssume?.(text) === false) ? undefined : meaning?.values[0]
  })
  return values.includes(undefined) ? undefined : values
}
