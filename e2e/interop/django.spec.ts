import { appendFileSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { follow, installIn } from '../support/guide.js'
import { run } from '../support/package.js'
import { expect, test } from '../support/test.js'
import { DJANGOS, PYTHON_BIN, serve, withPrograms } from './servers.js'

async function save(ui, page) {
  await ui.click('Save')
  return JSON.parse(await page.locator('pre').textContent())
}

for (const [version, bin] of DJANGOS) test.describe(`Django ${version}`, () => testFormsets(version, bin))

function testFormsets(version, bin) {
  let server = null
  test.beforeAll(async () => {
    server = await serve('e2e/interop/django', (port) => [`${bin}/python3`, '-B', 'serve.py', port])
    expect(await (await fetch(`${server.url}/version`)).text()).toMatch(new RegExp(`^${version}\\.`))
  })
  test.afterAll(() => server?.stop())

  test('removing a new row from the middle still validates, and the order is saved', async ({ ui, page }) => {
    await page.goto(`${server.url}/new?title=A&title=B`)
    for (const title of ['C', 'D', 'E']) await ui.add('', title)
    await ui.click('Remove', 'D')
    await ui.click('Remove', 'A')
    await ui.click('Up', 'E')
    // The extra form that Django rendered is still there, untouched.
    expect(await save(ui, page)).toEqual([
      ['B', 1],
      ['E', 2],
      ['C', 3],
    ])
  })

  test('after a failed validation, moves and removals stay, and new ones are saved once', async ({ ui, page }) => {
    await page.goto(`${server.url}/new?title=A&title=B`)
    await ui.click('Remove', 'A')
    for (const title of ['C', 'D', ' ']) await ui.add('', title)
    await ui.click('Remove', 'C')
    await ui.click('Undo')
    for (const _ of ['past the extra form', 'past B']) await ui.click('Up', 'C')
    await (await ui.row(' ')).getByLabel('Quantity').fill('2')
    await ui.click('Save')

    await expect(page.getByText('This field is required.')).toHaveCount(1)
    await expect(await ui.row('A')).toBeHidden()
    await ui.click('Remove', ' ')
    await ui.add('', 'F')
    expect(await save(ui, page)).toEqual([
      ['C', 1],
      ['B', 2],
      ['D', 3],
      ['F', 4],
    ])
  })

  test('MIN_NUM_FORMS and MAX_NUM_FORMS hold', async ({ ui, page }) => {
    await page.goto(`${server.url}/new?title=A`)
    await ui.click('Remove', '')
    await ui.click('Remove', 'A')
    for (const title of 'BCDEF') await ui.add('', title)
    await ui.click('Add')
    await expect(page.locator('[data-cocooned-item]')).toHaveCount(6)
    expect((await save(ui, page)).map(([title]) => title).join('')).toBe('ABCDEF')
  })

  test.describe('untouched extra rows are skipped', () => {
    const A = [['A', 1]]

    test('in a list without an add trigger', async ({ ui, page }) => {
      await page.route(/\/\d+\?/, async (route) => {
        const response = await route.fetch()
        await route.fulfill({ response, body: (await response.text()).replace(/<template.*>Add<\/button>/s, '') })
      })
      const { url } = await fetch(`${server.url}/new?formset=extras&title=A`)
      await page.goto(url)
      await expect(page.getByText('Add')).toHaveCount(0)
      expect(await save(ui, page)).toEqual(A)
    })

    test('by form.submit()', async ({ ui, page }) => {
      await page.goto(`${server.url}/new?formset=extras&title=A`)
      await ui.click('Add')
      await page.locator('form').evaluate((form) => form.submit())
      await expect(page.locator('pre')).toHaveText('[["A", 1]]')
    })

    test('with a callable default, after a failed validation', async ({ ui, page }) => {
      await page.goto(`${server.url}/new?formset=dated&part=P`)
      await (await ui.row('P')).getByLabel('Title').fill('')
      await page.waitForTimeout(1100)
      await ui.click('Save')
      await expect(page.getByText('This field is required.')).toHaveCount(1)
      await page.getByLabel('Title').first().fill('Q')
      expect(await save(ui, page)).toEqual([['Q']])
    })
  })

  test('rows with initial data keep their places when one is removed', async ({ ui, page }) => {
    await page.goto(`${server.url}/new?formset=extras&initial=Milk&initial=Eggs&initial=Flour`)
    await ui.click('Remove', 'Eggs')
    await (await ui.row('Milk')).getByLabel('Quantity').fill('2')
    // Flour is unchanged, so Django skips it, as it does without the script.
    expect(await save(ui, page)).toEqual([['Milk', 1]])
  })

  test('without can_delete, only a row that Django will not miss can go', async ({ ui, page }) => {
    await page.goto(`${server.url}/new?formset=undeletable&title=A&initial=Milk`)
    const outcomes = await page.evaluate(() => {
      const list = Cocooned.getInstance(document.querySelector('[data-cocooned-container]'))
      return list.items.map((item) => {
        try {
          return list.remove(item)
        } catch (error) {
          return /has no DELETE/.test(error) && 'refused'
        }
      })
    })
    expect(outcomes).toEqual(['refused', 'refused', true, true])
    expect(await save(ui, page)).toEqual([['A', 1]])
  })

  test('a copy of a parent is saved with its children, in order, whatever the keys are called', async ({
    ui,
    page,
  }) => {
    await page.goto(`${server.url}/new?formset=nested&part=P&note=a&note=b`)
    await ui.click('Copy', 'P')
    await ui.click('Copy', 'a')
    expect(await save(ui, page)).toEqual([
      ['P', 'a', 'b', 'a'],
      ['P', 'a', 'b'],
    ])
  })

  test('a copy with initial- fields is saved', async ({ ui, page }) => {
    await page.goto(`${server.url}/new?formset=dates&part=P`)
    await ui.click('Copy')
    expect(await save(ui, page)).toEqual([['P'], ['']])
  })

  test("with the guide's cure, an added row that keeps its defaults is saved in its place", async ({ ui, page }) => {
    await page.goto(`${server.url}/new?formset=cured&title=A`)
    await ui.click('Add')
    await ui.click('Up')
    expect(await save(ui, page)).toEqual([
      ['', 1],
      ['A', 2],
    ])
  })

  for (const name of ['crispy', 'table']) {
    test(`on the ${name} page, an unsaved row leaves after a failed validation, with its error`, async ({
      ui,
      page,
    }) => {
      await page.goto(`${server.url}/new?formset=unordered&page=${name}&title=A`)
      for (const title of ['bad', 'B']) await ui.add('', title)
      await ui.click('Save')
      await expect(page.getByText('No good')).toBeVisible()
      await ui.click('Remove', 'bad')
      await expect(page.getByText('No good')).toBeHidden()
      expect((await save(ui, page)).map(([title]) => title).sort()).toEqual(['A', 'B'])
    })
  }

  test('a copy shows no stored file', async ({ ui, page }) => {
    await page.goto(`${server.url}/new?formset=unordered&title=A&doc=a.txt`)
    await ui.click('Copy')
    await expect(page.locator('[type=file]')).toHaveCount(2)
    await expect(page.getByText('a.txt')).toHaveCount(1)
    expect(await save(ui, page)).toHaveLength(2)
  })
}

test("the guide's script passes collectstatic, where the storage follows its source map", () => {
  const app = test.info().outputPath('app')
  mkdirSync(app, { recursive: true })
  installIn(app)
  follow('docs/django.md', 'From an empty project', app, withPrograms(PYTHON_BIN))
  appendFileSync(
    join(app, 'config/settings.py'),
    `STATIC_ROOT = "collected"
STORAGES = {"staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.ManifestStaticFilesStorage"}}`,
  )
  run(app, `${PYTHON_BIN}/python3`, 'manage.py', 'collectstatic', '--noinput')
  expect(readFileSync(join(app, 'collected/staticfiles.json'), 'utf8')).toMatch(/cocooned\.django\.min\.\w+\.js"/)
})
