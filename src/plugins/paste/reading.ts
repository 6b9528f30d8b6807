import type { Values } from '../../index.js'
import { type List, safe } from '../../plugin.js'
import { readerFor } from './cells.js'
import type { Column } from './columns.js'
import { messagesOf, PasteError } from './messages.js'
import { bare, type Line } from './table.js'

export const MAX_ROWS = 10_000
/** How many lines a title above a header may take. */
const MAX_TITLE = 3

/** Which column of the list each of the table's is, and the lines that are rows. */
export interface Layout {
  columns: (Column | undefined)[]
  body: Line[]
}

/** Without a header, the table's columns begin at `start`, or else at the first. */
export function layOut(lines: Line[], columns: Column[], start: number): Layout {
  const named = (cell: string): Column | undefined => {
    const matching = columns.filter(({ names }) => bare(cell) && names.some((name) => bare(name) === bare(cell)))
    return matching[1] ? matching.find(({ names }) => bare(names[0] ?? '') === bare(cell)) : matching[0]
  }

  for (const [at, { cells }] of lines.slice(0, MAX_TITLE + 1).entries()) {
    const filled = cells.filter(Boolean)
    const known = filled.filter(named).length
    if (known > 1 || (at === 0 && known === filled.length)) {
      const header = cells.map(named)
      return {
        columns: header.map((column, i) => (header.indexOf(column) === i ? column : undefined)),
        body: lines.slice(at + 1),
      }
    }
    // A title is one cell.
    if (filled[1]) break
  }
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0)
  return { columns: columns.slice(start + width > columns.length ? 0 : start), body: lines }
}

/** The values of a table's rows. Throws a `PasteError` at the first cell that does not fit. */
export function valuesIn({ columns, body }: Layout, list: List): Values[] {
  if (!body[0]) throw new PasteError(list, 'pasteEmpty')
  if (body[MAX_ROWS]) throw new PasteError(list, 'pasteLimit', { count: MAX_ROWS, row: body[MAX_ROWS].number })
  const [language, messages] = [languageOf(list.container), messagesOf(list)]
  const readers = columns.map((column) => column && readerFor(column, language, messages))

  return body.map(({ number, cells }) => {
    const row: Record<string, unknown> = {}
    for (const [i, cell] of cells.entries()) {
      const [column, value] = [columns[i], readers[i]?.(cell)]
      if (value === undefined && cell) {
        const facts = { row: number, column: i + 1, value: cell, field: column?.names[0] ?? '' }
        throw new PasteError(list, column ? 'pasteCell' : 'pasteColumn', facts)
      }
      if (column && value != null) assign(row, ['values', ...column.keys], value)
    }
    return (row.values ?? {}) as Values
  })
}

function assign(target: Record<string, unknown>, [key = '', ...deeper]: string[], value: unknown): void {
  if (!Object.hasOwn(target, key)) target[key] = {}
  if (deeper[0]) assign(target[key] as Record<string, unknown>, deeper, value)
  else target[key] = value
}

function languageOf(element: Element): string {
  const stated = safe(element).closest('[lang]:not([lang=""])')?.getAttribute('lang')
  try {
    return Intl.getCanonicalLocales((stated ?? navigator.language).replaceAll('_', '-'))[0] as string
  } catch {
    return navigator.language
  }
}
