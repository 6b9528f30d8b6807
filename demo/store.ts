import type { Database } from 'node-sqlite3-wasm'
import { isDestroyed, nestedMany } from '../src/server/index.js'
import { transaction } from './database.js'
import { copyOf, type Draft, KINDS, type Kind, rowsOf } from './recipe.js'

// Table and column names come from KINDS. What people typed only ever travels as a bound value.

export function listRecipes(database: Database): Draft[] {
  return database.all('SELECT CAST(id AS TEXT) AS id, title FROM recipes ORDER BY recipes.id') as Draft[]
}

export function loadRecipe(database: Database, id: string): Draft | undefined {
  return load(database, 'recipes', 'id', id)[0]
}

/** Saves the whole recipe, or nothing. Returns its id. */
export function saveRecipe(database: Database, recipe: Draft, id?: string): string {
  return transaction(database, () => write(database, 'recipes', recipe, id, {}))
}

/** Turns the rows that someone else has deleted into new ones, so that what was typed in them can be saved. */
export function renewLostRows(draft: Draft, stored: Draft, kind: Kind = 'recipes'): void {
  for (const child of KINDS[kind].children) {
    draft[`${child}_attributes`] = rowsOf(draft, child).flatMap((row) => {
      const twin = rowsOf(stored, child).find(({ id }) => id === row.id)
      if (!twin) return isDestroyed(row) ? [] : copyOf(row, child)
      renewLostRows(row, twin, child)
      return row
    })
  }
}

function foreignKey(parent: Kind): string {
  return `${parent.slice(0, -1)}_id`
}

function load(database: Database, kind: Kind, column: string, value: string): Draft[] {
  const { fields, children } = KINDS[kind]
  const order = kind === 'recipes' ? '' : `ORDER BY position, ${kind}.id`
  const sql = `SELECT CAST(id AS TEXT) AS id, ${fields} FROM ${kind} WHERE ${kind}.${column} = ? ${order}`
  const rows = database.all(sql, value) as Draft[]
  for (const row of rows) {
    for (const child of children) row[`${child}_attributes`] = load(database, child, foreignKey(kind), row.id as string)
  }
  return rows
}

function write(
  database: Database,
  kind: Kind,
  row: Draft,
  id: string | undefined,
  extra: Record<string, string | number>,
): string {
  const values = { ...Object.fromEntries(KINDS[kind].fields.map((field) => [field, row[field] ?? ''])), ...extra }
  const columns = Object.keys(values)
  const marks = columns.map(() => '?')
  const bound = Object.values(values)

  if (id) database.run(`UPDATE ${kind} SET (${columns}) = (${marks}) WHERE id = ?`, [...bound, id])
  const savedId = id ?? `${database.run(`INSERT INTO ${kind} (${columns}) VALUES (${marks})`, bound).lastInsertRowid}`
  for (const child of KINDS[kind].children) writeRows(database, child, rowsOf(row, child), foreignKey(kind), savedId)
  return savedId
}

function writeRows(database: Database, kind: Kind, rows: Draft[], column: string, parentId: string): void {
  const ids = database.all(`SELECT id FROM ${kind} WHERE ${column} = ?`, parentId).map(({ id }) => `${id}`)
  const { create, update, destroy } = nestedMany(rows, { key: `${kind}_attributes`, ids, allowDestroy: true })
  const place = (row: Draft): Record<string, string | number> => ({
    [column]: parentId,
    position: Number.parseInt(row.position ?? '', 10) || 0,
  })

  for (const id of destroy) database.run(`DELETE FROM ${kind} WHERE id = ?`, id)
  for (const { id, attributes } of update) write(database, kind, attributes, id, place(attributes))
  for (const attributes of create) write(database, kind, attributes, undefined, place(attributes))
}
