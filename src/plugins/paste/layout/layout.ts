import type { List } from '../../../plugin.js'
import { filledByColumn, filledIn, type Line } from '../clipboard/text-table.js'
import type { MessageParams, Note } from '../messages.js'
import { type Assignment, byHeading, columnIndices, formOf } from './assigning.js'
import type { Column } from './columns.js'
import { columnNamed, type Form } from './header.js'
import { surroundingsOf } from './surroundings.js'

/** The corrections that the person has made in the report, and their answers to questions. */
export interface Decisions {
  /** The lines that are rows, although they look like a header, a title or a total. */
  kept: Line[]
  /** Where the columns under the header go. */
  columns?: Assignment
  /** Where they go while there is no header. */
  places?: Assignment
  /** Whether they chose "Split into columns". */
  isSplit?: boolean
  /** Whether they chose "Use the first line as headings". */
  hasHeader?: boolean
  /** The tags of the formats that they chose, such as "dmy". */
  answers: string[]
}

export const NO_DECISIONS: Decisions = { kept: [], answers: [] }

/** A line that was taken for a header, a title or a total. */
export interface LineGuess {
  line: Line
  note: Note
  /** Whether its cells fit the fields, so that it could be a row. */
  fits: boolean
  /** Whether it is a header whose columns all went to the fields that they name, or to none. */
  isCertain: boolean
}

/** A column that was left out, or did not go to a field that its heading names. */
export interface ColumnGuess {
  place: number
  note: Note
  /** Its heading, or else its first cell. A blank column, or one for a read-only field, has none and gets no select. */
  name?: string
  /** Whether it went to the field in its position, in a table without a header. The report folds that away. */
  isByPosition?: boolean
}

/** Which field each of the table's columns goes to, which lines are rows, and the guesses behind that. */
export interface Layout {
  columns: Assignment
  body: Line[]
  header?: Line
  /** Whether no line looks like a header, so that the person may name one. */
  lacksHeader: boolean
  /** A cell that has no field, and that nobody has chosen to leave out. */
  extraCell?: MessageParams
  lineGuesses: LineGuess[]
  columnGuesses: ColumnGuess[]
}

/**
 * Without a header, the columns begin at the editable field with the index `start`, or at the first if they would not
 * fit. Without `decisions` there is no report, as for `readTable` without `onNote`, so no column or total is left out.
 */
export function layOut(lines: Line[], fields: Column[], start: number, list: List, decisions?: Decisions): Layout {
  const form = formOf(fields, start, list)
  const kept = decisions?.kept ?? []
  const surroundings = surroundingsOf(lines, form, list, { findsTotals: !!decisions, hasHeader: decisions?.hasHeader })
  const header = kept.includes(surroundings.header as Line) ? undefined : surroundings.header
  const body = lines.filter((line) => !surroundings.skipped.has(line) || kept.includes(line))
  const chosen = header ? decisions?.columns : decisions?.places
  const guessed = (): Assignment =>
    header
      ? byHeading(
          header,
          body.filter((line) => !surroundings.skipped.has(line)),
          form,
        )
      : form.byPosition(body)
  // After "Split into columns", a column that does not fit its field is left out, and the person can choose another.
  const settled = chosen ?? (decisions?.isSplit ? withoutMisfits(guessed(), body, form) : undefined)
  const columns = settled ?? guessed()

  const isPlaced = (i: number): boolean =>
    !!columns[i] || i < (settled?.length ?? 0) || !!(decisions && header?.cells[i])
  const isLeftOut = (i: number): boolean => isPlaced(i) && !columns[i]
  const columnGuesses = guessesAt(columns, header, body, form, !!chosen)
  const lineGuesses = [...surroundings.skipped].map((line): LineGuess => {
    const isHeader = line === surroundings.header
    // "Add as a row" may move the columns: they go by position once the header is a row, and a wider line may shift
    // them.
    const isShifting = isHeader || (!header && !settled && line.cells.some((cell, i) => cell && !columns[i]))
    const own = isShifting ? form.byPosition([line, ...body]) : columns
    const fits = (cell: string, i: number): boolean =>
      own[i] ? form.fits(cell, own[i]) : own === columns && isPlaced(i)
    const key = kept.includes(line) ? 'pasteKeptRow' : isHeader ? 'pasteHeader' : 'pasteSkippedRow'
    return {
      line,
      note: [key, { row: line.number, value: filledIn(line).join(', ') }],
      fits: line.cells.every((cell, i) => !cell || fits(cell, i)),
      isCertain: line === header && !columnGuesses.some(({ place }) => columns[place]),
    }
  })
  const extraCell = extraCellIn(body, isPlaced)
  // An invoice's unused line has only its total of 0.00, in a column that is left out.
  const rows = body.filter((line) => kept.includes(line) || line.cells.some((cell, i) => cell && !isLeftOut(i)))
  return { columns, body: rows, header, lacksHeader: !surroundings.header, extraCell, lineGuesses, columnGuesses }
}

function withoutMisfits(columns: Assignment, body: Line[], { fits }: Form): Assignment {
  const lastIn = (i: number): string | undefined => body.findLast(({ cells }) => cells[i])?.cells[i]
  return columns.map((column, i) => (column && fits(lastIn(i) ?? '', column) ? column : undefined))
}

function extraCellIn(body: Line[], isPlaced: (place: number) => boolean): MessageParams | undefined {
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
  return columnIndices(header ? [header, ...body] : body).flatMap((place): ColumnGuess | [] => {
    const [field, heading = ''] = [columns[place], header?.cells[place]]
    const named = columnNamed(heading, form.columns)
    if (field && field === named) return []
    // A heading that names a read-only field is no guess.
    const name = named?.isEditable === false ? '' : heading || cellsAt[place]?.[0]
    const key = field ? 'pasteAssigned' : name || heading ? 'pasteSkippedColumn' : 'pasteSkippedBlank'
    if (field && !header && !name) return []
    const note: Note = [key, { column: place + 1, value: name || heading, field: field?.names[0] ?? '' }]
    return { place, note, name: name || undefined, isByPosition: !!field && !header && !areChosen }
  })
}

/** What was left out or guessed, for a caller that shows no report. */
export function notesOf({ columns, header, lineGuesses, columnGuesses }: Layout): Note[] {
  return [
    ...lineGuesses.filter(({ line }) => line !== header),
    ...lineGuesses.filter(({ line, isCertain }) => line === header && !isCertain),
    ...columnGuesses.filter(({ place, isByPosition }) => columns[place] && !isByPosition),
    ...columnGuesses.filter(({ place }) => !columns[place]),
  ].map(({ note }) => note)
}
