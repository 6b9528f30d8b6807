import type { List } from '../../../plugin.js'
import { type Line, MAX_READ, MAX_ROWS } from '../clipboard/text-table.js'
import { PasteError, say } from '../messages.js'
import { languagesAt } from '../reading/languages.js'
import { footerOf } from './footer.js'
import { type Form, headerIn } from './header.js'
import { labelledTotalsIn } from './subtotals.js'
import { totalRules } from './totals.js'

/** The lines that stand around a table's rows. */
export interface Frame {
  header?: Line
  /** The header, and all else that is no row. */
  aside: Set<Line>
}

export interface Framing {
  /** Whether somebody hears of it if a total is left out. */
  findsTotals: boolean
  /** Whether the person has said that the first line is a header. */
  hasHeader?: boolean
}

export function frameOf(all: Line[], form: Form, list: List, { findsTotals, hasHeader }: Framing): Frame {
  const lines = all.filter((line) => !line.isOutside)
  const headerAmong = (totals: Set<Line>): Line | undefined => {
    const table = lines.filter((line) => !totals.has(line))
    return table[hasHeader ? 0 : headerIn(table, form)]
  }
  const placeAfter = (header: Line | undefined): number => (header ? lines.indexOf(header) + 1 : 0)
  if (all.length > MAX_READ) {
    const line = lines[placeAfter(headerAmong(new Set())) + MAX_ROWS] ?? (all.at(-1) as Line)
    throw new PasteError(list, 'pasteLimit', { count: MAX_ROWS, row: line.number })
  }

  const rules = totalRules(say(list, 'pasteTotal'), languagesAt(list.container))
  const labelled = new Set(findsTotals ? labelledTotalsIn(lines, rules) : [])
  const likely = headerAmong(labelled)
  const footer = findsTotals ? footerOf(lines.slice(placeAfter(likely)), labelled, rules) : []
  const totals = new Set([...labelled, ...footer])
  // A footer's labels may stand in a column of numbers, and so have hidden the header.
  const header = likely ?? (totals.size > labelled.size ? headerAmong(totals) : undefined)
  const isAside = (line: Line): boolean => !!line.isOutside || line.number <= (header?.number ?? 0) || totals.has(line)
  return { header, aside: new Set(all.filter(isAside)) }
}
