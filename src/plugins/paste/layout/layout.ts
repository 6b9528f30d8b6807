import type { List } from '../../../plugin.js'
import { filledIn, type Line } from '../clipboard/text-table.js'
import { type Facts, type Key, PasteError, say } from '../messages.js'
import { kindOf } from '../reading/cells.js'
import { languagesAt } from '../reading/languages.js'
import type { Column } from './columns.js'
import { columnNamed, type Form, headerIn } from './header.js'
import { totalsIn } from './totals.js'

/** Which field each of the table's columns goes to, and the lines that are rows. */
export interface Layout {
  columns: (Column | undefined)[]
  body: Line[]
  /** What was left out or guessed, for the person. */
  notes: string[]
}

type Note = (key: Key, facts: Facts) => void

/**
 * Without a header, the table's columns begin at the open column `start`, or else at the first. Unless somebody `hearsNotes`,
 * no column or total is left out. Throws a `PasteError` for a cell that has no field.
 */
export function layOut(lines: Line[], columns: Column[], start: number, list: List, hearsNotes: boolean): Layout {
  const form = formOf(columns, start, list)
  const totals = hearsNotes ? totalsIn(lines, say(list, 'pasteTotal'), languagesAt(list.container)) : []
  const table = lines.filter((line) => !totals.includes(line))
  const at = headerIn(table, form)
  const [header, body] = [table[at], table.slice(at + 1)]

  const notes: string[] = []
  const note: Note = (key, facts) => void notes.push(say(list, key, facts))
  for (const line of [...table.slice(0, Math.max(at, 0)), ...totals]) note('pasteSkippedRow', factsOf(line))
  const assigned = header ? byHeading(header, body, form, note) : form.byPlace(body)

  for (const i of placesIn(table.slice(Math.max(at, 0))).filter((it) => !assigned[it])) {
    const [heading, line] = [header?.cells[i], body.find(({ cells }) => cells[i])]
    if (line && !(heading && hearsNotes)) {
      throw new PasteError(list, 'pasteColumn', { row: line.number, column: i + 1, value: line.cells[i] as string })
    }
    note(heading ? 'pasteSkippedColumn' : 'pasteSkippedBlank', { column: i + 1, value: heading ?? '' })
  }
  return { columns: assigned, body, notes }
}

function formOf(columns: Column[], start: number, list: List): Form {
  const open = columns.filter((column) => column.isOpen)
  const openFor: Form['openFor'] = (width) => open.slice(start + width > open.length ? 0 : start)
  const languages = languagesAt(list.container)
  const fits: Form['fits'] = (cell, column) =>
    kindOf(column, list)
      .readings([cell], languages)
      .some(({ read }) => read(cell) !== undefined)

  // A blank column may stand for a field that stays blank. It is passed over only if the table does not fit with it.
  const byPlace: Form['byPlace'] = (lines) => {
    const places = placesIn(lines)
    const filled = places.filter((i) => lines.some(({ cells }) => cells[i]))
    const spread = (used: number[]): (Column | undefined)[] => {
      const fields = openFor(used.length)
      return places.map((i) => fields[used.indexOf(i)])
    }
    const isFitting = (fields: (Column | undefined)[]): boolean =>
      filled.every((i) => fields[i] && fits(lines.findLast(({ cells }) => cells[i])?.cells[i] as string, fields[i]))
    const layouts = [places, places.slice(filled[0]), filled].map(spread)
    const fitting = filled.length < places.length ? layouts.find(isFitting) : undefined
    return fitting ?? spread(places.length > open.length ? filled : places)
  }
  return { columns, openFor, fits, byPlace }
}

/** Headings that name no field take the remaining ones in order. */
function byHeading(header: Line, body: Line[], { columns, openFor, fits }: Form, note: Note): (Column | undefined)[] {
  const places = placesIn([header, ...body])
  const firstIn = (i: number): string | undefined => body.find(({ cells }) => cells[i])?.cells[i]
  const named = places.map((i) => columnNamed(header.cells[i] ?? '', columns))
  const assigned = named.map((column, i) => (column?.isOpen && named.indexOf(column) === i ? column : undefined))
  const unnamed = places.filter((i) => !named[i] && (header.cells[i] || firstIn(i)))
  const remaining = openFor(assigned.some(Boolean) ? Infinity : unnamed.length).filter((it) => !assigned.includes(it))
  if (unnamed.length > 0 && remaining.length > 0) note('pasteHeader', factsOf(header))

  for (const [n, i] of unnamed.entries()) {
    const [column, cell] = [remaining[0], firstIn(i)]
    if (!column) break
    // Where there are more columns than fields, one gives way that does not fit, or that only numbers the lines.
    const mayGiveWay = unnamed.length - n > remaining.length && header.cells[i] && cell
    const isCounter = i === 0 && body.every(({ cells }, y) => cells[0] === `${y + 1}`)
    if (mayGiveWay && (isCounter || !fits(cell, column))) continue
    assigned[i] = remaining.shift()
    note('pasteAssigned', { column: i + 1, field: column.names[0] ?? '' })
  }
  return assigned
}

/** The places of a table's columns, up to the last that is not blank. */
function placesIn(lines: Line[]): number[] {
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0)
  return Array.from({ length: width }, (_, i) => i)
}

function factsOf(line: Line): Facts {
  return { row: line.number, value: filledIn(line).join(', ') }
}
