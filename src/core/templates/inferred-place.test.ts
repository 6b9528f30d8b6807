import { expect, test } from 'vitest'
import { $, add, rowTitled, submitted } from '../../testing/page.js'
import { ADD, li, mountList, tr } from '../../testing/tables.js'

test.each([
  ['below a table', tr, `<table><tbody id="rows">${tr(0, 'A')}</tbody></table><p>${ADD}</p>`],
  [
    "in a table's foot",
    tr,
    `<table><tbody id="rows">${tr(0, 'A')}</tbody><tfoot><tr><td>${ADD}</td></tr></tfoot></table>`,
  ],
  ['below a list', li, `<ul id="rows">${li(0, 'A')}</ul><p>${ADD}</p>`],
])('with Add %s, a new row goes after the last one', (_, row, content) => {
  mountList(row, content)
  add('items', 'B')
  expect([submitted(), rowTitled('B').parentElement.id]).toEqual([['A@', 'B@'], 'rows'])
})

test('a row goes to the table, though Add stands above it', () => {
  mountList(tr, `<p>${ADD}</p><table><tbody>${tr(0, 'A')}</tbody></table>`)
  add('items', 'B')
  expect(submitted()).toEqual(['A@', 'B@'])
})

test('a table without a body gets one, ahead of its foot', () => {
  mountList(tr, `<table><tfoot><tr><td>${ADD}</td></tr></tfoot></table>`)
  add('items', 'A')
  add('items', 'B')
  expect(submitted()).toEqual(['A@', 'B@'])
  expect([...$('table').children].map((it) => `${it.localName} ${it.children.length}`)).toEqual(['tbody 2', 'tfoot 1'])
})

test("a place that the trigger names is kept, even outside the rows' list", () => {
  const above = ADD.replace('>', ' data-association-insertion-node="ul">')
  mountList(li, `<ul>${li(0, 'A')}</ul><p>${above}</p>`)
  add('items', 'B')
  expect(submitted()).toEqual(['B@', 'A@'])
})
