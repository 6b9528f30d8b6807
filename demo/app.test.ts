// @vitest-environment node
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { createApp } from './app.js'
import { openDatabase } from './database.js'
import { SEED } from './seed.js'
import { loadRecipe, saveRecipe } from './store.js'

const demo = {}
beforeEach(() => {
  demo.database = openDatabase(':memory:')
  saveRecipe(demo.database, SEED)
  demo.before = loadRecipe(demo.database, '1')
  return () => demo.database.close()
})

const SECTION = 'recipe[sections_attributes][0]'
const VALID = `recipe[title]=Changed&${SECTION}[name]=Base`
const request = (path, init) => createApp(demo.database).request(path, init)
const post = (body, headers) =>
  request('/recipes/1', {
    method: 'POST',
    body,
    headers: { origin: 'http://localhost', 'content-type': 'application/x-www-form-urlencoded', ...headers },
  })

test.each([
  ['a post from another site', VALID, { origin: 'https://other.example' }, 403, 'other sites'],
  ['a body over the cap', `${VALID}&recipe[notes]=${'x'.repeat(1_000_000)}`, {}, 413, 'larger than 1 MB'],
  ['JSON', '{}', { 'content-type': 'application/json' }, 415, 'URL-encoded'],
  ['Latin-1', `${VALID}&recipe[notes]=cr%E8me`, {}, 400, 'UTF-8'],
  ['no recipe', 'title=x', {}, 400, 'recipe is missing'],
  ['conflicting shapes', `${VALID}&recipe[title][x]=1`, {}, 400, 'recipe[title][x]'],
  ['an unknown command', `${VALID}&command=fold ${SECTION}`, {}, 400, 'unknown action'],
  ['a command for no row', `${VALID}&command=up recipe[steps_attributes][7]`, {}, 400, 'does not have'],
  ['no section', 'recipe[title]=Changed', {}, 422, 'Keep at least 1'],
  ['a NUL', `${VALID}&recipe[notes]=a%00b`, {}, 422, 'NUL'],
  [
    "another parent's row",
    `${VALID}&${SECTION}[id]=1&${SECTION}[ingredients_attributes][0][id]=4&${SECTION}[ingredients_attributes][0][name]=Mine`,
    {},
    409,
    'value="Mine"',
  ],
])('%s is refused, and nothing is saved', async (_, body, headers, status, text) => {
  const response = await post(body, headers)
  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(text)])
  expect(loadRecipe(demo.database, '1')).toEqual(demo.before)
})

test('an unknown recipe is a 404, and a foreign host name a 403', async () => {
  expect((await request('/recipes/99')).status).toBe(404)
  expect((await request('http://other.example/recipes/1')).status).toBe(403)
})

test('destroying a section takes its ingredients with it', async () => {
  const other = 'recipe[sections_attributes][1]'
  expect((await post(`${VALID}&${other}[id]=1&${other}[_destroy]=1`)).status).toBe(303)
  expect(demo.database.all('SELECT name FROM ingredients').map(({ name }) => name)).toEqual(['Lemons', 'Crème fraîche'])
})

test('a file opens again whole, and one from a later version is refused', () => {
  const folder = mkdtempSync(join(tmpdir(), 'recipes-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = join(folder, 'recipes.sqlite3')
  const first = openDatabase(path)
  saveRecipe(first, SEED)
  first.close()

  const second = openDatabase(path)
  expect(loadRecipe(second, '1')).toEqual(demo.before)
  second.exec('PRAGMA user_version = 99')
  second.close()
  expect(() => openDatabase(path)).toThrow('schema version 99')
})
