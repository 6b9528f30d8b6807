// @vitest-environment node
import { beforeEach, expect, test } from 'vitest'
import { createApp } from './app.js'
import { contentOf } from './conflicts.js'
import { openDatabase, query } from './database.js'
import { SEED } from './seed.js'
import { listRecipes, loadRecipe, saveRecipe } from './store.js'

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
const post = (body, headers, id = 1) =>
  request(`/recipes/${id}`, {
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
  expect(query(demo.database, 'SELECT name FROM ingredients').map(({ name }) => name)).toEqual([
    'Lemons',
    'Crème fraîche',
  ])
})

/** The fields of a page, as its form would post them. */
async function fieldsOf(response) {
  const inputs = [...(await response.text()).matchAll(/<input [^>]*?name="(recipe[^"]+)"(?:[^>]*? value="([^"]*)")?/g)]
  return new URLSearchParams(inputs.flatMap(([, name, value = '']) => (name.includes('[new_') ? [] : [[name, value]])))
}
const open = async (id = 1) => fieldsOf(await request(`/recipes/${id}`))
const withIngredients = (fields, ...names) =>
  `${fields}${names.map((name, i) => `&${SECTION}[ingredients_attributes][${100 + i}][name]=${name}&${SECTION}[ingredients_attributes][${100 + i}][position]=${100 + i}`).join('')}`
const ingredients = () =>
  loadRecipe(demo.database, '1').sections_attributes[0].ingredients_attributes.map(({ name }) => name)

test("a second tab's save is a 409 that keeps what was typed, shows the first tab's rows, and can be saved", async () => {
  const fields = await open()
  expect((await post(withIngredients(fields, 'First'))).status).toBe(303)
  const stale = await post(withIngredients(fields, 'Second'))
  expect([stale.status, ingredients().slice(3)]).toEqual([409, ['First']])
  expect((await post(await fieldsOf(stale))).status).toBe(303)
  expect(ingredients().slice(3)).toEqual(['Second', 'First'])
})

test.each([['with'], ['without']])('two tabs cannot pass the limit, %s a version', async (which) => {
  const fields = await open()
  if (which === 'without') fields.delete('recipe[lock_version]')
  expect((await post(withIngredients(fields, ...'abcdefgh'))).status).toBe(303)
  const second = await post(withIngredients(fields, ...'ijklmnop'))
  expect([second.status, await second.text()]).toEqual([409, expect.stringContaining('Keep at most 12')])
  expect(ingredients()).toHaveLength(11)
})

test('a double click on Save stores new rows once', async () => {
  const body = withIngredients(await open(), 'Salt')
  const [first, second] = [await post(body), await post(body)]
  expect([first.status, second.status, await second.clone().text()]).toEqual([
    303,
    409,
    expect.stringContaining('Already saved'),
  ])
  expect((await post(await fieldsOf(second))).status).toBe(303)
  expect(ingredients().slice(3)).toEqual(['Salt'])
})

test('a double click on Save stores a new recipe once', async () => {
  const body = `${await open('new')}&${VALID}`
  const [first, second] = [await post(body, {}, 'new'), await post(body, {}, 'new')]
  expect([first.status, second.status, await second.text()]).toEqual([
    303,
    409,
    expect.stringContaining('action="/recipes/2"'),
  ])
  expect(listRecipes(demo.database)).toHaveLength(2)
})

test('a command may name its place by a field prefix', async () => {
  const response = await post(`${await open()}&command=down ${SECTION}`)
  expect((await fieldsOf(response)).get(`${SECTION}[name]`)).toBe('Filling')
})

test('a stale save shows the stored value beside each that differs, also in a row that it would remove', async () => {
  const [first, second] = [await open(), await open()]
  const [flour, butter] = [0, 1].map((i) => `${SECTION}[ingredients_attributes][${i}]`)
  first.set(`${flour}[name]`, '<Rye>')
  first.set(`${butter}[quantity]`, '125')
  second.set('recipe[title]', 'Mine')
  second.set(`${butter}[_destroy]`, '1')
  await post(first)
  const stale = await post(second)
  const notes = [...(await stale.clone().text()).matchAll(/Stored now: <q dir="auto">(.*?)</g)].map(([, text]) => text)
  expect(notes).toEqual(['Lemon tart', '&#60;Rye&#62;', '125'])
  const fields = await fieldsOf(stale)
  expect(['recipe[title]', `${flour}[name]`, `${butter}[_destroy]`].map((name) => fields.get(name))).toEqual([
    'Mine',
    'Flour',
    'false',
  ])
})

const FILLING = 'recipe[sections_attributes][1]'
const step = (...indices) => `recipe${indices.map((i) => `[steps_attributes][${i}]`).join('')}`
const ingredient = (i) => `${SECTION}[ingredients_attributes][${i}]`
const remove = (row) => ({ [`${row}[_destroy]`]: '1' })
const swap = (a, b) => ({ [`${a}[position]`]: '2', [`${b}[position]`]: '1' })
const add = (row, field, text, position = 9) => ({ [`${row}[${field}]`]: text, [`${row}[position]`]: position })
const [KEPT, ADDED, REMOVED] = [/^You removed this/, /^Added elsewhere/, /^Removed elsewhere/]
const stored = () => contentOf(loadRecipe(demo.database, '1'))

/** Two tabs open the recipe, and each saves its changes. Returns the second one's page, and the notes on it. */
async function saveInTurn(...changes) {
  const fields = Object.fromEntries(await open())
  const [first, second] = changes.map((it) => new URLSearchParams({ ...fields, ...it }))
  expect((await post(first)).status).toBe(303)
  const page = await post(second)
  expect(page.status).toBe(409)
  const notes = [...(await page.clone().text()).matchAll(/<p class="rival">(.*?)<\/p>/g)]
  return { page, notes: notes.map(([, note]) => note.replace(/<.*?>/g, '')) }
}

test.each([
  ['a new ingredient', add(`${FILLING}[ingredients_attributes][9]`, 'name', 'Sugar'), remove(FILLING), [KEPT, ADDED]],
  ['a new step two levels down', add(step(0, 1, 9), 'text', 'An hour'), remove(step(0)), [KEPT, ADDED]],
  [
    'a new step below two removed ones',
    add(step(0, 1, 9), 'text', 'An hour'),
    { ...remove(step(0)), ...remove(step(0, 1)) },
    [KEPT, KEPT, ADDED],
  ],
])('a stale removal that would take %s with it is held, and marked', async (_, first, second, expected) => {
  const { page, notes } = await saveInTurn(first, second)
  expect(notes).toEqual(expected.map((it) => expect.stringMatching(it)))
  const before = stored()
  expect((await post(await fieldsOf(page))).status).toBe(303)
  expect(stored()).toBe(before)
})

test.each([
  ['an edit inside a removed section', { [`${ingredient(0)}[name]`]: 'Rye' }, remove(SECTION), [KEPT, /now: Rye/]],
  ['an edit inside a removed step', { [`${step(0, 1)}[text]`]: 'Rest' }, remove(step(0)), [KEPT, /now: Rest/]],
  ['a removed ingredient', remove(ingredient(1)), {}, [REMOVED]],
  ['a removed section, with its two ingredients', remove(FILLING), {}, [REMOVED, REMOVED, REMOVED]],
  ['a removed sub-step', remove(step(0, 1)), {}, [REMOVED]],
  ['moved ingredients', swap(ingredient(0), ingredient(1)), {}, [/order: Cold butter, Flour, Egg yolk$/]],
  ['moved sub-steps', swap(step(0, 0), step(0, 1)), {}, [/order: Chill it, Rub/]],
  [
    'moved sections and steps',
    { ...swap(SECTION, FILLING), ...swap(step(0), step(1)) },
    {},
    [/order: Filling, Pastry$/, /order: Fill, and bake/],
  ],
  ['nothing for a row that both tabs removed', remove(FILLING), { ...remove(FILLING), ...remove(step(1)) }, []],
])('a stale save marks %s', async (_, first, second, expected) => {
  expect((await saveInTurn(first, second)).notes).toEqual(expected.map((it) => expect.stringMatching(it)))
})

test("a stale save leaves another tab's new rows in their places, and its own harmless removal stands", async () => {
  const first = {
    ...add(ingredient(7), 'name', 'Salt', -2),
    ...add(ingredient(8), 'name', 'Sugar', -1),
    ...add(ingredient(9), 'name', 'Water'),
  }
  const { page } = await saveInTurn(first, remove(ingredient(1)))
  expect((await post(await fieldsOf(page))).status).toBe(303)
  expect(ingredients()).toEqual(['Salt', 'Sugar', 'Flour', 'Egg yolk', 'Water'])
})

test('too many rows get a short refusal, unless the stored recipe has as many', async () => {
  const steps = (count) => Array.from({ length: count }, (_, i) => `&recipe[steps_attributes][${i}][text]=x`).join('')
  const response = await post(VALID + steps(18_000))
  const page = await response.text()
  expect([response.status, page, page.length < 2000]).toEqual([413, expect.stringContaining('at most 1000 rows'), true])

  const id = saveRecipe(demo.database, { ...SEED, steps_attributes: Array(1200).fill({ text: 'x' }) })
  expect((await post(await open(id), {}, id)).status).toBe(303)
})

test('without JavaScript, no step is added below the deepest level', async () => {
  const stepsAfterAdding = async (depth) => {
    const name = `recipe${'[steps_attributes][0]'.repeat(depth)}`
    const fields = await fieldsOf(await post(`${VALID}&${name}[text]=x&command=add ${name}[steps_attributes]`))
    return [...fields.keys()].filter((key) => key.endsWith('[text]')).length
  }
  expect([await stepsAfterAdding(9), await stepsAfterAdding(10)]).toEqual([10, 10])
})
