import type { List } from '../../../plugin.js'
import { filledByColumn, type Line, MAX_FACTOR_COLUMNS } from '../clipboard/text-table.js'
import { parserFor } from '../reading/cells.js'
import { languagesAt } from '../reading/languages.js'
import { fractionIn, numberIn, OTHER_LANGUAGES } from '../reading/numbers.js'
import type { Column } from './columns.js'
import { columnNamed, type Form } from './header.js'
import { isRival, isSimilar, type UnmatchedColumn } from './similar-headings.js'

/** How many lines are checked to see whether a column holds the lines' totals. */
const SAMPLE_LINES = 20

/** The field that each of a table's columns goes to. */
export type Assignment = (Column | undefined)[]

export function formOf(columns: Column[], start: number, list: List): Form {
  const editable = columns.filter((column) => column.isEditable)
  const fieldsFor: Form['fieldsFor'] = (width) => editable.slice(start + width > editable.length ? 0 : start)
  const languages = languagesAt(list.container)
  const fits: Form['fits'] = (cell, column) =>
    parserFor(column, list)
      .formats([cell], languages)
      .some(({ read }) => read(cell) !== undefined)

  // In "Peg, , 1.5", the blank column is a quantity that stays blank. It is skipped only if the table does not fit with
  // it.
  const byPosition: Form['byPosition'] = (lines) => {
    const places = columnIndices(lines)
    const cellsAt = filledByColumn(lines)
    const filled = places.filter((i) => cellsAt[i])
    const spread = (used: number[]): Assignment => {
      const fields = fieldsFor(used.length)
      const fieldAt = new Map(fields.map((field, n) => [used[n], field]))
      return places.map((i) => fieldAt.get(i))
    }
    const isFitting = (fields: Assignment): boolean =>
      filled.every((i) => fields[i] && fits(cellsAt[i]?.at(-1) as string, fields[i]))
    const layouts = [places, places.slice(filled[0]), filled].map(spread)
    const fitting = filled.length < places.length ? layouts.find(isFitting) : undefined
    return fitting ?? spread(places.length > editable.length ? filled : places)
  }
  return { columns, fieldsFor, fits, byPosition }
}

/** Gives the columns under a header their fields: by name, then by a similar heading, and the rest in order. */
export function byHeading(header: Line, body: Line[], form: Form): Assignment {
  const places = columnIndices([header, ...body])
  const named = places.map((i) => columnNamed(header.cells[i] ?? '', form.columns))
  const firstPlaces = new Map(form.columns.map((column) => [column, named.indexOf(column)]))
  const assigned = named.map((column, i) => (column?.isEditable && firstPlaces.get(column) === i ? column : undefined))
  const cellsAt = filledByColumn(body)
  const unnamed = places
    .map((place) => ({
      place,
      heading: header.cells[place] ?? '',
      cell: cellsAt[place]?.[0],
      hasDigits: !!cellsAt[place]?.some((cell) => /\d/.test(cell)),
    }))
    .filter(({ place, heading, cell }) => !named[place] && (heading || cell))
  const fields = form.fieldsFor(assigned.some(Boolean) ? Infinity : unnamed.length)

  for (const [place, field] of bySimilarity(unnamed, body, form)) if (!assigned.includes(field)) assigned[place] = field
  const left = unnamed.filter(({ place }) => !assigned[place])
  const free = fields.filter((it) => !assigned.includes(it))
  for (const [place, field] of byOrder(left, free, body, form)) assigned[place] = field
  return assigned
}

/** "Price" takes the field "Unit price", if that is the only similar field and no other heading may mean it. */
function bySimilarity(unnamed: UnmatchedColumn[], body: Line[], { columns, fits }: Form): [number, Column][] {
  const editable = columns.filter((column) => column.isEditable)
  return editable.flatMap((field): [number, Column][] => {
    const it = unnamed.find((headed) => isSimilar(headed, field, columns))
    if (!it || editable.some((other) => other !== field && isSimilar(it, other, columns))) return []
    if (unnamed.some((rival) => rival !== it && isRival(rival, it, field, columns))) return []
    const { place, heading, cell } = it
    // "Item" above 1, 2, 3 is not the field "Item name", and "ID" is not "Product id".
    const isIdentifier = field.controls[0].type !== 'number' && (isLineNumbers(place, body) || /^id$/i.test(heading))
    return isIdentifier || isLineTotal(place, unnamed, body) || (cell && !fits(cell, field)) ? [] : [[place, field]]
  })
}

function isLineNumbers(place: number, body: Line[]): boolean {
  return place === 0 && body.every(({ cells }, y) => cells[0] === `${y + 1}`)
}

/** Whether a column is the product of two before it. In "Qty 2, Rate 120, Price 240", the price is no unit price. */
function isLineTotal(place: number, unnamed: UnmatchedColumn[], body: Line[]): boolean {
  const sample = body.slice(0, SAMPLE_LINES).filter(({ cells }) => /\d/.test(cells[place] ?? ''))
  const before = columnIndices(sample).slice(0, Math.min(place, MAX_FACTOR_COLUMNS))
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

/**
 * Gives out the fields in order. If there are too few, it skips a column that does not fit, or a "#" that counts 1, 2,
 * 3.
 */
function byOrder(unnamed: UnmatchedColumn[], fields: Column[], body: Line[], { fits }: Form): [number, Column][] {
  const remaining = [...fields]
  return unnamed.flatMap(({ place, heading, cell }, n): [number, Column][] => {
    const [field] = remaining
    const isSpare = unnamed.length - n > remaining.length
    if (
      !field ||
      (isSpare && heading && cell && (isLineNumbers(place, body) || isWeakFit(cell, field) || !fits(cell, field)))
    )
      return []
    return [[place, remaining.shift() as Column]]
  })
}

/**
 * Cells that fit, but are the first to be skipped: "3/15" may be a day and no fraction, and "Mon 2026-01-05" may stand
 * beside the date that is meant.
 */
function isWeakFit(cell: string, { controls: [{ type }] }: Column): boolean {
  return type === 'number' ? !!fractionIn(cell) : type === 'date' && /^\p{L}+\.?,? \d+[-./]\d+[-./]\d/u.test(cell)
}

/** Gives one column a field, or none. The column that had that field gets this one's. */
export function reassigned(assignment: Assignment, place: number, field: Column | undefined): Assignment {
  return assignment.map((it, i) => (i === place ? field : field && it === field ? assignment[place] : it))
}

/** The indices of a table's columns, up to the last that is not blank. */
export function columnIndices(lines: Line[]): number[] {
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0)
  return Array.from({ length: width }, (_, i) => i)
}
