import type { Values } from '../../../index.js'
import type { List } from '../../../plugin.js'
import { type Line, MAX_ROWS } from '../clipboard/text-table.js'
import type { Column } from '../layout/columns.js'
import type { Layout } from '../layout/layout.js'
import { type Facts, PasteError, say } from '../messages.js'
import { kindOf } from './cells.js'
import type { Kind } from './kind.js'
import { browserLanguage, languagesAt } from './languages.js'
import { attemptsAt, type Cells, inPageLanguage, type Meaning, meaningsAmong } from './meanings.js'

/** A cell does not fit its field, or has none. */
export class Misfit extends PasteError {}

/** A column has several meanings, and only the person knows which. */
export class Question extends PasteError {
  /** Each meaning in words, and what it would say about the table. */
  readonly answers: { words: string; tags: string[] }[]
  readonly facts: Facts

  constructor(list: List, facts: Facts, answers: Question['answers']) {
    super(list, 'pasteAsk', facts)
    this.answers = answers
    this.facts = facts
  }
}

/** One column of the table, on its way to its field. */
interface Source extends Cells {
  column: Column
  kind: Kind
  attempts: Meaning[]
  meanings: Meaning[]
  /** What a message says about one of its cells. */
  factsAt(index: number): Facts
}

/**
 * The values of a table's rows. Throws a `PasteError` if a cell does not fit, and then a `Question` for a column that `answers`
 * do not decide. Without `answers`, there is nobody to ask.
 */
export function valuesIn({ columns, body, stray }: Layout, list: List, answers?: string[]): Values[] {
  if (stray) throw new (answers ? Misfit : PasteError)(list, 'pasteColumn', stray)
  if (body.length === 0) throw new PasteError(list, 'pasteEmpty')
  if (body[MAX_ROWS]) throw new PasteError(list, 'pasteLimit', { count: MAX_ROWS, row: body[MAX_ROWS].number })
  const sources = columns.flatMap((column, i) => (column ? sourceOf(column, i, body, list, answers) : []))

  const [misfit] = sources.filter(({ meanings }) => meanings.length === 0).sort((a, b) => misfitIn(a) - misfitIn(b))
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

function sourceOf(column: Column, index: number, body: Line[], list: List, answers?: string[]): Source {
  const { type } = column.controls[0]
  const takesFigures = /^(number|range|date|time|month|week)/.test(type)
  const textIn = ({ cells, addresses, verbatim = cells }: Line): string | undefined =>
    (type === 'url' && addresses?.[index]) || (takesFigures ? cells : verbatim)[index]
  const cells = {
    texts: body.map(textIn),
    exact: body.map((line) => line.exact?.[index]),
    decimal: body[0]?.decimal,
  }
  const [kind, languages] = [kindOf(column, list), languagesAt(list.container)]
  const attempts = attemptsAt(cells, kind, languages)
  const meanings = meaningsAmong(attempts, cells, kind, answers ?? [])
  const values = answers || meanings.length === 1 ? undefined : inPageLanguage(cells, kind, languages[0])
  const factsAt = (i: number): Facts => ({
    row: (body[i] as Line).number,
    column: index + 1,
    value: cells.texts[i] ?? '',
    field: column.names[0] ?? '',
  })
  return { ...cells, column, kind, attempts, factsAt, meanings: values ? [{ values, tags: [] }] : meanings }
}

/** The cell at which the last reading fails. */
function misfitIn({ attempts }: Source): number {
  return Math.max(...attempts.map(({ values }) => values.indexOf(undefined)))
}

function refusalOf(source: Source, list: List): PasteError {
  const { attempts, texts, kind, factsAt } = source
  const at = misfitIn(source)
  // A reading that takes this cell has failed further up.
  const rival = attempts.find(({ values }) => values[at] !== undefined)
  const reason = rival
    ? say(list, 'pasteMixed', { example: texts[rival.values.indexOf(undefined)] ?? '' })
    : say(list, ...kind.reason(texts[at] as string, languagesAt(list.container)[0]))
  return new Misfit(list, 'pasteCell', { ...factsAt(at), reason })
}

function questionOf({ meanings, texts, kind, factsAt }: Source, list: List, canAsk: boolean): PasteError {
  const at = texts.findIndex((_, i) => new Set(meanings.map(({ values }) => `${values[i]}`)).size === meanings.length)
  const index = at < 0 ? texts.findIndex(Boolean) : at
  // The person's spreadsheet is likely to be in the browser's language.
  const rank = ({ tags }: Meaning): number => (canAsk && tags.includes(browserLanguage()) ? 0 : 1)
  const answers = [...meanings]
    .sort((a, b) => rank(a) - rank(b))
    .map((meaning) => ({
      words: kind.spell?.(`${meaning.values[index]}`, languagesAt(list.container)[0]) ?? '',
      tags: meaning.tags.filter((tag) => meanings.every((other) => other === meaning || !other.tags.includes(tag))),
    }))
  if (canAsk) return new Question(list, factsAt(index), answers)
  const reason = say(list, 'pasteUnclear', { example: answers.map(({ words }) => words).join(' / ') })
  return new PasteError(list, 'pasteCell', { ...factsAt(index), reason })
}

function assign(target: Record<string, unknown>, [key = '', ...deeper]: string[], value: unknown): void {
  if (!Object.hasOwn(target, key)) target[key] = {}
  if (deeper[0]) assign(target[key] as Record<string, unknown>, deeper, value)
  else target[key] = value
}
