import { type Draft, type Field, KINDS, type Kind, liveRowsOf } from './recipe.js'

/** The messages for each row, by field or list. */
export type Errors = Map<Draft, Partial<Record<Field | Kind, string>>>

export const REQUIRED: Field[] = ['title', 'name', 'text']
/** Digits of any script, with the signs of decimals, fractions and ranges. */
const QUANTITY = /^[\p{N}\s.,٫/⁄–-]*$/u

export function validate(row: Draft, kind: Kind = 'recipes', errors: Errors = new Map()): Errors {
  const fail = (key: Field | Kind, message: string): void => {
    errors.set(row, { ...errors.get(row), [key]: message })
  }
  for (const field of KINDS[kind].fields) {
    const value = row[field] ?? ''
    if (REQUIRED.includes(field) && !value.trim()) fail(field, 'Fill this in.')
    if (field === 'quantity' && !QUANTITY.test(value)) fail(field, 'Use a number, such as 2, 0.5 or ½.')
    // The database driver would cut the text off there.
    if (value.includes('\0')) fail(field, 'Take out the invisible NUL character.')
  }
  for (const child of KINDS[kind].children) {
    const { min = 0, limit = Infinity } = KINDS[child]
    const rows = liveRowsOf(row, child)
    if (rows.length < min) fail(child, `Keep at least ${min}.`)
    if (rows.length > limit) fail(child, `Keep at most ${limit}.`)
    for (const it of rows) validate(it, child, errors)
  }
  return errors
}
