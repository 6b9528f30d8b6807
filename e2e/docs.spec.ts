import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseParams } from '../src/server/index.js'
import { form } from '../src/testing/forms.js'
import { examples, moduleOf, PAGES } from './support/docs.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { valuesOf } from './support/widgets.js'

test("the handbook's own text replaces one announcement", async ({ site, page, ui }) => {
  await site.open(examples('docs/handbook.md', 'html', 'Changing one text')[0])
  await ui.click('Entfernen')
  await expect(page.getByRole('status')).toHaveText('Zeile 1 entfernt, 0 übrig')
})

test("the handbook's new language has its plurals", async ({ site, page, ui }) => {
  const script = `${examples('docs/handbook.md', 'ts', 'Adding a language')[0]}; Cocooned.start()`
  await site.open(
    form({ options: { limit: 1, startWith: 1 } }).replace('<form', '$& lang="sv"'),
    await moduleOf(script),
  )
  await ui.click('Add items')
  await expect(page.getByRole('status')).toHaveText('Högst 1 rad')
})

test("the handbook's running total works from a module too", async ({ site, page }) => {
  const [body] = /<form.*<\/form>/s.exec(readFileSync('demo/examples/invoice.html', 'utf8'))
  const script = `import Cocooned from 'cocooned-ts'; Cocooned.start(); ${examples('docs/handbook.md', 'js', 'A running total')[0]}`
  await site.open(body, await moduleOf(script))
  await expect(page.locator('.total')).toHaveText('126.00')
  await page.getByLabel('Quantity').first().fill('2')
  await expect(page.locator('.total')).toHaveText('246.00')
})

test("the guide's dialect", async ({ site, page, ui }) => {
  await site.open(examples('docs/plugins.md', 'html')[0], await moduleOf(examples('docs/plugins.md', 'ts')[0]))
  for (const title of ['A', 'B']) {
    await ui.click('Add')
    await page.keyboard.type(title)
  }
  await page.getByText('Remove').first().click()
  expect(parseParams(await ui.entries())).toEqual({ lines: [{ title: 'B' }] })
})

test('quoted code is what the examples and the interop apps run', () => {
  const squeeze = (text) => text.replace(/\s+/g, ' ').trim()
  const quotes = PAGES.flatMap((page) => [
    ...readFileSync(page, 'utf8').matchAll(/<!-- from (\S+) -->\n```\w+\n(.*?)```/gs),
  ])
  expect(quotes).not.toEqual([])
  for (const [, path, code] of quotes) expect(squeeze(readFileSync(path, 'utf8'))).toContain(squeeze(code))
})

test('every link in the docs leads to a page and a heading', () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, it]) =>
      it
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = [...PAGES, 'CONTRIBUTING.md', 'CHANGELOG.md'].flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/]\((?!http)([\w./-]*)(?:#([\w-]+))?\)/g)].flatMap(
      ([link, file, anchor]) => {
        const path = file ? join(dirname(page), file) : page
        return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : `${page}: ${link}`
      },
    ),
  )
  expect(broken).toEqual([])
})

test("the guide's editor is copied, and shows the values that it is given", async ({ site, page, ui }) => {
  const editor = `class MyEditor {
    surface = Object.assign(document.createElement('div'), { contentEditable: true })
    constructor(field) {
      field.style.display = 'none'
      field.after(this.surface)
      field.form.addEventListener('submit', () => { field.value = this.getText() })
    }
    getText() { return this.surface.textContent }
    setText(text) { this.surface.textContent = text }
  }`
  const html = form({ extra: (field) => `<textarea ${field('body')}></textarea>` })
  await site.open(
    `${html}<script>${editor}; ${examples('docs/widgets.md', 'js', 'Teach the list an editor')[0]}</script>`,
    FULL,
  )
  await ui.add('items', 'N')
  await page.locator('[contenteditable]').fill('typed')
  await ui.click('duplicate items', 'N')
  await page.evaluate(() => void Cocooned.getInstance(document.querySelector('div')).add({ values: { body: 'given' } }))
  await expect(page.locator('[contenteditable]')).toHaveText(['typed', 'typed', 'given'])
  await ui.click('Save')
  await expect.poll(() => site.posts.map((post) => valuesOf([...post], 'body'))).toEqual([['typed', 'typed', 'given']])
})

test("the handbook's lines of several <tr> come and go whole, and take an Add button each", async ({
  site,
  page,
  ui,
}) => {
  const [table] = examples('docs/handbook.md', 'html', 'Several `<tr>` for one row')
  const [, button] = examples('docs/handbook.md', 'html', 'An Add button in each row')
  await site.open(`<form>${table.replaceAll('Remove</button>', `$&${button}`)}</form>`)
  await ui.add('a line', 'Last')
  await ui.add('below', 'Middle', 'Tent')
  await ui.click('Remove', 'Tent')
  await expect(page.locator('table>tbody>tr')).toHaveCount(4)
  expect(parseParams(await ui.entries()).order.lines_attributes).toEqual(
    ['Middle', 'Last'].map((title) => ({ title, note: '' })),
  )
})
