import type { Values } from '../../../index.js'
import type { List } from '../../../plugin.js'
import { type Line, MAX_ROWS } from '../clipboard/text-table.js'
import type { Column } from '../layout/columns.js'
import type { Layout } from '../layout/layout.js'
import { type MessageParams, PasteError, translate } from '../messages.js'
import { parserFor } from './cells.js'
import { browserLanguage, languagesAt } from './languages.js'
import { attemptsAt, type Cells, inPageLanguage, type Meaning, meaningsAmong } from './meanings.js'
import type { Parser } from './parser.js'

/** A cell does not fit its field, or has none. */
export class MisfitError extends PasteError {}

/** A column has several meanings, and only the person knows which. */
export class AmbiguityError extends PasteError {
  /** A button's text for each meaning, such as "2 January 2026", and the tags that it settles. */
  readonly answers: { words: string; tags: string[] }[]
  readonly params: MessageParams

  constructor(list: List, params: MessageParams, answers: AmbiguityError['answers']) {
    super(list, 'pasteAsk', params)
    this.answers = answers
    this.params = params
  }
}

/** A pasted column, its field, and what its cells may mean. */
interface PastedColumn extends Cells {
  column: Column
  parser: Parser
  attempts: Meaning[]
  meanings: Meaning[]
  /** What a message says about one of its cells. */
  paramsAt(index: number): MessageParams
}

/**
 * The values of a table's rows. Throws a `PasteError` if a cell does not fit, and then a `AmbiguityError` for a column that `answers`
 * do not decide. Without `answers`, there is nobody to ask.
 */
export function valuesIn({ columns, body, extraCell }: Layout, list: List, answers?: string[]): Values[] {
  if (extraCell) throw new (answers ? MisfitError : PasteError)(list, 'pasteColumn', extraCell)
  if (body.length === 0) throw new PasteError(list, 'pasteEmpty')
  if (body[MAX_ROWS]) throw new PasteError(list, 'pasteLimit', { count: MAX_ROWS, row: body[MAX_ROWS].number })
  const sources = columns.flatMap((column, i) => (column ? readColumn(column, i, body, list, answers) : []))

  const [misfit] = sources
    .filter(({ meanings }) => meanings.length === 0)
    .sort((a, b) => misfitIndex(a) - misfitIndex(b))
  if (misfit) throw refusalOf(misfit, list)
  const unclear = sources.find(({ meanings }) => meanings.length > 1)
  if (unclear) throw questionOf(unclear, list, !!answers)

  return body.map((_, i) => {
    const row: Record<string, unknown> = {}
    for (const { column, meanings } of sources) {
      const value = meanings[0]?.values[i]
      if (value != null) assign(row, ['values', ...column.keys], value)
    }
    return (row.values ?? {}) as Values
  })
}

function readColumn(column: Column, index: number, body: Line[], list: List, answers?: string[]): PastedColumn {
  const { type } = column.controls[0]
  const takesFigures = /^(number|range|date|time|month|week)/.test(type)
  const textIn = ({ cells, addresses, verbatim = cells }: Line): string | undefined =>
    (type === 'url' && addresses?.[index]) || (takesFigures ? cells : verbatim)[index]
  const cells = {
    texts: body.map(textIn),
    exact: body.map((line) => line.exact?.[index]),
    decimal: body[0]?.decimal,
  }
  const [parser, languages] = [parserFor(column, list), languagesAt(list.container)]
  const attempts = attemptsAt(cells, parser, languages)
  const meanings = meaningsAmong(attempts, cells, parser, answers ?? [])
  const values = answers || meanings.length === 1 ? undefined : inPageLanguage(cells, parser, languages[0])
  const paramsAt = (i: number): MessageParams => ({
    row: (body[i] as Line).number,
    column: index + 1,
    value: cells.texts[i] ?? '',
    field: column.names[0] ?? '',
  })
  return { ...cells, column, parser, attempts, paramsAt, meanings: values ? [{ values, tags: [] }] : meanings }
}

/** The index of the cell that does not fit, under the format that gets furthest. */
function misfitIndex({ attempts }: PastedColumn): number {
  return Math.max(...attempts.map(({ values }) => values.indexOf(undefined)))
}

function refusalOf(source: PastedColumn, list: List): PasteError {
  const { attempts, texts, parser, paramsAt } = source
  const at = misfitIndex(source)
  // In "4,20" above "4.20", each cell fits some format, but none fits both.
  const rival = attempts.find(({ values }) => values[at] !== undefined)
  const reason = rival
    ? translate(list, 'pasteMixed', { example: texts[rival.values.indexOf(undefined)] ?? '' })
    : translate(list, ...parser.reason(texts[at] as string, languagesAt(list.container)[0]))
  return new MisfitError(list, 'pasteCell', { ...paramsAt(at), reason })
}

function questionOf({ meanings, texts, parser, paramsAt }: PastedColumn, list: List, canAsk: boolean): PasteError {
  const at = texts.findIndex((_, i) => new Set(meanings.map(({ values }) => `${values[i]}`)).size === meanings.length)
  const index = at < 0 ? texts.findIndex(Boolean) : at
  // The person's spreadsheet is likely to be in the browser's language.
  const rank = ({ tags }: Meaning): number => (canAsk && tags.includes(browserLanguage()) ? 0 : 1)
  const answers = [...meanings]
    .sort((a, b) => rank(a) - rank(b))
    .map((meaning) => ({
      words: parser.spell?.(`${meaning.values[index]}`, languagesAt(list.container)[0]) ?? '',
      tags: meaning.tags.filter((tag) => meanings.every((other) => other === meaning || !other.tags.includes(tag))),
    }))
  if (canAsk) return new AmbiguityError(list, paramsAt(index), answers)
  const reason = translate(list, 'pasteUnclear', { example: answers.map(({ words }) => words).join(' / ') })
  return new PasteError(list, 'pasteCell', { ...paramsAt(index), reason })
}

function assign(target: Record<string, unknown>, [key = '', ...deeper]: string[], value: unknown): void {
  if (!Object.hasOwn(target, key)) target[key] = {}
  if (deeper[0]) assign(target[key] as Record<string, unknown>, deeper, value)
  else target[key] = value
}
