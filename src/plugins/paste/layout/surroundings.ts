import type { List } from '../../../plugin.js'
import { type Line, MAX_LINES_READ, MAX_ROWS } from '../clipboard/text-table.js'
import { PasteError, translate } from '../messages.js'
import { languagesAt } from '../reading/languages.js'
import { footerOf } from './footer.js'
import { type Form, headerIn } from './header.js'
import { labelledTotalsIn } from './subtotals.js'
import { totalRules } from './totals.js'

/** The lines around a table's rows. */
export interface Surroundings {
  header?: Line
  /** The header, titles, totals and any text around the table. */
  skipped: Set<Line>
}

export interface SurroundingsOptions {
  /** Whether to look for totals. They stay rows if there is no report to name them. */
  findsTotals: boolean
  /** Whether the person has said that the first line is a header. */
  hasHeader?: boolean
}

export function surroundingsOf(
  all: Line[],
  form: Form,
  list: List,
  { findsTotals, hasHeader }: SurroundingsOptions,
): Surroundings {
  const lines = all.filter((line) => !line.isOutside)
  const headerAmong = (totals: Set<Line>): Line | undefined => {
    const table = lines.filter((line) => !totals.has(line))
    return table[hasHeader ? 0 : headerIn(table, form)]
  }
  const indexAfter = (header: Line | undefined): number => (header ? lines.indexOf(header) + 1 : 0)
  if (all.length > MAX_LINES_READ) {
    const line = lines[indexAfter(headerAmong(new Set())) + MAX_ROWS] ?? (all.at(-1) as Line)
    throw new PasteError(list, 'pasteLimit', { count: MAX_ROWS, row: line.number })
  }

  const rules = totalRules(translate(list, 'pasteTotal'), languagesAt(list.container))
  const labelled = new Set(findsTotals ? labelledTotalsIn(lines, rules) : [])
  const likely = headerAmong(labelled)
  const footer = findsTotals ? footerOf(lines.slice(indexAfter(likely)), labelled, rules) : []
  const totals = new Set([...labelled, ...footer])
  // A header is known by the numbers below it. A footer's "Net" among those numbers hides it, so look again without the
  // footer.
  const header = likely ?? (totals.size > labelled.size ? headerAmong(totals) : undefined)
  const isSkipped = (line: Line): boolean =>
    !!line.isOutside || line.number <= (header?.number ?? 0) || totals.has(line)
  return { header, skipped: new Set(all.filter(isSkipped)) }
}
