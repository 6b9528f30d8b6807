import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseParams } from '../src/server/index.js'
import { form } from '../src/testing/forms.js'
import { pasteInto } from './support/browser.js'
import { examples, moduleOf, PAGES } from './support/docs.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { valuesOf } from './support/widgets.js'

test("the README's form works", async ({ site, page }) => {
  await site.open(examples('README.md', 'html')[0], '')
  for (const title of ['A', 'B']) {
    await page.getByRole('button', { name: 'Add' }).click()
    await page.keyboard.type(title)
  }
  for (const row of [1, 0]) await page.getByRole('button', { name: 'Remove' }).nth(row).dispatchEvent('click')
  await page.getByText('Save').click()
  await expect
    .poll(() => site.posts.map(parseParams))
    .toEqual([{ list: { items_attributes: [{ title: 'Tent', id: '1', _destroy: '1' }, { title: 'B' }] } }])
})

const A = { title: 'A', id: '1' }
for (const [heading, steps, expected] of [
  ['Undo', ['Remove', 'Undo', 'Remove', 'Restore'], { items_attributes: [A] }],
  ['Undo', ['Remove'], { items_attributes: [{ ...A, _destroy: '1' }] }],
  ['Min', ['Remove'], { items_attributes: [{ title: 'A' }] }],
  ['Duplicate', ['Duplicate'], { items_attributes: [A, { title: 'A' }] }],
  [
    'Trees',
    ['Add a root', 'Add a child'],
    { children_attributes: [{ title: '', children_attributes: [{ title: '' }] }] },
  ],
]) {
  test(`the guide's ${heading} example: ${steps}`, async ({ site, page, ui }) => {
    await site.open(`<form>${examples('docs/editing.md', 'html', heading)[0]}</form>`, FULL)
    for (const step of steps) await ui.click(step)
    expect(parseParams(await ui.entries()).list).toEqual(expected)
    expect(page.url()).toBe(`${site.url}/`)
  })
}

test("the guide's Drag example", async ({ site, page, ui }) => {
  await site.open(`<form>${examples('docs/editing.md', 'html', 'Drag')[0]}</form>`, FULL)
  await page.getByText('Move A').press('ArrowDown')
  expect(Object.fromEntries(await ui.entries())).toMatchObject({ 'list[items_attributes][0][position]': '2' })
})

test("the guide's Accessibility example", async ({ site, page, ui }) => {
  await site.open(examples('docs/editing.md', 'html', 'Accessibility')[0])
  await ui.click('Entfernen')
  await expect(page.getByRole('status')).toHaveText('Zeile 1 entfernt, 0 übrig')
})

test("the guide's named row", async ({ site, page }) => {
  await site.open(examples('docs/editing.md', 'html', 'Names for rows')[0])
  await expect(page.getByRole('button')).toHaveAccessibleName('Remove ingredient Flour')
})

test("the guide's form for pasting", async ({ site, page, ui }) => {
  await site.open(examples('docs/paste.md', 'html')[0], await moduleOf(examples('docs/paste.md', 'ts')[0]))
  await pasteInto(page.getByLabel('Artikel'), 'Preis\tArtikel\n1.234,5 €\tZelt\n45\tKocher\n')
  await expect
    .poll(async () => parseParams(await ui.entries()).order.lines_attributes)
    .toEqual([
      { product: 'Zelt', price: '1234.5' },
      { product: 'Kocher', price: '45' },
    ])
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

test('quoted code is what the interop apps run', () => {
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
    [...readFileSync(page, 'utf8').matchAll(/]\((?!http)([\w./]*)(?:#([\w-]+))?\)/g)].flatMap(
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
  await site.open(`${html}<script>${editor}; ${examples('docs/widgets.md', 'js')[0]}</script>`, FULL)
  await ui.add('items', 'N')
  await page.locator('[contenteditable]').fill('typed')
  await ui.click('duplicate items', 'N')
  await page.evaluate(() => void Cocooned.getInstance(document.querySelector('div')).add({ values: { body: 'given' } }))
  await expect(page.locator('[contenteditable]')).toHaveText(['typed', 'typed', 'given'])
  await ui.click('Save')
  await expect.poll(() => site.posts.map((post) => valuesOf([...post], 'body'))).toEqual([['typed', 'typed', 'given']])
})
