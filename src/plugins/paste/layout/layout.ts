import type { List } from '../../../plugin.js'
import { filledIn, type Line } from '../clipboard/text-table.js'
import { PasteError, say } from '../messages.js'
import { languagesAt } from '../reading/languages.js'
import { type Assignment, byHeading, formOf, placesIn } from './assigning.js'
import type { Column } from './columns.js'
import { columnNamed, type Form, headerIn } from './header.js'
import { totalsIn } from './totals.js'

/** What a person has settled about a table. */
export interface Decisions {
  /** The lines that are rows, although they look like a header, a title or a total. */
  kept: Line[]
  /** Where the columns under the header go. */
  columns?: Assignment
  /** The tags of the readings that they chose. */
  answers: string[]
}

export const UNDECIDED: Decisions = { kept: [], answers: [] }

/** A line that was taken for a header, a title or a total. */
export interface LineGuess {
  line: Line
  note: string
  /** Whether its cells fit the fields, so that it could be a row. */
  fits: boolean
  /** Whether it is a header that left no column to a guess. */
  isClear: boolean
}

/** A column that was left out, or did not go to a field that its heading names. */
export interface ColumnGuess {
  place: number
  note: string
  /** What a person knows it by. None for a column that there is nothing to choose for. */
  name?: string
}

/** Which field each of the table's columns goes to, the lines that are rows, and what is a guess about those. */
export interface Layout {
  columns: Assignment
  body: Line[]
  header?: Line
  lineGuesses: LineGuess[]
  columnGuesses: ColumnGuess[]
}

/**
 * Without a header, the table's columns begin at the open column `start`, or else at the first. Without `decisions`, nobody hears of a
 * guess, so no column or total is left out. Throws a `PasteError` for a cell that has no field.
 */
export function layOut(lines: Line[], fields: Column[], start: number, list: List, decisions?: Decisions): Layout {
  const form = formOf(fields, start, list)
  const kept = decisions?.kept ?? []
  const totals = new Set(decisions ? totalsIn(lines, say(list, 'pasteTotal'), languagesAt(list.container)) : [])
  const table = lines.filter((line) => !totals.has(line))
  const at = headerIn(table, form)
  const aside = new Set([...table.slice(0, at + 1), ...totals])
  const header = kept.includes(table[at] as Line) ? undefined : table[at]
  const body = lines.filter((line) => !aside.has(line) || kept.includes(line))
  const columns = header ? (decisions?.columns ?? byHeading(header, table.slice(at + 1), form)) : form.byPlace(body)

  const hasField = (i: number): boolean => !!columns[i] || !!(header && decisions?.columns && i < columns.length)
  const isPlaced = (i: number): boolean => hasField(i) || !!(decisions && header?.cells[i])
  for (const i of placesIn(body).filter((it) => !isPlaced(it))) {
    const line = body.find(({ cells }) => cells[i])
    if (line) throw new PasteError(list, 'pasteColumn', { row: line.number, column: i + 1, value: `${line.cells[i]}` })
  }

  const columnGuesses = guessesAt(columns, header, body, form, list)
  const lineGuesses = [...aside].map((line) => {
    const isHeader = line === table[at]
    // As a row, a header would name no field, and a wider line may shift a table that has none.
    const isShifting = isHeader || (!header && line.cells.some((cell, i) => cell && !columns[i]))
    const own = isShifting ? form.byPlace([line, ...body]) : columns
    const fits = (cell: string, i: number): boolean =>
      own[i] ? form.fits(cell, own[i]) : own === columns && isPlaced(i)
    const key = kept.includes(line) ? 'pasteKeptRow' : isHeader ? 'pasteHeader' : 'pasteSkippedRow'
    return {
      line,
      note: say(list, key, { row: line.number, value: filledIn(line).join(', ') }),
      fits: line.cells.every((cell, i) => !cell || fits(cell, i)),
      isClear: line === header && !columnGuesses.some(({ place }) => columns[place]),
    }
  })
  return { columns, body, header, lineGuesses, columnGuesses }
}

function guessesAt(columns: Assignment, header: Line | undefined, body: Line[], form: Form, list: List): ColumnGuess[] {
  return placesIn(header ? [header, ...body] : body).flatMap((place) => {
    const [field, heading = ''] = [columns[place], header?.cells[place]]
    const named = columnNamed(heading, form.columns)
    if (field && (!header || field === named)) return []
    // A heading that names a read-only field is no guess.
    const name = named?.isOpen === false ? '' : heading || body.find(({ cells }) => cells[place])?.cells[place]
    const key = field ? 'pasteAssigned' : name || heading ? 'pasteSkippedColumn' : 'pasteSkippedBlank'
    const note = say(list, key, { column: place + 1, value: name || heading, field: field?.names[0] ?? '' })
    return { place, note, name: name || undefined }
  })
}

/** What was left out or guessed, for a caller that shows no report. */
export function notesOf({ columns, header, lineGuesses, columnGuesses }: Layout): string[] {
  return [
    ...lineGuesses.filter(({ line }) => line !== header),
    ...lineGuesses.filter(({ line, isClear }) => line === header && !isClear),
    ...columnGuesses.filter(({ place }) => columns[place]),
    ...columnGuesses.filter(({ place }) => !columns[place]),
  ].map(({ note }) => note)
}
