import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'libsql'
import { CONDA_PACKAGES } from '../../scripts/conda.js'
import { follow, installIn } from '../support/guide.js'
import { run } from '../support/package.js'
import { test as base, expect } from '../support/test.js'
import { PYTHON_BIN, serve } from './servers.js'

const PIP = /^pip install (.*)\n/m
const STOPS = ['1 Oslo', '2 Bergen', '3 Alta']

/** `open` follows the guide, with some of its code replaced, and opens a first trip that has the STOPS. */
const test = base.extend({
  guide: async ({ page, ui }, use) => {
    const app = test.info().outputPath('app')
    let server = null
    let database = null
    const save = () => Promise.all([page.waitForEvent('load'), ui.click('Save')])
    const create = async (...titles) => {
      await page.goto(`${server.url}/trips/new`)
      await page.getByLabel('Name').fill('North')
      for (const title of titles) await ui.add('', title)
      await save()
    }
    const stored = (trip = 1) =>
      database
        .prepare('select id, title from stop where trip_id = ? or trip_id is null order by position')
        .all([trip])
        .map(({ id, title }) => `${id} ${title}`)
    const open = async (...changes) => {
      mkdirSync(app, { recursive: true })
      installIn(app)
      follow('docs/flask.md', 'From an empty folder', app, (text) => {
        expect(CONDA_PACKAGES.python).toEqual(expect.arrayContaining(PIP.exec(text)[1].split(' ')))
        for (const [from] of changes) expect(text).toContain(from)
        return changes.reduce((result, [from, to]) => result.replace(from, to), text.replace(PIP, ''))
      })
      server = await serve(app, (port) => [`${PYTHON_BIN}/flask`, 'run', '--port', port])
      database = new Sqlite(join(app, 'instance/trips.sqlite3'))
      database.exec(`insert into trip values (1, 'North');
        insert into stop values (1, 1, 'Oslo', 1), (2, 1, 'Bergen', 2), (3, 1, 'Alta', 3)`)
      await page.goto(`${server.url}/trips/1`)
    }
    await page.route('**/favicon.ico', (route) => route.fulfill())
    await use({ open, create, save, stored })
    database?.close()
    await server?.stop()
  },
})

const titles = (page) => page.getByLabel('Title').evaluateAll((all) => all.map((it) => it.value))

test('Flask and WTForms have the versions that the guide names', () => {
  const script = 'from importlib.metadata import version; print(version("flask"), version("wtforms"))'
  expect(run('.', `${PYTHON_BIN}/python3`, '-c', script)).toMatch(/^3\.\S+ 3\./)
})

test('each row is saved in its own record, after a removal in the middle, a move and a failed validation', async ({
  guide,
  page,
  ui,
}) => {
  await guide.open()
  await ui.click('Remove', 'Bergen')
  await guide.save()
  expect(guide.stored()).toEqual(['1 Oslo', '3 Alta'])

  await ui.click('Up', 'Alta')
  for (const title of ['Bodø', ' ']) await ui.add('', title)
  await ui.click('Remove', 'Oslo')
  await ui.click('Up', ' ')
  await guide.save()
  expect([await titles(page), guide.stored()]).toEqual([
    ['Alta', ' ', 'Bodø'],
    ['1 Oslo', '3 Alta'],
  ])
  await expect(await ui.row(' ')).toContainText('This field is required.')

  await ui.click('Remove', ' ')
  await ui.add('', 'Vardø')
  await ui.click('Up', 'Bodø')
  expect(await titles(page)).toEqual(['Bodø', 'Alta', 'Vardø'])
  await guide.save()
  expect(guide.stored()).toEqual(['4 Bodø', '3 Alta', '5 Vardø'])

  for (const title of await titles(page)) await ui.click('Remove', title)
  await guide.save()
  expect(guide.stored()).toEqual([])
})

test('a new trip keeps the order of more than ten rows', async ({ guide, page }) => {
  const letters = [...'ABCDEFGHIJKL']
  await guide.open()
  await guide.create(...letters)
  expect([await titles(page), guide.stored(2)]).toEqual([letters, letters.map((it, i) => `${i + 4} ${it}`)])
})

test("a row with the id of another trip's stop becomes a new stop", async ({ guide, page }) => {
  await guide.open()
  await guide.create('Rome')
  await page.locator('[name=stops-0-id]').evaluate((field) => field.setAttribute('value', '2'))
  await guide.save()
  expect([guide.stored(1), guide.stored(2)]).toEqual([STOPS, ['5 Rome']])
})

test('a form whose session has ended says so, and keeps its rows for the next save', async ({ guide, page, ui }) => {
  await guide.open()
  await ui.click('Remove', 'Bergen')
  await page.context().clearCookies()
  await guide.save()
  await expect(page.locator('form')).toContainText('CSRF')
  expect(guide.stored()).toEqual(STOPS)
  await guide.save()
  expect(guide.stored()).toEqual(['1 Oslo', '3 Alta'])
})

test.describe('populate_obj', () => {
  const POPULATE_OBJ = ['    populate(form, trip)', '    form.populate_obj(trip)']

  test('writes into the wrong records after a removal or a move', async ({ guide, ui }) => {
    await guide.open(POPULATE_OBJ, ['    id = HiddenField()\n', ''])
    await ui.click('Remove', 'Bergen')
    await guide.save()
    expect(guide.stored()).toEqual(['1 Oslo', '2 Alta'])
    await ui.click('Up', 'Alta')
    await guide.save()
    expect(guide.stored()).toEqual(['1 Alta', '2 Oslo'])
  })

  test('fails where the rows have ids', async ({ guide, page, ui }) => {
    const showErrors = ['db.init_app(app)', '$&\napp.register_error_handler(500, lambda e: repr(e.original_exception))']
    await guide.open(POPULATE_OBJ, showErrors)
    await ui.click('Remove', 'Bergen')
    await guide.save()
    await expect(page.locator('body')).toContainText('IntegrityError')
    expect(guide.stored()).toEqual(STOPS)
  })
})
