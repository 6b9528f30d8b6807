import { readdirSync, readFileSync } from 'node:fs'
import { devices } from '@playwright/test'
import { NAMES } from '../demo/examples.js'
import { parseParams } from '../src/server/index.js'
import { form, saved } from '../src/testing/forms.js'
import { axeFindings } from './support/browser.js'
import { startDemo } from './support/demo.js'
import { editFields, expectShownAsSent } from './support/example-checks.js'
import { PLAYS } from './support/examples.js'
import { documentOf } from './support/site.js'
import { test as base, expect } from './support/test.js'

const test = base.extend({
  /** The address of the examples. A request to anywhere else fails the test. */
  url: async ({ page }, use) => {
    const { url, close } = await startDemo()
    const elsewhere = []
    page.on('request', (it) => it.url().startsWith(url) || it.url().startsWith('data:') || elsewhere.push(it.url()))
    await page.route('**/favicon.ico', (route) => route.fulfill())
    await use(`${url}/examples`)
    close()
    expect(elsewhere).toEqual([])
  },
})
test.use({ viewport: { width: 390, height: 700 } })

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth)

const { defaultBrowserType: _, ...PHONE } = devices['Pixel 7']
const sourceOf = (name) => readFileSync(`demo/examples/${name}.html`, 'utf8')

/** An example with Turbo, which morphs it, and with the ids that Rails gives its fields. */
async function openForMorphing(page, url, name) {
  const body = sourceOf(name)
    .replace(/name="(\w+\[[^"]*)]"/g, (it, field) => `${it} id="${field.replace(/]?\[/g, '_')}"`)
    .replace('</head>', '<script src="turbo.js"></script><meta name="turbo-refresh-method" content="morph">$&')
  await page.route(`**/${name}.html`, (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body }))
  await serveTurbo(page)
  await page.goto(`${url}/${name}.html`)
}

const serveTurbo = (page) =>
  page.route('**/turbo.js', (route) => route.fulfill({ path: 'node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js' }))

/** Starts on a page that has Turbo, and a form that is no example's. */
async function openWithTurbo(page, url) {
  const extra = (field) => `<select ${field('size')}><option>S<option>L</select><input required class="date">`
  const body = documentOf(form({ rows: saved('A'), extra }), '<script src="turbo.js"></script>')
  await page.route('**/other.html', (route) => route.fulfill({ contentType: 'text/html', body }))
  await serveTurbo(page)
  await page.goto(`${url}/other.html`)
}

async function visit(page, act) {
  await page.evaluate(`new Promise((done) => { addEventListener('turbo:load', () => done(), { once: true }); ${act} })`)
  await page.waitForFunction(() => window.Cocooned?.getInstance(document.querySelector('[data-cocooned-container]')))
}

test('every example is listed, played and small', () => {
  const files = readdirSync('demo/examples')
  expect([NAMES, Object.keys(PLAYS)].map((it) => it.map((name) => `${name}.html`).sort())).toEqual([files, files])
  expect(files.filter((it) => readFileSync(`demo/examples/${it}`, 'utf8').split('\n').length > 100)).toEqual([])
})

test('every example names the packages that it loads', () => {
  for (const source of NAMES.map(sourceOf)) {
    const loaded = new Set(source.match(/(?<=node_modules\/)[\w-]+/g))
    expect(new Set(/<!-- Needs .*?: (.*) -->/.exec(source)[1].split(', '))).toEqual(loaded)
  }
})

for (const [name, play] of Object.entries(PLAYS)) {
  const expectPlayed = async (page, ui) => {
    const expected = await play(page)
    expect(Object.values(parseParams(await ui.entries()))).toEqual([expected])
  }

  test(`${name} works by keyboard at 390 px, and axe finds nothing`, async ({ page, ui, url }) => {
    await page.goto(`${url}/${name}.html`)
    expect(await axeFindings(page)).toEqual([])
    await expectPlayed(page, ui)
    await ui.settled()
    expect([await axeFindings(page), await overflow(page)]).toEqual([[], 0])
    await page.locator('[type=submit]').press('Enter')
    await expect(page.getByText('The server got this')).toContainText('_attributes]')
  })

  test.describe('on a phone,', () => {
    test.use(PHONE)

    test(`${name} shows what it sends after Back and after a reset, and then works`, async ({ page, ui, url }) => {
      await page.goto(`${url}/${name}.html`)
      const rendered = await ui.entries()
      await editFields(page)
      const edited = await ui.entries()
      await page.goto(url)
      await page.goBack()
      await expect.poll(ui.entries).toEqual(edited)
      await expectShownAsSent(page, name)

      await page.evaluate(() => document.forms[0].reset())
      expect(await ui.entries()).toEqual(rendered)
      await expectShownAsSent(page, name)
      await expectPlayed(page, ui)
      expect(await overflow(page)).toBe(0)
    })
  })

  test(`${name} shows what it sends after a morph, and then works`, async ({ page, ui, url }) => {
    await openForMorphing(page, url, name)
    const rendered = await ui.entries()
    await page.locator('[data-cocooned-trigger=add]').last().dispatchEvent('click')
    await editFields(page)
    await visit(page, `Turbo.visit(location.href, { action: 'replace' })`)
    expect(await ui.entries()).toEqual(rendered)
    await expectShownAsSent(page, name)
    await expectPlayed(page, ui)
  })

  test(`${name} works after a Turbo visit, and does no harm on the next page`, async ({ page, ui, url }) => {
    await openWithTurbo(page, url)
    await visit(page, `Turbo.visit('${name}.html')`)
    await expectPlayed(page, ui)

    await visit(page, `Turbo.visit('other.html')`)
    await ui.add('items', 'B')
    await page.getByRole('combobox').last().selectOption('L')
    await page.keyboard.press('Enter')
    expect([await ui.submitted(), await page.locator('.tomselected,.flatpickr-input').count()]).toEqual([
      ['A#1@1', 'B@'],
      0,
    ])
  })
}

for (const [where, device] of Object.entries({ 'on a desktop,': {}, 'on a phone,': PHONE })) {
  test.describe(where, () => {
    test.use(device)

    test("the widgets keep their values and work again after Turbo's Back", async ({ page, ui, url }) => {
      await openWithTurbo(page, url)
      await visit(page, `Turbo.visit('widgets.html')`)
      const expected = await PLAYS.widgets(page)
      await visit(page, `Turbo.visit('other.html')`)
      await visit(page, 'history.back()')
      await expect(page.locator('.ts-control .item')).toHaveText(['Oslo', 'Bergen', 'Bergen'])
      expect(parseParams(await ui.entries()).trip).toEqual(expected)
      await page.getByLabel('Arrival').last().click()
      await page.locator('.open [aria-label="June 20, 2027"]').click()
      expect(parseParams(await ui.entries()).trip.stays_attributes[2].arrival).toBe('2027-06-20')
    })
  })
}

test("the invoice's total is the sum of the amounts that it shows", async ({ page, url }) => {
  await page.goto(`${url}/invoice.html`)
  for (const field of await page.getByLabel('Quantity').all()) await field.fill('1.5')
  for (const field of await page.getByLabel('Unit price').all()) await field.fill('33.33')
  await expect(page.locator('.line-total,.total')).toHaveText(['50.00', '50.00', '100.00'])
})

test('a day that a reset gives back to its row is taken again', async ({ page, url }) => {
  await page.goto(`${url}/unique.html`)
  await page.getByText('Add a day').click()
  await page.getByRole('combobox').first().selectOption('Sunday')
  await page.evaluate(() => document.forms[0].reset())
  await expectShownAsSent(page, 'unique')
})

test("the demo leads to an example's page, which shows it beside its source and its data", async ({ page, url }) => {
  await page.goto(new URL(url).origin)
  await page.getByRole('link', { name: 'Examples to copy' }).click()
  expect([await axeFindings(page), await overflow(page)]).toEqual([[], 0])
  await page.goto(`${url}/`)
  await page.getByRole('link', { name: 'A plain list' }).click()
  expect(await page.locator('.source').textContent()).toBe(readFileSync('demo/examples/list.html', 'utf8'))

  await expect(page.locator('.source .hljs-name').first()).toHaveText('html')

  const frame = page.frameLocator('iframe')
  await frame.getByRole('button', { name: 'Add an item' }).click()
  await page.keyboard.type('<b>Lamp')
  await expect(page.locator('#submitted')).toContainText('[title] = <b>Lamp')
  await frame.getByText('Save').click()
  await expect(page.getByText('A server would get this')).toBeVisible()
  expect([await axeFindings(page), await overflow(page)]).toEqual([[], 0])
})
