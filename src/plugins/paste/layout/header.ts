import { filledByColumn, filledIn, type Line, MAX_TITLE_LINES } from '../clipboard/text-table.js'
import { takesText } from '../reading/cells.js'
import { lettersAndDigits, withoutAccents, wordsIn } from '../words.js'
import type { Column } from './columns.js'

/** How many lines may stand above a header if they have labels, such as "Employee:". */
const MAX_LABELLED_LINES = 8
const LABEL = /[:：]$/
const LETTER = /\p{L}/u
export const YEAR = /^(19|20)\d\d$/
/**
 * A cell that looks like a heading, such as "Cost". A size such as XL, a code such as A1, or an amount such as "pinch"
 * does not.
 */
const HEADING_LIKE = /^(\p{Lu}\D{2,}|\p{Lo}\D*)$/u
const DATE = /\d[-./]\d{1,2}[-./]\d|^[^\p{L}\n]*\p{L}.*\d{4}|\d月/mu
/** What people write for a value that they lack. "Pending" and "Missing" may well head a column. */
const NO_VALUE =
  wordsIn(`tbd,tba,tbc,t.b.d,t.b.a,t.b.c,todo,n/a,n.a,n/d,n.d,n/c,nan,null,nil,none,unknown,not known,not available,not applicable,
  to be determined,to be confirmed,to be announced,on request,poa,k.a,k. a,unbekannt,auf anfrage,inconnu,à définir,desconocido,
  por definir,desconhecido,a definir,sconosciuto,da definire,onbekend,n.v.t,n.t.b,nieznany,brak danych,未定,不明,未知,待定`)
/** A spreadsheet's errors, such as `#N/A` and `#DIV/0!`. */
const ERROR = /^(NA|#(N\/?[ADV]|Н\/Д|.+[!?]))$/

/** The fields of the row that is pasted into, and how cells fit them. */
export interface Form {
  columns: Column[]
  /** The editable fields from the focused one on, or all of them if a table of this width would not fit there. */
  fieldsFor(width: number): Column[]
  /** The field that each of the table's columns would go to without a header. */
  byPosition(lines: Line[]): (Column | undefined)[]
  fits(cell: string, column: Column): boolean
}

/** The column that a heading names. One that can be filled comes first. */
export function columnNamed(heading: string, columns: Column[]): Column | undefined {
  const word = lettersAndDigits(heading)
  const named = columns.filter(({ names }) => word && names.some((name) => lettersAndDigits(name) === word))
  const editable = named.filter((column) => column.isEditable)
  return editable.length > 1
    ? editable.find(({ names }) => lettersAndDigits(names[0] ?? '') === word)
    : (editable[0] ?? named[0])
}

/** The index of the header among the lines, or -1. */
export function headerIn(lines: Line[], form: Form): number {
  const top = lines.slice(0, MAX_LABELLED_LINES + 1)
  const named = top.findIndex((line) => fieldsNamedIn(line, form) > 1)
  const above = top.slice(0, Math.max(named, 0))
  // In a table whose rows begin "Age:", "Name:", "Town:", the line "Name:, City" is a row, although it names two
  // fields.
  const isAmongLabels = (at: number): boolean => lines.slice(at, at + 2).some(hasLoneLabel)
  const isAbove = (line: Line): boolean => mayBeTitle(line) || isLabelled(line)
  if (above.some(isLabelled) && above.every(isAbove) && !isAmongLabels(named)) return named
  const isGrouped = named > 0 && named <= MAX_TITLE_LINES + 1 && namesGroups(top[named - 1] as Line, top[named] as Line)
  if (isGrouped && above.slice(0, -1).every(isAbove) && !isAmongLabels(named)) return named

  for (const [at, line] of lines.slice(0, MAX_TITLE_LINES + 1).entries()) {
    // "Host:, Ann" may be the first row. So the line below it is a header only if it names a field.
    const mayFollow = lines.slice(0, at).every(mayBeTitle) || (fieldsNamedIn(line, form) > 0 && !isAmongLabels(at))
    if (mayFollow && isHeaderAt(at, lines, form)) return at
    if (!isAbove(line)) break
  }
  return -1
}

function isHeaderAt(at: number, lines: Line[], form: Form): boolean {
  const line = lines[at] as Line
  const filled = filledIn(line)
  const known = fieldsNamedIn(line, form)
  if (known > 1 || (at === 0 && known === filled.length)) return true

  const below = lines.slice(at + 1)
  // A title is narrower than the header below it.
  const isWidest = lines.slice(0, at).every((title) => filledIn(title).length < filled.length)
  const isLoneTitle = filled.length === 1 && !!below[0] && filledIn(below[0]).length > 1 && known === 0
  return below.length > 0 && isWidest && !isLoneTitle && isLikelyHeader(line, below, known > 0, form)
}

function fieldsNamedIn(line: Line, { columns }: Form): number {
  return filledIn(line).filter((cell) => columnNamed(cell, columns)?.isEditable).length
}

function isLabelled(line: Line): boolean {
  return LABEL.test(filledIn(line)[0] ?? '')
}

/** "Employee:, Dana" has one label. "Item:, Cost:" has two, and is a header. */
function hasLoneLabel(line: Line): boolean {
  return isLabelled(line) && filledIn(line).length > 1 && filledIn(line).filter((cell) => LABEL.test(cell)).length === 1
}

/** One cell, or a few with a date among them. */
function mayBeTitle(line: Line): boolean {
  const filled = filledIn(line)
  return filled.length === 1 || (filled.length <= 3 && filled.some((cell) => DATE.test(cell)))
}

/**
 * Whether a line names groups of columns, as "Size" does above "Width" and "Height". It has words or years, and fewer
 * than the header.
 */
function namesGroups(line: Line, header: Line): boolean {
  const names = new Set(filledIn(line))
  const isName = (cell: string): boolean => (LETTER.test(cell) && !cell.includes('@')) || YEAR.test(cell)
  return filledIn(line).length > 1 && names.size < filledIn(header).length && [...names].every(isName)
}

function isNoValue(cell: string): boolean {
  return ERROR.test(cell) || NO_VALUE.includes(withoutAccents(cell).replace(/^[([]|(?<![)\].?])[)\].?]+$/g, ''))
}

function isLikelyHeader(line: Line, below: Line[], namesField: boolean, form: Form): boolean {
  if (line.isHeading) return true
  if (line.cells.some((cell) => isNoValue(cell) && !columnNamed(cell, form.columns))) return false
  const { byPosition, fits } = form
  const columns = byPosition([line, ...below])
  const isData = (cell: string, i: number): boolean => {
    const column = columns[i]
    return !LETTER.test(cell) || cell.includes('@') || (!!column && !takesText(column) && fits(cell, column))
  }
  if (line.cells.some((cell, i) => cell && cell !== '#' && isData(cell, i))) return false

  // Text fields would also take "Salt, pinch" above "Flour, 200" as a row. So each cell has to look like a heading.
  const isAllCaptions = columns.every(
    (it, at) => !it || line.cells[at] === '#' || HEADING_LIKE.test(line.cells[at] ?? ''),
  )
  const cellsAt = filledByColumn(below)
  const isAboveNumbers = (cell: string, i: number): boolean => {
    const [column, cells] = [columns[i], cellsAt[i] ?? []]
    if (!cell || cells.length === 0 || !cells.every((it) => /\p{Nd}/u.test(it))) return false
    if (column && !takesText(column)) return !/\d/.test(cell) && fits(cells[0] as string, column)
    return isAllCaptions && !cells.some((it) => LETTER.test(it))
  }
  return namesField || line.cells.some(isAboveNumbers)
}
