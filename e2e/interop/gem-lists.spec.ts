import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pasteInto } from '../support/browser.js'
import { test as base, expect } from '../support/test.js'
import { freePort } from './servers.js'

/** With one thread, because SQLite takes one writer at a time. */
function startServer(port) {
  const options = { cwd: new URL('gem-app', import.meta.url), stdio: ['ignore', 'ignore', 'inherit'] }
  return spawn('puma', ['-q', '-t', '1:1', '-b', `tcp://127.0.0.1:${port}`], options)
}

const rowsIn = (record) => Object.values(record).filter(Array.isArray).flat()
const keysIn = (record) => rowsIn(record).flatMap((row) => [row.key, ...keysIn(row)])

/** Saved rows in their order, as `A*[a b] B`. A `*` marks a record that was there before, and a kind comes as `Quote:A`. */
function outline(rows, before) {
  const describe = (row) => {
    const inner = outline(rowsIn(row), before)
    return `${row.type ? `${row.type}:` : ''}${row.title}${before.includes(row.key) ? '*' : ''}${inner && `[${inner}]`}`
  }
  return rows.map(describe).join(' ')
}

const titled = (...titles) => titles.map((title, i) => ({ title, position: i + 1 }))
const holding = (title, name, rows, others = {}) => ({ title, position: 1, [`${name}_attributes`]: rows, ...others })

const test = base.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const port = await freePort()
      const server = startServer(port)
      const ended = once(server, 'exit')
      const url = `http://127.0.0.1:${port}`
      const status = async () => server.exitCode ?? (await fetch(`${url}/favicon.ico`).catch(() => {}))?.status
      try {
        await expect.poll(status, { timeout: 150_000 }).toBeDefined()
        expect(await status(), 'the app has started').toBe(204)
        await use(url)
      } finally {
        server.kill('SIGINT')
        await ended
      }
    },
    { scope: 'worker' },
  ],

  app: async ({ server, page, ui, errors }, use) => {
    page.on('console', (message) => message.type() === 'warning' && errors.push(message.text()))
    let before = []
    const visit = async (path) => expect((await page.goto(server + path)).status()).toBe(200)
    const submit = async () => {
      const [response] = await Promise.all([
        page.waitForEvent('response', (it) => it.request().method() === 'POST'),
        page.waitForEvent('load'),
        ui.click('Save'),
      ])
      return response
    }
    const app = {
      visit,
      /** What the database held after the last save. */
      saved: undefined,
      /** Saves a trip with these lists, and opens its form. */
      async open(query, lists = {}) {
        const trip = Object.fromEntries(Object.entries(lists).map(([name, rows]) => [`${name}_attributes`, rows]))
        const request = { method: 'POST', headers: { 'content-type': 'application/json' } }
        const body = JSON.stringify({ trip: { title: 'North', ...trip } })
        const seeded = await (await fetch(`${server}/trips/seed`, { ...request, body })).json()
        before = keysIn(seeded)
        await visit(`/trips/${seeded.id}/edit?${new URLSearchParams(query)}`)
      },
      async save(name) {
        const response = await submit()
        expect(response.status()).toBe(200)
        app.saved = await response.json()
        return app.outline(name)
      },
      outline: (name) => outline(app.saved[name], before),
      failToSave: async () => expect((await submit()).status()).toBe(422),
      retitle: async (title, next) => (await ui.row(title)).locator('[name$="[title]"]').first().fill(next),
      shown: () => page.locator('[name$="[title]"]:visible').evaluateAll((all) => all.map((it) => it.value).join(' ')),
      /** Adds each row to the one before it. A step is the button's noun and the new row's title. */
      async descend(parent, ...steps) {
        for (const [i, [noun, title]] of steps.entries()) await ui.add(noun, title, steps[i - 1]?.[1] ?? parent)
      },
    }
    await use(app)
  },
})

const stops = [holding('A', 'activities', titled('a', 'b')), ...titled('A', 'B', 'C').slice(1)]

test('a has_many saves what was added, removed, brought back, moved, dragged and duplicated', async ({ app, ui }) => {
  await app.open({ view: 'stops' }, { stops })
  await ui.add('stop', 'N')
  await ui.click('Remove', 'B')
  await ui.click('Remove', 'C')
  await ui.click('Undo')
  await ui.click('Move down', 'A')
  await ui.settled()
  await (await ui.row('N')).locator('[data-cocooned-trigger=drag]').press('Home')
  await ui.click('Duplicate', 'A')
  expect(await app.save('stops')).toBe('N C* A*[a* b*] A[a b]')
  expect(app.saved.stops.map((it) => it.position)).toEqual([1, 2, 3, 4])
})

for (const [view, form] of [
  ['stops', 'form_with'],
  ['decorated', 'form_for, on a decorator'],
]) {
  test(`two levels, in saved rows and in new ones, with ${form}`, async ({ app, ui }) => {
    await app.open({ view }, { stops })
    await ui.add('activity', 'c', 'A')
    await ui.click('Move up', 'c')
    await ui.click('Remove', 'a')
    await app.descend(undefined, ['stop', 'N'], ['activity', 'n'])
    await ui.add('activity', 'm', 'N')
    await ui.click('Move up', 'm')
    await ui.click('Move up', 'N')
    expect(await app.save('stops')).toBe('A*[c b*] B* N[m n] C*')
  })
}

test('a new parent is saved with its rows, and a blank row knows it', async ({ app, ui }) => {
  await app.visit('/trips/new?view=stops')
  await app.descend(undefined, ['stop', 'N'], ['activity', 'n'])
  await expect((await ui.row('N')).getByLabel('Stop of North')).toHaveValue('N')
  expect(await app.save('stops')).toBe('N[n]')
})

test.describe('a has_one', () => {
  const query = { view: 'plain', name: 'guide' }

  test('is added, once', async ({ app, ui }) => {
    await app.open(query)
    await ui.add('guide', 'New')
    await ui.click('Add guide')
    expect(await app.shown()).toBe('New')
    expect(await app.save('guide')).toBe('New')
  })

  test('is destroyed', async ({ app, ui }) => {
    await app.open(query, { guide: { title: 'Old' } })
    await ui.click('Remove', 'Old')
    expect(await app.save('guide')).toBe('')
  })

  test('is replaced, also across a failed validation', async ({ app, ui }) => {
    await app.open(query, { guide: { title: 'Old' } })
    await ui.click('Remove', 'Old')
    await ui.add('guide', 'invalid')
    await app.failToSave()
    await app.retitle('invalid', 'New')
    expect(await app.save('guide')).toBe('New')
  })
})

for (const [kind, name, noun] of [
  ['a has_many :through', 'people', 'person'],
  ['a polymorphic child', 'notes', 'note'],
]) {
  test(`${kind}, with a partial from another folder and its locals`, async ({ app, ui, page }) => {
    await app.open({ view: 'plain', name }, { [name]: [{ title: 'A' }, { title: 'B' }] })
    await ui.add(noun, 'N')
    await expect(page.getByPlaceholder('Name')).toHaveCount(3)
    await ui.click('Remove', 'A')
    expect(await app.save(name)).toBe('B* N')
  })
}

for (const name of ['steps', 'children']) {
  test(`a tree under :${name} grows four levels deep, in new rows and under saved ones`, async ({ app, ui }) => {
    await app.open({ view: 'nested', name }, { [name]: [holding('A', 'children', titled('B', 'C'))] })
    const steps = (...titles) => titles.map((title) => ['step', title])
    await app.descend(undefined, ...steps('1', '2', '3', '4'))
    await app.descend('B', ...steps('x', 'y', 'z'))
    await ui.add('step', '5', '3')
    await ui.click('Move up', '5')
    await ui.add('step', 'D', 'A')
    expect(await app.save(name)).toBe('A*[B*[x[y[z]]] C* D] 1[2[3[5 4]]]')
  })
}

test('each level of one model gets its own block, and the last has no Add button', async ({ app, ui }) => {
  await app.open({ view: 'menu' })
  await app.descend(undefined, ['step', '1'], ['step', '2'], ['step', '3'])
  await expect((await ui.row('3')).getByRole('button')).toHaveCount(0)
  expect(await app.save('steps')).toBe('1[2[3]]')
})

test('two models that hold each other grow four levels deep', async ({ app }) => {
  await app.open({ view: 'nested', name: 'projects' }, { projects: [holding('P', 'tasks', titled('T'))] })
  const inTurn = (...titles) => titles.map((title, i) => [i % 2 ? 'task' : 'project', title])
  await app.descend(undefined, ...inTurn('1', '2', '3', '4', '5'))
  await app.descend('T', ...inTurn('w', 'x', 'y', 'z'))
  expect(await app.save('projects')).toBe('P*[T*[w[x[y[z]]]]] 1[2[3[4[5]]]]')
})

test("a scoped association's new row is saved with the scope's role", async ({ app, ui }) => {
  await app.open({ view: 'hosts' }, { members: titled('Guest') })
  await ui.add('member', 'Host')
  expect(await app.save('hosts')).toBe('Host')
})

test('a form object keeps its rows and their order across a failed validation', async ({ app, ui }) => {
  await app.open({ view: 'signup' })
  for (const title of ['A', 'B', 'invalid']) await ui.add('guest', title)
  await ui.click('Move up', 'invalid')
  await app.failToSave()
  expect(await app.shown()).toBe('A invalid B')
  await app.retitle('invalid', 'C')
  await ui.click('Remove', 'A')
  await ui.add('guest', 'D')
  expect(await app.save('stops')).toBe('C B D')
})

test('a custom builder serves the rows of a block, at both levels', async ({ app, page }) => {
  await app.open({ view: 'builder' }, { stops: titled('A') })
  await app.descend('A', ['activity', 'a'])
  await app.descend(undefined, ['stop', 'N'], ['activity', 'n'])
  await expect(page.getByLabel('Title').and(page.locator('.labelled'))).toHaveCount(4)
  expect(await app.save('stops')).toBe('A*[a] N[n]')
})

for (const buttons of ['listed', 'bare', 'wrapped together', 'wrapped apart']) {
  test(`kinds of row land above all their buttons, ${buttons}, at every level`, async ({ app, ui, page }) => {
    await app.open({ view: 'blocks', buttons }, { blocks: [{ title: 'A', type: 'Heading', position: 1 }] })
    await ui.add('heading', 'H')
    await ui.add('quote', 'Q')
    for (const parent of ['A', 'Q']) {
      await ui.add('heading', `${parent}1`, parent)
      await ui.add('quote', `${parent}2`, parent)
    }
    await app.descend('Q2', ['heading', 'x'], ['quote', 'y'], ['heading', 'z'])
    await ui.click('Duplicate', 'H')
    const button = '[data-cocooned-trigger=add]'
    await expect(page.locator(`:is(${button}, div:has(> ${button})) ~ [data-cocooned-item]`)).toHaveCount(0)
    await expect(page.locator('blockquote')).toHaveCount(4)
    expect(await app.save('blocks')).toBe(
      'Heading:A*[Heading:A1 Quote:A2] Heading:H Heading:H Quote:Q[Heading:Q1 Quote:Q2[Heading:x[Quote:y[Heading:z]]]]',
    )
  })
}

test('a table takes a paste, and has all its fields in cells', async ({ app, ui, page }) => {
  await app.open({ view: 'table' }, { stops: titled('A', 'B') })
  await ui.click('Add stop')
  await pasteInto(page.locator('[name$="[title]"]').last(), 'Oslo\t2\nBergen\t3')
  await expect(page.locator('tbody > tr')).toHaveCount(4)
  await expect(page.locator('[name*=stops_attributes]:not(td > *)')).toHaveCount(0)
  await ui.click('Move up', 'Oslo')
  await ui.click('Remove', 'A')
  expect(await app.save('stops')).toBe('Oslo B* Bergen')
  expect(app.saved.stops.map((it) => it.nights)).toEqual([2, null, 3])
})

test('a <tbody> keeps its own hidden fields when its last nested row is removed', async ({ app, ui }) => {
  await app.open({ view: 'sections' }, { stops })
  await ui.click('Remove', 'b')
  await ui.add('activity', 'c', 'B')
  await app.descend(undefined, ['stop', 'N'], ['activity', 'n'])
  expect(await app.save('stops')).toBe('A*[a*] B*[c] C* N[n]')
})

test('a failed validation keeps moves by position_field:, removals and new rows', async ({ app, ui }) => {
  await app.open({ view: 'legs' }, { legs: ['A', 'B', 'C'].map((title, i) => ({ title, rank: i + 1 })) })
  await ui.add('leg', 'invalid')
  for (const title of ['C', 'invalid']) await ui.click('Move up', title)
  await ui.click('Remove', 'A')
  const shown = 'C invalid B'
  await expect.poll(app.shown).toBe(shown)
  await app.failToSave()
  await app.failToSave()
  expect(await app.shown()).toBe(shown)
  await app.retitle('invalid', 'N')
  expect(await app.save('legs')).toBe('C* N B*')
})

test("a failed validation keeps two levels, whose fields are in Rails' error wrappers", async ({ app, ui, page }) => {
  await app.open({ view: 'stops' }, { stops })
  await ui.click('Move up', 'b')
  await ui.click('Remove', 'B')
  await app.descend(undefined, ['stop', 'invalid'], ['activity', 'n'])
  await ui.click('Move up', 'invalid')
  await app.failToSave()
  await expect(page.locator('.field_with_errors > input')).toHaveValue('invalid')
  expect(await app.shown()).toBe('A b a invalid n C')
  await app.retitle('invalid', 'N')
  await ui.add('activity', 'm', 'N')
  await ui.click('Duplicate', 'N')
  expect(await app.save('stops')).toBe('A*[b* a*] N[n m] N[n m] C*')
})

test("users' text stays text, in saved rows, in blank ones and in copies", async ({ app, ui, page }) => {
  const text = `</template><script>throw new Error("ran")</script> new_stops $& \\1 '`
  await app.open({ view: 'stops' }, { stops: titled(text) })
  await ui.click('Duplicate', text)
  await expect(page.locator('b').first()).toHaveText(text)
  await ui.add('stop', 'invalid')
  await app.failToSave()
  await app.retitle('invalid', text)
  expect(await app.save('stops')).toBe(`${text}* ${text} ${text}`)
})

test("Cocoon's helpers work beside the gem's, around them and inside them", async ({ app, ui, page }) => {
  await app.open({ view: 'cocoon' }, { stops, legs: [{ title: 'L' }], projects: [holding('P', 'tasks', titled('T'))] })
  const addByCocoon = async (noun, title, parent) => {
    await ui.click(`Add ${noun}`, parent)
    await page.locator('[name$="[title]"]:not([value])').and(page.locator('.nested-fields > *')).last().fill(title)
  }
  await ui.add('leg', 'M')
  await ui.click('Remove', 'L')
  await ui.click('Remove', 'B')
  await ui.click('Remove', 'a')
  await addByCocoon('stop', 'N')
  await ui.add('activity', 'n', 'N')
  await ui.click('Remove', 'T')
  await ui.add('project', 'Q')
  await addByCocoon('task', 'q', 'Q')
  expect(await app.save('legs')).toBe('M')
  expect(['stops', 'projects'].map(app.outline)).toEqual(['A*[b*] C* N[n]', 'P* Q[q]'])
})

test('two forms for one record, each with its scope: and namespace:, keep apart', async ({ app, ui, page }) => {
  await app.open({ view: 'two_forms' })
  await page.getByRole('button', { name: 'Add stop' }).first().click()
  await page.keyboard.type('Draft')
  await app.descend(undefined, ['stop', 'N'], ['activity', 'n'])
  await ui.add('stop', 'M')
  const labelled = (all) => all.map((label) => label.control.value)
  expect(await page.locator('label').evaluateAll(labelled)).toEqual(['Draft', 'N', 'M'])
  expect(await app.save('stops')).toBe('N[n] M')
})

test('models and views in a namespace', async ({ app, ui }) => {
  await app.visit('/shop/orders/new')
  for (const title of ['A', 'B']) await ui.add('line', title)
  await ui.click('Move up', 'B')
  expect(await app.save('lines')).toBe('B A')
})
