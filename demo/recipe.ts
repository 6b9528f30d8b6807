import { type Filter, isDestroyed, Parameters, type Params } from '../src/server/index.js'

export type Kind = 'recipes' | 'sections' | 'ingredients' | 'steps'
export type Field = 'title' | 'notes' | 'name' | 'quantity' | 'unit' | 'text'

/**
 * A recipe or one of its rows, in the shape that the form submits. `lock_version` counts a recipe's saves, and `token`
 * stands for a new one until it has an id.
 */
export type Draft = Partial<Record<Field | 'id' | '_destroy' | 'position' | 'lock_version' | 'token', string>> & {
  [Key in `${Kind}_attributes`]?: Draft[]
}

export const KINDS: Record<Kind, { fields: Field[]; children: Kind[]; min?: number; limit?: number }> = {
  recipes: { fields: ['title', 'notes'], children: ['sections', 'steps'] },
  sections: { fields: ['name'], children: ['ingredients'], min: 1 },
  ingredients: { fields: ['quantity', 'unit', 'name'], children: [], limit: 12 },
  steps: { fields: ['text'], children: ['steps'] },
}

/** How deep steps may be nested. Each level makes their names longer, and the server reads only so much of one. */
export const MAX_STEP_DEPTH = 10
/** The most rows in one recipe, of all kinds. */
export const MAX_ROWS = 1000

export function countRows(row: Draft, kind: Kind = 'recipes'): number {
  const counts = KINDS[kind].children.flatMap((child) => rowsOf(row, child).map((it) => 1 + countRows(it, child)))
  return counts.reduce((sum, count) => sum + count, 0)
}

/** The most rows that a form may post. A recipe that was stored with more can still be edited. */
export function rowLimitFor(stored: Draft): number {
  return Math.max(MAX_ROWS, countRows(stored))
}

export function readRecipe(params: Params): Draft {
  const { fields, children } = KINDS.recipes
  return new Parameters(params)
    .require('recipe')
    .permit('lock_version', 'token', ...fields, ...children.map((it) => filterFor(it))) as Draft
}

function filterFor(kind: Kind): Filter {
  const { fields, children } = KINDS[kind]
  return {
    // A getter, because steps hold steps.
    get [`${kind}_attributes`]() {
      return [['id', '_destroy', 'position', ...fields, ...children.map(filterFor)]] as const
    },
  }
}

export function rowsOf(parent: Draft, kind: Kind): Draft[] {
  parent[`${kind}_attributes`] ??= []
  return parent[`${kind}_attributes`] as Draft[]
}

export function liveRowsOf(parent: Draft, kind: Kind): Draft[] {
  return rowsOf(parent, kind).filter((row) => !isDestroyed(row))
}

/** A copy of a row and its live children, as new records. */
export function copyOf({ id: _, ...row }: Draft, kind: Kind): Draft {
  for (const child of KINDS[kind].children)
    row[`${child}_attributes`] = liveRowsOf(row, child).map((it) => copyOf(it, child))
  return row
}
