import type { List } from '../../../plugin.js'
import type { Line } from '../clipboard/text-table.js'
import { kindOf } from '../reading/cells.js'
import { languagesAt } from '../reading/languages.js'
import type { Column } from './columns.js'
import { columnNamed, type Form } from './header.js'

/** The field that each of a table's columns goes to. */
export type Assignment = (Column | undefined)[]

export function formOf(columns: Column[], start: number, list: List): Form {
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
    const spread = (used: number[]): Assignment => {
      const fields = openFor(used.length)
      return places.map((i) => fields[used.indexOf(i)])
    }
    const isFitting = (fields: Assignment): boolean =>
      filled.every((i) => fields[i] && fits(lines.findLast(({ cells }) => cells[i])?.cells[i] as string, fields[i]))
    const layouts = [places, places.slice(filled[0]), filled].map(spread)
    const fitting = filled.length < places.length ? layouts.find(isFitting) : undefined
    return fitting ?? spread(places.length > open.length ? filled : places)
  }
  return { columns, openFor, fits, byPlace }
}

/** Headings that name no field take the remaining ones in order. */
export function byHeading(header: Line, body: Line[], { columns, openFor, fits }: Form): Assignment {
  const places = placesIn([header, ...body])
  const firstIn = (i: number): string | undefined => body.find(({ cells }) => cells[i])?.cells[i]
  const named = places.map((i) => columnNamed(header.cells[i] ?? '', columns))
  const assigned = named.map((column, i) => (column?.isOpen && named.indexOf(column) === i ? column : undefined))
  const unnamed = places.filter((i) => !named[i] && (header.cells[i] || firstIn(i)))
  const remaining = openFor(assigned.some(Boolean) ? Infinity : unnamed.length).filter((it) => !assigned.includes(it))

  for (const [n, i] of unnamed.entries()) {
    const [column, cell] = [remaining[0], firstIn(i)]
    if (!column) break
    // Where there are more columns than fields, one gives way that does not fit, or that only numbers the lines.
    const mayGiveWay = unnamed.length - n > remaining.length && header.cells[i] && cell
    const isCounter = i === 0 && body.every(({ cells }, y) => cells[0] === `${y + 1}`)
    if (mayGiveWay && (isCounter || !fits(cell, column))) continue
    assigned[i] = remaining.shift()
  }
  return assigned
}

/** Gives one column a field, or none. The column that had that field gets this one's. */
export function reassigned(assignment: Assignment, place: number, field: Column | undefined): Assignment {
  return assignment.map((it, i) => (i === place ? field : field && it === field ? assignment[place] : it))
}

/** The places of a table's columns, up to the last that is not blank. */
export function placesIn(lines: Line[]): number[] {
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0)
  return Array.from({ length: width }, (_, i) => i)
}
