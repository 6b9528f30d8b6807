import sqlite, { type Database } from 'node-sqlite3-wasm'

/** Entry N takes the schema from version N to N + 1. A released entry never changes. */
const MIGRATIONS = [
  `CREATE TABLE recipes (id INTEGER PRIMARY KEY AUTOINCREMENT, title TEXT NOT NULL, notes TEXT NOT NULL);
   CREATE TABLE sections (
     id INTEGER PRIMARY KEY AUTOINCREMENT, position INTEGER NOT NULL, name TEXT NOT NULL,
     recipe_id INTEGER NOT NULL REFERENCES recipes ON DELETE CASCADE);
   CREATE TABLE ingredients (
     id INTEGER PRIMARY KEY AUTOINCREMENT, position INTEGER NOT NULL,
     quantity TEXT NOT NULL, unit TEXT NOT NULL, name TEXT NOT NULL,
     section_id INTEGER NOT NULL REFERENCES sections ON DELETE CASCADE);
   CREATE TABLE steps (
     id INTEGER PRIMARY KEY AUTOINCREMENT, position INTEGER NOT NULL, text TEXT NOT NULL,
     recipe_id INTEGER REFERENCES recipes ON DELETE CASCADE,
     step_id INTEGER REFERENCES steps ON DELETE CASCADE,
     CHECK ((recipe_id IS NULL) <> (step_id IS NULL)));
   CREATE INDEX sections_by_recipe ON sections (recipe_id);
   CREATE INDEX ingredients_by_section ON ingredients (section_id);
   CREATE INDEX steps_by_recipe ON steps (recipe_id);
   CREATE INDEX steps_by_step ON steps (step_id);`,
]

export function openDatabase(path: string): Database {
  const database = new sqlite.Database(path)
  database.exec('PRAGMA foreign_keys = ON')
  const version = Number(database.get('PRAGMA user_version')?.user_version)
  if (version > MIGRATIONS.length) {
    database.close()
    throw new Error(
      `${path} has schema version ${version}, and this demo only knows ${MIGRATIONS.length}. Update the demo`,
    )
  }
  MIGRATIONS.slice(version).forEach((sql, i) => {
    transaction(database, () => database.exec(`${sql}; PRAGMA user_version = ${version + i + 1}`))
  })
  return database
}

export function transaction<Result>(database: Database, work: () => Result): Result {
  database.exec('BEGIN IMMEDIATE')
  try {
    const result = work()
    database.exec('COMMIT')
    return result
  } catch (error) {
    if (database.inTransaction) database.exec('ROLLBACK')
    throw error
  }
}
