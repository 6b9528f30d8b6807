import type { List } from '../../../plugin.js'
import { filledByColumn, filledIn, type Line } from '../clipboard/text-table.js'
import type { Facts, Note } from '../messages.js'
import { type Assignment, byHeading, formOf, placesIn } from './assigning.js'
import type { Column } from './columns.js'
import { frameOf } from './frame.js'
import { columnNamed, type Form } from './header.js'

/** What a person has settled about a table. */
export interface Decisions {
  /** The lines that are rows, although they look like a header, a title or a total. */
  kept: Line[]
  /** Where the columns under the header go. */
  columns?: Assignment
  /** Where they go while there is no header. */
  places?: Assignment
  /** That the lines are split at their commas or semicolons. */
  isSplit?: boolean
  /** That the first line is a header, although it does not look like one. */
  hasHeader?: boolean
  /** The tags of the readings that they chose. */
  answers: string[]
}

export const UNDECIDED: Decisions = { kept: [], answers: [] }

/** A line that was taken for a header, a title or a total. */
export interface LineGuess {
  line: Line
  note: Note
  /** Whether its cells fit the fields, so that it could be a row. */
  fits: boolean
  /** Whether it is a header that left no column to a guess. */
  isClear: boolean
}

/** A column that was left out, or did not go to a field that its heading names. */
export interface ColumnGuess {
  place: number
  note: Note
  /** What a person knows it by. None for a column that there is nothing to choose for. */
  name?: string
  /** Whether it only goes to the field in its place, which is not worth a word. */
  isPlain?: boolean
}

/** Which field each of the table's columns goes to, the lines that are rows, and what is a guess about those. */
export interface Layout {
  columns: Assignment
  body: Line[]
  header?: Line
  /** Whether no line looks like a header, so that the person may name one. */
  lacksHeader: boolean
  /** A cell that has no field, and that nobody has chosen to leave out. */
  stray?: Facts
  lineGuesses: LineGuess[]
  columnGuesses: ColumnGuess[]
}

/**
 * Without a header, the table's columns begin at the open column `start`, or else at the first. Without `decisions`, nobody hears of a
 * guess, so no column or total is left out.
 */
export function layOut(lines: Line[], fields: Column[], start: number, list: List, decisions?: Decisions): Layout {
  const form = formOf(fields, start, list)
  const kept = decisions?.kept ?? []
  const frame = frameOf(lines, form, list, { findsTotals: !!decisions, hasHeader: decisions?.hasHeader })
  const header = kept.includes(frame.header as Line) ? undefined : frame.header
  const body = lines.filter((line) => !frame.aside.has(line) || kept.includes(line))
  const chosen = header ? decisions?.columns : decisions?.places
  const guessed = (): Assignment =>
    header
      ? byHeading(
          header,
          body.filter((line) => !frame.aside.has(line)),
          form,
        )
      : form.byPlace(body)
  // The person has asked for the split, so it is made, and the columns that do not fit are left to them.
  const settled = chosen ?? (decisions?.isSplit ? withoutMisfits(guessed(), body, form) : undefined)
  const columns = settled ?? guessed()

  const isPlaced = (i: number): boolean =>
    !!columns[i] || i < (settled?.length ?? 0) || !!(decisions && header?.cells[i])
  const isLeftOut = (i: number): boolean => isPlaced(i) && !columns[i]
  const columnGuesses = guessesAt(columns, header, body, form, !!chosen)
  const lineGuesses = [...frame.aside].map((line): LineGuess => {
    const isHeader = line === frame.header
    // As a row, a header would name no field, and a wider line may shift a table that has none.
    const isShifting = isHeader || (!header && !settled && line.cells.some((cell, i) => cell && !columns[i]))
    const own = isShifting ? form.byPlace([line, ...body]) : columns
    const fits = (cell: string, i: number): boolean =>
      own[i] ? form.fits(cell, own[i]) : own === columns && isPlaced(i)
    const key = kept.includes(line) ? 'pasteKeptRow' : isHeader ? 'pasteHeader' : 'pasteSkippedRow'
    return {
      line,
      note: [key, { row: line.number, value: filledIn(line).join(', ') }],
      fits: line.cells.every((cell, i) => !cell || fits(cell, i)),
      isClear: line === header && !columnGuesses.some(({ place }) => columns[place]),
    }
  })
  const stray = strayIn(body, isPlaced)
  // An invoice's unused line has only its total of 0.00, in a column that is left out.
  const rows = body.filter((line) => kept.includes(line) || line.cells.some((cell, i) => cell && !isLeftOut(i)))
  return { columns, body: rows, header, lacksHeader: !frame.header, stray, lineGuesses, columnGuesses }
}

function withoutMisfits(columns: Assignment, body: Line[], { fits }: Form): Assignment {
  const lastIn = (i: number): string | undefined => body.findLast(({ cells }) => cells[i])?.cells[i]
  return columns.map((column, i) => (column && fits(lastIn(i) ?? '', column) ? column : undefined))
}

function strayIn(body: Line[], isPlaced: (place: number) => boolean): Facts | undefined {
  const i = filledByColumn(body).findIndex((cells, place) => cells && !isPlaced(place))
  const line = body.find(({ cells }) => cells[i])
  return line && { row: line.number, column: i + 1, value: `${line.cells[i]}` }
}

function guessesAt(
  columns: Assignment,
  header: Line | undefined,
  body: Line[],
  form: Form,
  areChosen: boolean,
): ColumnGuess[] {
  const cellsAt = filledByColumn(body)
  return placesIn(header ? [header, ...body] : body).flatMap((place): ColumnGuess | [] => {
    const [field, heading = ''] = [columns[place], header?.cells[place]]
    const named = columnNamed(heading, form.columns)
    if (field && field === named) return []
    // A heading that names a read-only field is no guess.
    const name = named?.isOpen === false ? '' : heading || cellsAt[place]?.[0]
    const key = field ? 'pasteAssigned' : name || heading ? 'pasteSkippedColumn' : 'pasteSkippedBlank'
    if (field && !header && !name) return []
    const note: Note = [key, { column: place + 1, value: name || heading, field: field?.names[0] ?? '' }]
    return { place, note, name: name || undefined, isPlain: !!field && !header && !areChosen }
  })
}

/** What was left out or guessed, for a caller that shows no report. */
export function notesOf({ columns, header, lineGuesses, columnGuesses }: Layout): Note[] {
  return [
    ...lineGuesses.filter(({ line }) => line !== header),
    ...lineGuesses.filter(({ line, isClear }) => line === header && !isClear),
    ...columnGuesses.filter(({ place, isPlain }) => columns[place] && !isPlain),
    ...columnGuesses.filter(({ place }) => !columns[place]),
  ].map(({ note }) => note)
}
