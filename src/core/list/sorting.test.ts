import { expect, test } from 'vitest'
import { Cocooned } from '../../index.js'
import { $, mount, submitted } from '../../testing/page.js'
import { li } from '../../testing/tables.js'

// As Django's and Symfony's plugins do.
Cocooned.use({ convention: (container) => (container.id === 'by-position' ? { order: 'positions' } : undefined) })

const row = (index, title, position) =>
  li(index, title, `<input type="hidden" name="list[items_attributes][${index}][position]" value="${position}">`)
const listOf = (content, id = 'by-position') =>
  `<form><div id="${id}" data-cocooned-container data-cocooned-options='{"reorderable":true}'>${content}</div></form>`
const titles = () => submitted().map((it) => it[0])

test('rows that come back in the order of their indices are sorted by their positions', () => {
  mount(listOf(`<ul>${row(0, 'A', 3)}${row(1, 'B', 1)}${row(2, 'C', 2)}</ul>`))
  expect(submitted()).toEqual(['B@1', 'C@2', 'A@3'])
})

test.each(['', 0])('a new row with the position %j comes last', (position) => {
  mount(listOf(`<ul>${row(0, 'N', position)}${row(1, 'A', 1)}</ul>`))
  expect(titles()).toEqual(['A', 'N'])
})

test('each row stays in its own section', () => {
  mount(listOf(`<ul>${row(0, 'A', 4)}${row(1, 'B', 3)}</ul><ul>${row(2, 'C', 2)}${row(3, 'D', 1)}</ul>`))
  expect(titles()).toEqual(['B', 'A', 'D', 'C'])
})

test("rows are sorted only once, so a sorting library's move stands", () => {
  const list = mount(listOf(`<ul>${row(0, 'A', 1)}${row(1, 'B', 2)}</ul>`))
  $('ul').append(list.items[0])
  list.refresh()
  expect(submitted()).toEqual(['B@1', 'A@2'])
})

test('a server that renders rows in their order, as Rails does, has them left alone', () => {
  mount(listOf(`<ul>${row(0, 'A', 2)}${row(1, 'B', 1)}</ul>`, 'rails'))
  expect(submitted()).toEqual(['A@2', 'B@1'])
})
