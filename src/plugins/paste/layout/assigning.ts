import type { List } from '../../../plugin.js'
import { filledByColumn, type Line, MAX_FACTORS } from '../clipboard/text-table.js'
import { kindOf } from '../reading/cells.js'
import { languagesAt } from '../reading/languages.js'
import { fractionIn, numberIn, OTHER_LANGUAGES } from '../reading/numbers.js'
import type { Column } from './columns.js'
import { columnNamed, type Form } from './header.js'
import { type Headed, isNear, isRival } from './likeness.js'

/** So many lines show what a column is. */
const SAMPLE = 20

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
    const cellsAt = filledByColumn(lines)
    const filled = places.filter((i) => cellsAt[i])
    const spread = (used: number[]): Assignment => {
      const fields = openFor(used.length)
      const fieldAt = new Map(fields.map((field, n) => [used[n], field]))
      return places.map((i) => fieldAt.get(i))
    }
    const isFitting = (fields: Assignment): boolean =>
      filled.every((i) => fields[i] && fits(cellsAt[i]?.at(-1) as string, fields[i]))
    const layouts = [places, places.slice(filled[0]), filled].map(spread)
    const fitting = filled.length < places.length ? layouts.find(isFitting) : undefined
    return fitting ?? spread(places.length > open.length ? filled : places)
  }
  return { columns, openFor, fits, byPlace }
}

/** Gives the columns under a header their fields: by name, then by likeness, and the rest in order. */
export function byHeading(header: Line, body: Line[], form: Form): Assignment {
  const places = placesIn([header, ...body])
  const named = places.map((i) => columnNamed(header.cells[i] ?? '', form.columns))
  const firstPlaces = new Map(form.columns.map((column) => [column, named.indexOf(column)]))
  const assigned = named.map((column, i) => (column?.isOpen && firstPlaces.get(column) === i ? column : undefined))
  const cellsAt = filledByColumn(body)
  const unnamed = places
    .map((place) => ({
      place,
      heading: header.cells[place] ?? '',
      cell: cellsAt[place]?.[0],
      hasDigits: !!cellsAt[place]?.some((cell) => /\d/.test(cell)),
    }))
    .filter(({ place, heading, cell }) => !named[place] && (heading || cell))
  const fields = form.openFor(assigned.some(Boolean) ? Infinity : unnamed.length)

  for (const [place, field] of byLikeness(unnamed, body, form)) if (!assigned.includes(field)) assigned[place] = field
  const left = unnamed.filter(({ place }) => !assigned[place])
  const free = fields.filter((it) => !assigned.includes(it))
  for (const [place, field] of byOrder(left, free, body, form)) assigned[place] = field
  return assigned
}

/** A heading takes the field that it is near, if no other heading is near that, and no other field near the heading. */
function byLikeness(unnamed: Headed[], body: Line[], { columns, fits }: Form): [number, Column][] {
  const open = columns.filter((column) => column.isOpen)
  return open.flatMap((field): [number, Column][] => {
    const it = unnamed.find((headed) => isNear(headed, field, columns))
    if (!it || open.some((other) => other !== field && isNear(it, other, columns))) return []
    if (unnamed.some((rival) => rival !== it && isRival(rival, it, field, columns))) return []
    const { place, heading, cell } = it
    // "No." may head the lines' numbers, and "ID" those of their own records.
    const isLabel = field.controls[0].type !== 'number' && (isCounter(place, body) || /^id$/i.test(heading))
    return isLabel || isLineTotal(place, unnamed, body) || (cell && !fits(cell, field)) ? [] : [[place, field]]
  })
}

function isCounter(place: number, body: Line[]): boolean {
  return place === 0 && body.every(({ cells }, y) => cells[0] === `${y + 1}`)
}

/** Whether a column is the product of two before it. Then it is no unit price or weight, but one of those is. */
function isLineTotal(place: number, unnamed: Headed[], body: Line[]): boolean {
  const sample = body.slice(0, SAMPLE).filter(({ cells }) => /\d/.test(cells[place] ?? ''))
  const before = placesIn(sample).slice(0, Math.min(place, MAX_FACTORS))
  const factors = before.filter((a) => unnamed.some((it) => it.place === a))
  const pairs = factors.flatMap((a) => before.flatMap((b) => (a === b ? [] : [[a, b]])))
  return OTHER_LANGUAGES.some((language) => {
    const numbers = sample.map(({ cells }) => cells.map((cell) => numberIn(cell, language)))
    const isProduct = (pair: number[]): boolean => {
      const lines = numbers.map((line) => [...pair, place].map((i) => line[i]))
      return (
        lines.every(([a = 0, b = 0, total = 0]) => Math.abs(a * b - total) < 0.01) &&
        lines.some(([a, b, total]) => total !== a && total !== b)
      )
    }
    return pairs.some(isProduct)
  })
}

/** Where there are more columns than fields, one gives way that does not fit, or that only numbers the lines. */
function byOrder(unnamed: Headed[], fields: Column[], body: Line[], { fits }: Form): [number, Column][] {
  const remaining = [...fields]
  return unnamed.flatMap(({ place, heading, cell }, n): [number, Column][] => {
    const [field] = remaining
    const isSpare = unnamed.length - n > remaining.length
    if (
      !field ||
      (isSpare && heading && cell && (isCounter(place, body) || isDoubtful(cell, field) || !fits(cell, field)))
    )
      return []
    return [[place, remaining.shift() as Column]]
  })
}

/** 3/15 may be a day and 1/2 a size. A date behind its weekday may stand beside the plain one. */
function isDoubtful(cell: string, { controls: [{ type }] }: Column): boolean {
  return type === 'number' ? !!fractionIn(cell) : type === 'date' && /^\p{L}+\.?,? \d+[-./]\d+[-./]\d/u.test(cell)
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
