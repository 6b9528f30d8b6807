import { form, saved } from '../../src/testing/forms.js'
import { examples } from '../support/docs.js'
import { FULL } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { EXPRESS, PHP, SPRING } from './servers.js'

const options = { removal: 'omit', indices: 'sequential' }
const row = { options, destroy: 'none', position: 'none' }
const rows = [
  { id: 1, title: 'A', rows: saved('a', 'b') },
  { id: 2, title: 'B' },
  { id: 3, title: 'C' },
]
const bracketed = form({ ...row, rows, child: { ...row, name: 'notes' } })
  .replace(/list\[(\w+)]/g, '$1')
  .replaceAll('_attributes', '')
const dotted = bracketed.replace(/\[(notes|title|id)]/g, '.$1')

/** A parsed body as the Spring app prints its form. Only real arrays pass. */
function describe({ title = '', id, items = [], notes = [], tags = [] }) {
  const children = [...items.map(describe), ...notes.map(describe), ...tags]
  return `${title}${id ? `#${id}` : ''}${children[0] ? `[${children.join(', ')}]` : ''}`
}

async function post(address, ui) {
  const text = await (
    await fetch(`${address}/form`, { method: 'POST', body: new URLSearchParams(await ui.entries()) })
  ).text()
  return address === SPRING ? text : describe(JSON.parse(text))
}

for (const [name, address, html, heading] of [
  ['PHP', PHP, bracketed, 'PHP, Laravel and Express'],
  ['Express', EXPRESS, bracketed, 'PHP, Laravel and Express'],
  ['Spring', SPRING, dotted, 'Spring and ASP.NET Core'],
]) {
  test(`${name} binds the rows in view, in their order`, async ({ site, page, ui }) => {
    await site.open(html, FULL)
    await ui.click('Remove items', 'B')
    await ui.add('items', 'N')
    await ui.add('notes', 'n', 'N')
    await ui.click('up items', 'N')
    await ui.click('Remove notes', 'a')
    await ui.click('down items', 'A')
    await ui.click('duplicate items', 'A')
    await ui.click('Remove items', 'C')
    expect(await post(address, ui)).toBe('[N[n], A#1[b#2], A[b]]')
    await ui.click('Undo items')
    await page.getByText('Undo notes').nth(1).dispatchEvent('click')
    expect(await post(address, ui)).toBe('[N[n], A#1[a#1, b#2], A[b], C#3]')
  })

  test(`${name} binds the guide's examples`, async ({ site, page, ui }) => {
    const [list, values] = [heading, 'A list of plain values'].map((it) => examples('docs/servers.md', 'html', it)[0])
    await site.open(`<form>${list}${values}</form>`)
    for (const [text, value] of [
      ['Add an item', 'N'],
      ['Add a tag', 'x'],
      ['Add a tag', 'y'],
    ]) {
      await ui.click(text)
      await page.keyboard.type(value)
    }
    await page.getByText('Remove').first().click()
    await page.getByText('Remove tag').first().click()
    expect(await post(address, ui)).toBe('[N, x, y]')
  })
}

test('PHP takes values without an index, from a template without a placeholder', async ({ site, page, ui }) => {
  await site.open(
    `<form>${examples('docs/servers.md', 'html', 'A list of plain values')[0]
      .replace(/\[(0|NEW)]/g, '[]')
      .replace(/data-placeholder="\w+"/, '')}</form>`,
  )
  await ui.click('Add a tag')
  await page.keyboard.type('x')
  expect(await post(PHP, ui)).toBe('[travel, x]')
})

const listOf = (row) =>
  `<form><div data-cocooned-options='${JSON.stringify(options)}'>${['A', 'B'].map(row).join('')}
  <template data-name="t">${row('', 'NEW')}</template><button data-cocooned-trigger="add" data-template="t" data-placeholder="NEW">Add</button></div></form>`
const REMOVE = '<button data-cocooned-trigger="remove">Remove</button>'

test("Spring's marker of a check box follows its row, even as the row's first field", async ({ site, ui }) => {
  await site.open(
    listOf(
      (title, i) => `<p data-cocooned-item><input type="hidden" name="_items[${i}].packed" value="on">
      <input name="items[${i}].title" value="${title}"><input type="checkbox" name="items[${i}].packed" value="true" ${title === 'B' ? 'checked' : ''}>${REMOVE}</p>`,
    ),
  )
  await ui.click('Remove', 'A')
  await ui.add('', 'N')
  expect(await post(SPRING, ui)).toBe('[B true, N false]')
})

test('PHP gets the arrays of a row in step', async ({ site, page, ui }) => {
  await site.open(
    listOf(
      (name, i) =>
        `<p data-cocooned-item><input name="name[${i}]" value="${name}"><input name="qty[${i}]" value="${name}${name}">${REMOVE}</p>`,
    ),
  )
  await page.getByText('Remove').first().click()
  await ui.add('', 'N')
  const response = await fetch(`${PHP}/form`, { method: 'POST', body: new URLSearchParams(await ui.entries()) })
  expect(await response.json()).toEqual({ name: ['B', 'N'], qty: ['BB', ''] })
})
