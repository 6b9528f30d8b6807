import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { condaPrefix } from '../../scripts/conda.js'
import { follow, installIn } from '../support/guide.js'
import { expect, test } from '../support/test.js'
import { freePort } from './servers.js'

const DOTNET_ROOT = join(condaPrefix('dotnet'), 'lib/dotnet')
const DOTNET = join(DOTNET_ROOT, 'dotnet')
const NO_SOURCES = '<configuration><packageSources><clear /></packageSources></configuration>'
/** By these, a test sets and reads what the guide's store holds. */
const ROUTES = `app.MapGet("/stored", () => Trips.Models.Store.Trip);
app.MapPut("/stored", (Trips.Models.Trip trip) => Trips.Models.Store.Trip = trip);`
const BASICS = ['From an empty app', 'The models', 'Saving by id', 'A row']

const edit = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')))

/** Makes one app for the tests of a `describe`: from a project template, through these headings of the guide. */
function serve(template, headings, adapt = String) {
  const app = {}
  test.describe.configure({ mode: 'default' })

  test.beforeAll(async () => {
    test.setTimeout(600_000)
    app.home = mkdtempSync(join(tmpdir(), 'cocooned-'))
    const cwd = join(app.home, 'Trips')
    const env = {
      ...process.env,
      DOTNET_ROOT,
      DOTNET_CLI_HOME: app.home,
      DOTNET_CLI_TELEMETRY_OPTOUT: 'true',
      DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: 'true',
      DOTNET_NOLOGO: 'true',
      DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
      ASPNETCORE_ENVIRONMENT: 'Development',
    }
    const dotnet = (...parameters) => {
      try {
        execFileSync(DOTNET, parameters, { cwd: app.home, env, encoding: 'utf8' })
      } catch (error) {
        throw new Error(`${error.message}\n${error.stdout}`)
      }
    }
    writeFileSync(join(app.home, 'NuGet.Config'), NO_SOURCES)
    dotnet('new', template, '-n', 'Trips', '--no-restore', '--no-update-check')
    installIn(cwd)
    edit(join(cwd, 'Program.cs'), (text) => text.replaceAll('\r', '').replace('app.Run();', `${ROUTES}\n$&`))
    for (const heading of headings) follow('docs/aspnet.md', heading, cwd, adapt)
    dotnet('build', 'Trips', '--disable-build-servers', '-p:RunAnalyzers=false')

    app.url = `http://127.0.0.1:${await freePort()}`
    app.server = spawn(DOTNET, ['bin/Debug/net10.0/Trips.dll', '--urls', app.url], { cwd, env, stdio: 'ignore' })
    await expect(() => fetch(`${app.url}/stored`)).toPass()
  })

  test.afterAll(async () => {
    if (app.server?.kill()) await once(app.server, 'exit')
    rmSync(app.home, { recursive: true })
  })

  return {
    async open(page, ...stops) {
      await page.request.put(`${app.url}/stored`, { data: { stops } })
      await page.goto(`${app.url}/Trip`)
      await page.evaluate(() => new Promise((resolve) => jQuery(resolve)))
    },

    /** Returns the stored stops, as `id title`, with their lines. The ids that a test gives begin at 900. */
    async save(page) {
      await Promise.all([page.waitForEvent('load'), press(page, 'Save')])
      const { stops } = await (await page.request.get(`${app.url}/stored`)).json()
      const ids = stops.flatMap(({ id, lines = [] }) => [id, ...lines.map((line) => line.lineId)])
      expect(ids, 'no two rows are one record').toEqual([...new Set(ids)])
      const named = (id, text) => `${id < 900 ? 'new' : id} ${text}`
      return stops.map(({ id, title, lines = [] }) =>
        [named(id, title), ...lines.map((line) => named(line.lineId, line.text))].join(', '),
      )
    },
  }
}

/** By the keyboard, because a message that appears on blur moves the buttons from under the pointer. */
const press = (scope, name) => scope.getByRole('button', { name }).last().press('Enter')
const stops = (page) => page.locator('div[data-cocooned-item]:not([data-cocooned-removed])')
const field = (page, index, label) => stops(page).nth(index).getByLabel(label, { exact: true })
const messages = (page) =>
  stops(page).evaluateAll((rows) =>
    rows.map((row) => [...row.querySelectorAll('[data-valmsg-for]')].map((it) => it.textContent).join('')),
  )
const list = (page, act) =>
  page.evaluate(`(${act})(Cocooned.getInstance(document.querySelector('form>[data-cocooned-container]')))`)

async function add(scope, name, text) {
  await press(scope, `Add a ${name}`)
  await scope.locator(':focus').fill(text)
}

const REQUIRED = 'The Title field is required.'
const MISMATCH = "'EmailAgain' and 'Email' do not match."
const stop = (id, title, more = {}) => ({ id, title, email: `${title}@x.no`, emailAgain: `${title}@x.no`, ...more })
const THREE = [stop(901, 'Oslo'), stop(902, 'Bergen'), stop(903, 'Bodø')]

test.describe('MVC', () => {
  const { open, save } = serve('mvc', [
    ...[...BASICS, 'The form', 'Two levels'],
    ...['Validation in the browser', 'Copying and dragging a row', 'Check boxes'],
  ])

  test('rows on two levels are stored by id, after removals in the middle', async ({ page }) => {
    const lines = ['Bus', 'Ferry', 'Train'].map((text, i) => ({ lineId: 911 + i, text }))
    await open(page, THREE[0], THREE[1], stop(903, 'Bodø', { lines }))
    await press(stops(page).nth(1), 'Remove stop')
    await press(stops(page).nth(1).locator('p').nth(1), 'Remove line')
    await add(stops(page).nth(1), 'line', 'Taxi')
    await add(page, 'stop', 'Alta')
    for (const text of ['Sled', 'Skis']) await add(stops(page).nth(2), 'line', text)
    expect(await save(page)).toEqual([
      '901 Oslo',
      '903 Bodø, 911 Bus, 913 Train, new Taxi',
      'new Alta, new Sled, new Skis',
    ])
  })

  test('a nested list with a plain container needs no options', async ({ page }) => {
    await page.route('**/Trip', async (route) => {
      if (route.request().method() !== 'GET') return route.continue()
      const response = await route.fetch()
      const body = (await response.text()).replace(/data-cocooned-options='.*?'/g, 'data-cocooned-container')
      await route.fulfill({ response, body })
    })
    await open(page, THREE[0])
    for (const text of ['Bus', 'Ferry']) await add(stops(page).first(), 'line', text)
    expect(await save(page)).toEqual(['901 Oslo, new Bus, new Ferry'])
  })

  test('the first row of an empty form is validated in the browser', async ({ page }) => {
    await open(page)
    await add(page, 'stop', '')
    await page.route('**/Trip', (route) => route.abort(), { times: 1 })
    await press(page, 'Save')
    await expect.poll(() => messages(page)).toEqual([REQUIRED])
    await page.unroute('**/Trip')
    await field(page, 0, 'Title').fill('Oslo')
    expect(await save(page)).toEqual(['new Oslo'])
  })

  test('new and copied rows are validated in the browser, on both levels', async ({ page }) => {
    await open(page, THREE[0])
    await press(page, 'Copy stop')
    await field(page, 1, 'Email').fill('other@x.no')
    await add(stops(page).first(), 'line', '')
    await add(page, 'stop', '')
    expect(await page.evaluate(() => jQuery('form').valid())).toBe(false)
    expect(await messages(page)).toEqual(['The Text field is required.', MISMATCH, REQUIRED])
  })

  test("after a renumbering, no row is compared with another's email", async ({ page }) => {
    await open(page, ...THREE)
    await press(stops(page).first(), 'Remove stop')
    await list(page, (it) => it.move(it.items[1], 0))
    expect(await save(page)).toEqual(['903 Bodø', '902 Bergen'])
  })

  test('messages stay with their rows through a removal, an undo and a move', async ({ page }) => {
    await open(page, ...THREE)
    await field(page, 0, 'Title').fill('')
    await field(page, 2, 'Email again').fill('typo')
    await press(page, 'Save')
    await expect.poll(() => messages(page)).toEqual([REQUIRED, '', MISMATCH])
    for (const [act, expected] of [
      [(it) => it.remove(it.items[0]), ['', MISMATCH]],
      [(it) => it.undo(), [REQUIRED, '', MISMATCH]],
      [(it) => it.move(it.items[2], 0), [MISMATCH, REQUIRED, '']],
    ]) {
      await list(page, act)
      expect(await messages(page)).toEqual(expected)
      expect(await page.evaluate(() => jQuery('form').valid())).toBe(false)
      expect(await messages(page)).toEqual(expected)
    }
    await field(page, 0, 'Email again').fill('Bodø@x.no')
    await field(page, 1, 'Title').fill('Moss')
    expect(await save(page)).toEqual(['903 Bodø', '901 Moss', '902 Bergen'])
  })

  test('a rule that the page has added follows its field', async ({ page }) => {
    await open(page, ...THREE)
    await field(page, 1, 'Title').evaluate((it) =>
      jQuery(it).rules('add', { maxlength: 2, messages: { maxlength: 'Long' } }),
    )
    await press(stops(page).first(), 'Remove stop')
    await press(page, 'Save')
    await expect.poll(() => messages(page)).toEqual(['Long', ''])
  })

  /** Gives each row a field that the guide's model lacks. `#` stands for the row's path. */
  const addToRows = (page, name, attributes) =>
    page.evaluate((html) => {
      const list = Cocooned.getInstance(document.querySelector('form>[data-cocooned-container]'))
      for (const { item, path } of list.rows) item.insertAdjacentHTML('beforeend', html.replaceAll('#', path.text))
      list.refresh()
    }, `<input name="#.${name}" aria-label="${name}" data-val="true" ${attributes}><span data-valmsg-for="#.${name}" data-valmsg-replace="true"></span>`)

  test("a radio button's message stays with its row", async ({ page }) => {
    await open(page, THREE[0], THREE[1])
    await addToRows(page, 'Kind', 'type="radio" data-val-required="Choose"')
    await field(page, 1, 'Kind').evaluate((it) => jQuery(it).valid())
    await list(page, (it) => it.move(it.items[1], 0))
    await page.evaluate(() => jQuery('form').valid())
    expect(await messages(page)).toEqual(['Choose', 'Choose'])
    await field(page, 1, 'Kind').check()
    await page.evaluate(() => jQuery('form').valid())
    expect(await messages(page)).toEqual(['Choose', ''])
  })

  test('a remote rule asks with the fields of its own row', async ({ page }) => {
    await open(page, ...THREE)
    await page.route('**/check?*', (route) => route.fulfill({ json: true }))
    const rule =
      'data-val-remote="Taken" data-val-remote-url="/check" data-val-remote-additionalfields="*.Code,*.Title"'
    await addToRows(page, 'Code', `value="x" ${rule}`)
    await press(stops(page).first(), 'Remove stop')
    const [request] = await Promise.all([
      page.waitForRequest(/check.*Stops%5B0%5D\.Title=Bergen/),
      field(page, 0, 'Code').evaluate((it) => jQuery(it).valid()),
    ])
    expect([...new URL(request.url()).searchParams.keys()]).toEqual(['Stops[0].Code', 'Stops[0].Title'])
  })

  test('a copy is a new record, and so are its lines, whose key is LineId', async ({ page }) => {
    await open(page, stop(901, 'Oslo', { lines: [{ lineId: 911, text: 'Bus' }] }))
    await press(page, 'Copy stop')
    const keys = await page.locator('[name$=Id]').evaluateAll((all) => all.map((it) => it.value))
    expect(keys).toEqual(['901', '911', '0', '0'])
    expect(await save(page)).toEqual(['901 Oslo, 911 Bus', 'new Oslo, new Bus'])
  })
})

test.describe('Razor Pages, with a flag', () => {
  const { open, save } = serve('webapp', [...BASICS, 'Razor Pages', 'Removing by a flag'], (text) =>
    text.replaceAll('Views/Trip/Index', 'Pages/Trip').replaceAll('Views/', 'Pages/'),
  )
  const flags = (page) => page.locator('[name$=Deleted]:enabled').evaluateAll((all) => all.map((it) => it.value))

  test('False is in view, and a removal is sent as True', async ({ page }) => {
    await open(page, ...THREE)
    await expect(stops(page).filter({ visible: true })).toHaveCount(3)
    await field(page, 1, 'Title').fill('')
    await press(stops(page).nth(1), 'Remove stop')
    for (const title of ['Moss', 'Alta']) await add(page, 'stop', title)
    await press(stops(page).nth(2), 'Remove stop')
    expect(await flags(page)).toEqual(['False', 'True', 'False', 'False'])
    expect(await save(page)).toEqual(['901 Oslo', '903 Bodø', 'new Alta'])
  })

  test('a removed row stays removed through a failed validation on the server, and can be restored', async ({
    page,
  }) => {
    await open(page, ...THREE)
    await press(stops(page).first(), 'Remove stop')
    await field(page, 0, 'Title').fill('')
    await Promise.all([page.waitForEvent('load'), page.evaluate(() => document.querySelector('form').submit())])
    expect(await messages(page)).toEqual([REQUIRED, ''])
    await field(page, 0, 'Title').fill('Voss')
    await list(page, (it) => it.restore(document.querySelector('[data-cocooned-removed]')))
    expect(await flags(page)).toEqual(['False', 'False', 'False'])
    expect(await save(page)).toEqual(['901 Oslo', '902 Voss', '903 Bodø'])
  })

  test('an invalid removed row that stays in view does not block the submit', async ({ page }) => {
    await open(page, ...THREE)
    await page.evaluate(() => Cocooned.configure({ keepRemoved: true }))
    await field(page, 0, 'Title').fill('')
    await press(stops(page).first(), 'Remove stop')
    expect(await save(page)).toEqual(['902 Bergen', '903 Bodø'])
  })
})
