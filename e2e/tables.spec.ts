import { quote } from '../src/testing/forms.js'
import { bottomOf, drag } from './support/dragging.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'

const fields = (index, title = '', list = 'list[items_attributes]') =>
  `<input name="${list}[${index}][title]" value="${title}"><input type="hidden" name="${list}[${index}][position]">
  <button data-cocooned-trigger="remove">Remove</button>`
const SHAPES = {
  tr: (content) => `<tr data-cocooned-item><td>${content}</td></tr>`,
  li: (content) => `<li data-cocooned-item>${content}</li>`,
  tbody: (content) => `<tbody data-cocooned-item><tr><td>${content}</td></tr></tbody>`,
  'li around an item': (content) => `<li><div data-cocooned-item>${content}</div></li>`,
}
const ADD = '<button data-cocooned-trigger="add" data-association="items" data-template="item">Add</button>'
const HEAD = '<thead><tr><th>Title</th></tr></thead>'
const FOOT = `<tfoot><tr><td>${ADD}</td></tr></tfoot>`

/** In a layout, ROWS stands for the saved rows, @ for the container's attributes, and % for the template. */
function formOf(shape, layout, titles, options = {}) {
  const rows = [...titles].map(
    (title, i) =>
      `${SHAPES[shape](fields(i, title))}<input type="hidden" name="list[items_attributes][${i}][id]" value="${i + 1}">`,
  )
  const html = layout
    .replace('@', `data-cocooned-options='${JSON.stringify({ reorderable: true, animate: false, ...options })}'`)
    .replace('%', `<template data-name="item">${SHAPES[shape](fields('new_items'))}</template>`)
    .replace('ROWS', rows.join(''))
  return `<form>${html}</form>`
}

/** Each row's title and the tags above it, and the Add button, in the order of the page. */
const outline = (page) =>
  page.locator('[name$="[title]"]:visible,[data-cocooned-trigger=add]').evaluateAll((all) =>
    all.map((it) => {
      const row = it.closest('tbody[data-cocooned-item]') ?? it.closest('tr,li')
      return it.name ? `${it.value} in ${row.parentElement.className || row.parentElement.localName}` : 'Add'
    }),
  )

const BELOW = `<div @><table>${HEAD}<tbody>ROWS</tbody></table>%${ADD}</div>`

for (const [name, shape, layout, parent] of [
  ['a button in the foot', 'tr', `<table @>%${HEAD}<tbody>ROWS</tbody>${FOOT}</table>`, 'tbody'],
  ['a button below the table', 'tr', BELOW, 'tbody'],
  ['a table without a head', 'tr', `<div @><table><tbody>ROWS</tbody></table><p>${ADD}</p>%</div>`, 'tbody'],
  ['no tbody', 'tr', `<div @><table>${HEAD}ROWS${FOOT}</table>%</div>`, 'tbody'],
  ['a bare table', 'tr', `<div @><div><table>ROWS</table></div>%${ADD}</div>`, 'tbody'],
  ['headings in the body', 'tr', `<div @><table><tr><th>Title</th></tr>ROWS</table>%${ADD}</div>`, 'tbody'],
  ['a button in the last line', 'tr', `<table><tbody @>%ROWS<tr><td>${ADD}</td></tr></tbody></table>`, 'tbody'],
  [
    'a body of totals',
    'tr',
    `<div @><table><tbody class="rows">ROWS</tbody><tbody><tr><td>Total</td></tr></tbody></table>%${ADD}</div>`,
    'rows',
  ],
  ['a body for each row', 'tbody', `<div @><table>${HEAD}ROWS${FOOT}</table>%</div>`, 'table'],
  ['a button below the list', 'li', `<div @><ul>ROWS</ul>%${ADD}</div>`, 'ul'],
  ['a button deep in the last entry', 'li', `<ol @>%ROWS<li><p>${ADD}</p></li></ol>`, 'ol'],
  ['a list of errors', 'li', `<div @><ol>ROWS</ol><ul><li>Too short</li></ul>%${ADD}</div>`, 'ol'],
  ['an empty list for errors', 'li', `<div @><ol>ROWS</ol><ul class="errors"></ul>%${ADD}</div>`, 'ol'],
  ['an empty alert', 'li', `<div @><ol class="has-errors">ROWS</ol><ul role="alert"></ul>%${ADD}</div>`, 'has-errors'],
  ['a hidden list for errors', 'li', `<div @><ul id="errors" hidden></ul>ROWS%<p>${ADD}</p></div>`, 'div'],
  ['wrapped items', 'li around an item', `<div @><ul>ROWS</ul>%${ADD}</div>`, 'ul'],
]) {
  for (const titles of ['', 'A', 'AB']) {
    test(`with ${name}, a new ${shape} goes with ${titles.length} others`, async ({ site, page, ui }) => {
      await site.open(formOf(shape, layout, titles))
      // The only row must not take its table along.
      await ui.add('', 'gone')
      await ui.click('Remove', 'gone')
      for (const title of 'XY') await ui.add('', title)
      expect(await outline(page)).toEqual([...[...titles, ...'XY'].map((it) => `${it} in ${parent}`), 'Add'])
      expect(await ui.submitted()).toEqual(
        [...titles, ...'XY'].map((it, i) => `${it}${i < titles.length ? `#${i + 1}` : ''}@${i + 1}`),
      )
    })
  }
}

test('blank rows, several at a time and rows with values go into the table too', async ({ site, page, ui }) => {
  await site.open(formOf('tr', BELOW.replace('<button', '$& data-count="2"'), '', { startWith: 1 }))
  await ui.add('', 'B')
  await page.evaluate(() => void Cocooned.getInstance(document.querySelector('div')).add({ values: { title: 'D' } }))
  expect(await outline(page)).toEqual([' in tbody', 'B in tbody', ' in tbody', 'D in tbody', 'Add'])
})

test('an undone row returns ahead of one that was added since', async ({ site, page, ui }) => {
  await site.open(formOf('tr', BELOW, 'A'))
  await ui.add('', 'B')
  await ui.click('Remove', 'B')
  await ui.add('', 'C')
  await page.evaluate(() => Cocooned.getInstance(document.querySelector('div')).undo())
  expect(await ui.submitted()).toEqual(['A#1@1', 'B@2', 'C@3'])
})

test('a page that put the row right by itself hears of it where it did, and has the last word', async ({
  site,
  page,
  ui,
}) => {
  const cure = `<script>document.querySelector('tfoot').addEventListener('cocooned:after-insert', ({ detail }) =>
    document.querySelector('tbody').prepend(detail.node))</script>`
  await site.open(formOf('tr', `<table @>%<tbody>ROWS</tbody>${FOOT}</table>`, 'A') + cure)
  await ui.add('', 'B')
  expect([await outline(page), await ui.submitted()]).toEqual([
    ['B in tbody', 'A in tbody', 'Add'],
    ['B@1', 'A#1@2'],
  ])
})

for (const [name, layout, expected] of [
  ['before a button in the first entry', `<ul @>%<li>${ADD}</li>ROWS</ul>`, ['X in ul', 'Add', 'A in ul']],
  ['among entries that have no list', `<div @><ul></ul>ROWS%${ADD}</div>`, ['A in div', 'X in div', 'Add']],
  [
    "where the Cocooned gem's link puts it",
    `<div @><ul>ROWS</ul>%<p>${ADD.replace('<button', '$& class="cocooned-add"')}</p></div>`,
    ['A in ul', 'X in div', 'Add'],
  ],
]) {
  test(`a row still lands ${name}`, async ({ site, page, ui }) => {
    await site.open(formOf('li', layout, 'A'))
    await ui.add('', 'X')
    expect(await outline(page)).toEqual(expected)
  })
}

for (const container of ['data-cocooned-container', '']) {
  test(`a table in a row gets its own rows, ${container ? 'with' : 'without'} a container`, async ({
    site,
    page,
    ui,
  }) => {
    const notes = (index, title) => SHAPES.tr(fields(index, title, 'list[items_attributes][0][notes_attributes]'))
    await site.open(`<form data-cocooned-container><div data-cocooned-item>${fields(0, 'A')}<div ${container}>
      <table>${notes(0, 'a')}</table><template data-name="item">${notes('new_notes')}</template>
      <p>${ADD.replace('"items"', '"notes"')}</p></div></div></form>`)
    await ui.add('', 'b')
    await expect(page.locator('tbody>tr')).toHaveCount(2)
    expect(await ui.submitted()).toEqual(['A@[a@ b@]'])
  })
}

test("a Symfony collection's button may stand in the foot of its table", async ({ site, page, ui }) => {
  const row = (key, title = '') => `<tr><td><input name="trip[stops][${key}][title]" value="${title}"></td></tr>`
  await site.open(
    `<form><table id="trip_stops" data-prototype=${quote(row('__name__'))}>${row(0, 'A')}
    <tfoot><tr><td><button data-cocooned-trigger="add">Add</button></td></tr></tfoot></table></form>`,
    FULL,
  )
  await ui.add('', 'B')
  expect(await outline(page)).toEqual(['A in tbody', 'B in tbody', 'Add'])
})

test('a dragged line keeps the widths of its columns', async ({ site, page, ui }) => {
  const line = (i, note) => `<tr data-cocooned-item><td><button data-cocooned-trigger="drag">Move</button></td>
    <td>${note}</td><td><input name="list[items_attributes][${i}][title]" value="${i}"></td></tr>`
  await site.open(
    `<form><table data-cocooned-container style="width: 900px">${line(0, 'Short')}${line(1, 'A much longer note '.repeat(3))}</table></form>`,
    FULL,
  )
  const widths = (row) =>
    row.locator('td').evaluateAll((all) => all.map((it) => Math.round(it.getBoundingClientRect().width)))
  const before = await widths(await ui.row('0'))
  const until = async () => expect(await widths(page.locator('.sortable-fallback'))).toEqual(before)
  await drag(page, await ui.trigger('Move', '0'), await bottomOf(await ui.row('1')), { until })
  await expect.poll(ui.submitted).toEqual(['1@', '0@'])
})

test.describe('an Add button in each line', () => {
  const lined = (layout, titles, button = ADD) =>
    formOf('tr', layout, titles).replaceAll('Remove</button>', `$&<span>${button.replace('>Add', '>Insert')}</span>`)
  const ONLY = '<div @><table><tbody>ROWS</tbody></table>%</div>'

  for (const [name, layout] of Object.entries({ 'beside one below the table': BELOW, alone: ONLY })) {
    test(`adds below that line, ${name}`, async ({ site, ui, page }) => {
      await site.open(lined(layout, 'AB'))
      for (const [title, below] of ['XA', 'YX', 'ZB']) {
        await ui.click('Insert', below)
        await page.keyboard.type(title)
      }
      expect(await ui.submitted()).toEqual(['A#1@1', 'X@2', 'Y@3', 'B#2@4', 'Z@5'])
      await expect(page.locator('tbody>tr')).toHaveCount(5)
    })
  }

  test('still adds when the first of them has left with its line', async ({ site, ui, page }) => {
    await site.open(lined(ONLY, 'AB').replace(/<input type="hidden" name="[^"]*\[id]".*?>/g, ''), FULL)
    await ui.click('Remove', 'A')
    await page.evaluate(() => {
      const list = Cocooned.getInstance(document.querySelector('div'))
      Cocooned.duplicateItem(list, list.items[0])
    })
    expect(await ui.submitted()).toEqual(['B@1', 'B@2'])
  })

  for (const [name, edit] of Object.entries({
    'names its place': (html) =>
      html.replaceAll(
        '>Insert',
        ' data-association-insertion-node="td" data-association-insertion-traversal="closest" data-association-insertion-method="append"$&',
      ),
    'has a table for the children': (html) =>
      html.replace(/<span>(.*?)<\/span>/g, '<div data-cocooned-container><table></table>$1</div>'),
  })) {
    test(`makes a tree if it ${name}`, async ({ site, ui, page }) => {
      await site.open(edit(lined(ONLY, 'A')))
      await ui.click('Insert', 'A')
      await page.keyboard.type('a')
      expect(await ui.submitted()).toEqual([expect.stringMatching(/^A#1@1\[a@1?]$/)])
    })
  }
})

const entry = (index, title) => (title ? SHAPES.li(fields(index, title)) : '')
for (const [name, section, titles, expected] of [
  ['sections', (list) => `<section>${list}<p>${ADD}</p></section>`, 'AB', 'AXBY'],
  ['sections that begin with their buttons', (list) => `<section><p>${ADD}</p>${list}</section>`, 'AB', 'AXBY'],
  ['sections of which the first is empty', (list) => `<section>${list}<p>${ADD}</p></section>`, ['', 'B'], 'XBY'],
  ['sections of which the last is empty', (list) => `<section>${list}<p>${ADD}</p></section>`, ['A', ''], 'AXY'],
  ['lists that follow each other', (list) => `${list}<p>${ADD}</p>`, 'AB', 'AXBY'],
]) {
  test(`among ${name}, a row goes to those of its button`, async ({ site, page }) => {
    const sections = [...titles].map((title, i) => section(`<ul id="s${i}">${entry(i, title)}</ul>`))
    await site.open(formOf('li', `<div @>%${sections.join('')}</div>`, ''))
    for (const [i, title] of [...'XY'].entries()) {
      await page.getByText('Add').nth(i).click()
      await page.keyboard.type(title)
      await expect(page.locator(`#s${i} :focus`)).toHaveValue(title)
    }
    expect((await outline(page)).flatMap((it) => (it === 'Add' ? [] : it[0])).join('')).toBe(expected)
  })
}
