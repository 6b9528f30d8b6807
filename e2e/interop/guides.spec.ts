import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import Sqlite from 'libsql'
import { IN_TRIXIE, TRIXIE_ROOT } from '../../scripts/trixie.js'
import { pasteInto } from '../support/browser.js'
import { follow, installIn } from '../support/guide.js'
import { installed } from '../support/installed.js'
import { test as base, expect } from '../support/test.js'
import { DJANGOS, freePort, withPrograms } from './servers.js'

const edit = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')))

const UNUSED = 'bundle git javascript bootsnap listen spring test action-mailer action-mailbox action-text action-cable'

function prepareRails(app, ...headings) {
  execSync(`rails new . ${UNUSED.replace(/\S+/g, '--skip-$&')}`, { cwd: app })
  // Only Debian's gems are here.
  edit(join(app, 'Gemfile'), (text) => text.replace(/^\s*gem '(?!rails'|sqlite3|puma).*/gm, ''))
  const offline = (code) =>
    code.replace('git: "/path/to/cocooned-ts"', `path: "${resolve('rails')}"`).replace('bundle install', '$& --local')
  for (const heading of ['Install the gem', 'A form with rows', ...headings])
    follow('docs/rails.md', heading, app, offline)

  const guide = readFileSync('docs/rails.md', 'utf8')
  const [, older, newer] = /Write `(params.+?)` in place of `(.+?)`/.exec(guide)
  for (const file of readdirSync(join(app, 'app/controllers')).filter((it) => it.endsWith('s_controller.rb'))) {
    const [model] = file.split('s_')
    const [from, to] = [newer, older].map((it) => it.replace('trip', model))
    edit(join(app, 'app/controllers', file), (text) => text.replace(from, to))
  }
}

const RAILS = {
  stops: ['db/development.sqlite3', 'stops'],
  prepare: (app) => prepareRails(app),
  command: (port) => ['bin/rails', 'server', '-b', '127.0.0.1', '-p', port],
}

/** A system with PHP: the folder for its apps, and the words that run PHP in one of them. */
const HOST = { folder: tmpdir(), php: () => ['php'] }
const TRIXIE = {
  folder: join(TRIXIE_ROOT, 'tmp'),
  php: (app) => [...IN_TRIXIE, 'env', '-C', app.slice(TRIXIE_ROOT.length), 'php'],
}

const servedBy = ({ folder, php }) => ({
  folder,
  command: (port, app) => [...php(app), '-q', '-S', `127.0.0.1:${port}`, '-t', 'public'],
  version: async (url) => (await fetch(url)).headers.get('x-framework'),
})

const symfonyOn = (system, adapt = String) => ({
  ...servedBy(system),
  stops: ['var/app.sqlite3', 'Stop'],
  prepare(app) {
    cpSync('e2e/interop/guides/symfony.php', join(app, 'public/index.php'))
    follow('docs/symfony.md', 'From an empty app', app, adapt)
  },
})

const laravelOn = (system) => ({
  ...servedBy(system),
  stops: ['storage/app.sqlite3', 'stops'],
  prepare(app) {
    for (const path of ['artisan', 'public/index.php']) cpSync('e2e/interop/guides/laravel.php', join(app, path))
    follow('docs/laravel.md', 'From an empty app', app, (text) =>
      text.replace(/^php /gm, `${system.php(app).join(' ')} `),
    )
  },
})

/** `prepare` takes an empty folder through the server's guide, and `command` serves it. It stores its `stops` in a file's table. */
const GUIDES = {
  Rails: RAILS,
  'long-form Rails': { ...RAILS, prepare: (app) => prepareRails(app, 'The long form') },
  ...Object.fromEntries(
    DJANGOS.map(([version, bin]) => [
      `Django ${version}`,
      {
        stops: ['db.sqlite3', 'trips_stop'],
        prepare(app) {
          follow('docs/django.md', 'From an empty project', app, withPrograms(bin))
          expect(`${execSync(`${bin}/python3 manage.py version`, { cwd: app })}`).toMatch(new RegExp(`^${version}\\.`))
        },
        command: (port) => [`${bin}/python3`, 'manage.py', 'runserver', '--noreload', `127.0.0.1:${port}`],
      },
    ]),
  ),
  'Symfony 5.4': symfonyOn(HOST, (text) => text.replace('Attribute\\Route;', 'Annotation\\Route;')),
  'Symfony 6.4': symfonyOn(TRIXIE),
  'Laravel 8': laravelOn(HOST),
  'Laravel 10': laravelOn(TRIXIE),
}

/** `open` follows a guide in a new folder, and opens the form for a new trip. It returns the folder. */
const test = base.extend({
  open: async ({ page }, use) => {
    let app = null
    const { PATH } = process.env
    // Debian's Django is for Debian's Python.
    process.env.PATH = `/usr/bin:${PATH}`
    let server = null
    await page.route('**/favicon.ico', (route) => route.fulfill())
    await use(async ({ prepare, command, folder = tmpdir() }) => {
      app = mkdtempSync(join(folder, 'cocooned-'))
      installIn(app)
      prepare(app)
      const port = await freePort()
      const [program, ...parameters] = command(port, app)
      server = spawn(program, parameters, { cwd: app, stdio: 'ignore' })
      await expect(() => fetch(`http://127.0.0.1:${port}/trips/new`)).toPass()
      await page.goto(`http://127.0.0.1:${port}/trips/new`)
      return app
    })
    process.env.PATH = PATH
    if (server?.kill()) await once(server, 'exit')
    if (app) rmSync(app, { recursive: true })
  },
})

for (const [name, guide] of Object.entries(GUIDES)) {
  test(`the guide takes an empty ${name} app to a saved form, through a failed validation and from any positions`, async ({
    open,
    page,
    ui,
  }) => {
    const titles = () =>
      page
        .getByLabel('Title')
        .filter({ visible: true })
        .evaluateAll((all) => all.map((it) => it.value))
    const save = async (name) => {
      await page.getByLabel('Name').fill(name)
      await Promise.all([page.waitForEvent('load'), ui.click('Save')])
    }
    const app = await open(guide)
    if (guide.version) expect(await guide.version(page.url())).toContain(`${name}.`)
    for (const title of ['Oslo', 'Bergen']) await ui.add('', title)
    await save('North')
    expect([page.url(), await titles()]).toEqual([expect.stringContaining('/trips/1'), ['Oslo', 'Bergen']])

    await ui.add('', 'Bodø')
    await ui.click('Up', 'Bodø')
    await ui.click('Remove', 'Oslo')
    await save(' ')
    await expect(page.locator('form')).toContainText(/blank|required/)
    await ui.add('', 'Alta')
    await save('North')
    await page.reload()
    expect(await titles()).toEqual(['Bodø', 'Bergen', 'Alta'])

    const [file, table] = guide.stops
    const database = new Sqlite(join(app, file))
    for (const [position, isMoved] of [
      ['id * 10', false],
      ['0', false],
      ['7', true],
      ['id * 10', true],
    ]) {
      database.exec(`update ${table} set position = ${position}`)
      await page.reload()
      const title = `From ${position}, ${isMoved ? 'moved' : 'last'}`
      await ui.add('', title)
      if (isMoved) await ui.click('Up', title)
      const shown = await titles()
      await save('North')
      const stored = database.prepare(`select title from ${table} order by position, id desc`).all()
      expect([await titles(), stored.map((it) => it.title)]).toEqual([shown, shown])
    }
    database.close()
  })
}

test("the Rails guide's form grows by a second level, a has_one and uploads", async ({ open, page, ui }) => {
  const prepare = (app) => prepareRails(app, 'Two levels', 'has_one', 'File uploads with Active Storage')
  const database = new Sqlite(join(await open({ ...RAILS, prepare }), RAILS.stops[0]))
  const stored = (query) =>
    database
      .prepare(query)
      .raw()
      .all()
      .map((row) => row.join(' '))
  const save = async (name) => {
    await page.getByLabel('Name').fill(name)
    await Promise.all([page.waitForEvent('load'), ui.click('Save')])
  }

  await ui.add('stop', 'Oslo')
  await ui.add('activity', 'Opera', 'Oslo')
  await ui.add('stop', 'Bergen')
  for (const label of ['Fish', 'Rain']) await ui.add('activity', label, 'Bergen')
  await page
    .getByLabel('Ticket')
    .last()
    .setInputFiles({ name: 'train.txt', mimeType: 'text/plain', buffer: Buffer.from('1') })
  await ui.click('Up', 'Bergen')
  await ui.add('guide', '0100')
  await save('North')
  await expect(await ui.row('Bergen')).toContainText('train.txt')
  await ui.click('Remove activity', 'Bergen')
  await save('North')
  expect(
    stored('select title, label from stops join activities on stop_id = stops.id order by stops.position'),
  ).toEqual(['Bergen Fish', 'Oslo Opera'])
  await expect(await ui.row('Bergen')).toContainText('train.txt')
  expect(stored('select phone from guides')).toEqual(['0100'])

  await ui.click('Remove guide')
  await ui.add('guide', '0101')
  await save(' ')
  await expect(page.getByLabel('Phone')).toHaveValue('0101')
  await ui.click('Remove guide')
  await save('North')
  expect(stored('select phone from guides')).toEqual([])
  database.close()
})

test("the Rails guide's invoice takes a paste, a copy and a move, and keeps errors with their lines", async ({
  open,
  page,
  ui,
}) => {
  const prepare = (app) => prepareRails(app, 'An invoice table')
  const database = new Sqlite(join(await open({ ...RAILS, prepare }), RAILS.stops[0]))
  const save = () => Promise.all([page.waitForEvent('load'), ui.click('Save')])
  const button = (name) => page.getByRole('button', { name, exact: true })
  const lines = () =>
    page
      .locator('tbody>tr:visible')
      .evaluateAll((all) => all.map((it) => it.querySelector('input')?.value ?? it.textContent.trim()))
  await page.goto(page.url().replace('trips', 'invoices'))
  await pasteInto(page.getByLabel('Product'), 'Tent\t0\t120\nPegs\t12\t0.50\nRope\t0\t4')
  await save()
  const error = 'Quantity must be greater than 0'
  expect(await lines()).toEqual(['Tent', error, 'Pegs', 'Rope', error])

  await button('Move Tent').press('ArrowDown')
  await button('Duplicate Tent').press('Enter')
  await button('Remove Rope').press('Enter')
  await expect.poll(lines).toEqual(['Pegs', 'Tent', error, 'Tent'])
  for (const i of [1, 2]) await page.getByLabel('Quantity').nth(i).fill(`${i}`)
  await save()
  const stored = database.prepare('select product, quantity from lines order by position').raw().all()
  expect(stored.map((it) => it.join(' '))).toEqual(['Pegs 12', 'Tent 1', 'Tent 2'])
  database.close()
})

test("the Rails guide's direct upload outlasts a failed validation", async ({ open, page, ui }) => {
  const prepare = (app) => prepareRails(app, 'Two levels', 'File uploads with Active Storage', 'Direct uploads')
  const database = new Sqlite(join(await open({ ...RAILS, prepare }), RAILS.stops[0]))
  // Debian's copy of this script is broken.
  await page.addScriptTag({ path: installed('@rails/activestorage/app/assets/javascripts/activestorage.js') })
  await ui.add('stop', 'Oslo')
  await page.getByLabel('Ticket').setInputFiles({ name: 'train.txt', mimeType: 'text/plain', buffer: Buffer.from('1') })
  await ui.click('Save')
  await expect(page.locator('form')).toContainText(/blank.*train\.txt/s)
  await page.getByLabel('Name').fill('North')
  await Promise.all([page.waitForURL(/edit/), ui.click('Save')])
  const query = 'select filename from active_storage_attachments join active_storage_blobs b on b.id = blob_id'
  expect(database.prepare(query).raw().all()).toEqual([['train.txt']])
  database.close()
})

test("the Rails guide's join takes a choice again, swaps two, and refuses one twice", () => {
  const app = test.info().outputPath('app')
  mkdirSync(app, { recursive: true })
  prepareRails(app, 'A join with a unique index')
  execSync('bin/rails generate model Tag && bin/rails generate model Tagging trip:references tag:references note', {
    cwd: app,
  })
  const script = `ActiveRecord::Base.connection.add_index(:taggings, %i[trip_id tag_id], unique: true)
    Trip.create!(name: "North", taggings: %w[a b].map { |note| Tagging.new(note: note, tag: Tag.new) })
    [->(a, _) { [{ id: a, _destroy: "1" }, { tag_id: 1, note: "c" }] },
     ->(a, b) { [{ id: a, tag_id: 1 }, { id: b, tag_id: 2 }] },
     ->(*) { [{ tag_id: 1 }] }].each do |rows|
      is_saved = Trip.first.update(taggings_attributes: rows.call(*Tagging.order(:id).ids))
      puts [is_saved, *Tagging.order(:note).pluck(:note, :tag_id).map(&:join)].join(" ")
    end`
  const output = execSync('bin/rails db:migrate >&2 && bin/rails runner -', { cwd: app, input: script, stdio: 'pipe' })
  expect(`${output}`.trim().split('\n')).toEqual(['true b2 c1', 'true b1 c2', 'false b1 c2'])
})
