// @vitest-environment node
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { contentOf } from './conflicts.js'
import { openDatabase } from './database.js'
import { SEED } from './seed.js'
import { loadRecipe, saveRecipe } from './store.js'

function newPath() {
  const folder = mkdtempSync(join(tmpdir(), 'recipes-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return join(folder, 'recipes.sqlite3')
}

function using(path, work) {
  const database = openDatabase(path)
  try {
    return work(database)
  } finally {
    database.close()
  }
}
const contentIn = (path, id = '1') => using(path, (database) => contentOf(loadRecipe(database, id)))

test('a file opens again whole, and one from a later version is refused', () => {
  const path = newPath()
  using(path, (database) => saveRecipe(database, SEED))
  expect(contentIn(path)).toBe(contentOf(SEED))
  using(path, (database) => database.exec('PRAGMA user_version = 99'))
  expect(() => openDatabase(path)).toThrow('schema version 99')
})

test('a file that release 0.1.0 wrote opens whole, and takes a save', () => {
  const path = newPath()
  copyFileSync('demo/fixtures/version-1.sqlite3', path)
  expect(contentIn(path)).toBe(contentOf(SEED))
  expect(contentIn(path, '2')).toBe(
    contentOf({ title: '日本語 "🍋"', notes: 'a\r\nb', sections_attributes: [{ name: 'All' }] }),
  )

  using(path, (database) => saveRecipe(database, { ...loadRecipe(database, '2'), title: 'Changed' }, '2'))
  expect(using(path, (database) => loadRecipe(database, '2'))).toMatchObject({ title: 'Changed', lock_version: '1' })
})

test.each(['SIGKILL', 'SIGHUP'])('a save that %s cuts off leaves the old recipe, whole', async (signal) => {
  const path = newPath()
  using(path, (database) => saveRecipe(database, SEED))
  const size = statSync(path).size

  // The save is too large for SQLite's cache, so it writes to the file long before it commits.
  const save = `import { openDatabase } from './demo/database.ts'
    import { saveRecipe } from './demo/store.ts'
    const steps = Array.from({ length: 200_000 }, () => ({ text: 'x'.repeat(500) }))
    saveRecipe(openDatabase(process.argv[1]), { title: 'New', steps_attributes: steps }, '1')`
  const saver = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', save, path], {
    stdio: 'inherit',
  })
  onTestFinished(() => saver.kill('SIGKILL'))
  await vi.waitUntil(() => statSync(path).size > size, { timeout: 100_000, interval: 5 })
  saver.kill(signal)
  await once(saver, 'exit')

  expect(existsSync(`${path}-journal`)).toBe(true)
  expect(contentIn(path)).toBe(contentOf(SEED))
})
