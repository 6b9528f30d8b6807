import { expect, test } from 'vitest'
import { entries, mount } from '../../testing/page.js'

const inputs = (names) => names.map((name) => `<input name="${name}">`).join('')
const item = (...names) => `<p data-cocooned-item>${inputs(names)}</p>`
const id = (row, value) => `<input type="hidden" name="${row}[id]" value="${value}">`
const listOf = (rows, options = {}) =>
  `<form><div data-cocooned-container data-cocooned-options='${JSON.stringify(options)}'>${rows}</div></form>`

test.each([
  ['a record', 'items[0]', 'items[1]', '[title]'],
  ['a record whose only field is in a group', 'items[0]', 'items[1]', '[details][title]'],
  ['a record inside the one that all rows share', 'lists[3][items][0]', 'lists[3][items][1]', '[title]'],
  ['a key that is no number', 'items[tent]', 'items[stove]', '[title]'],
])('without a template, a row that is %s gets its destroy field under that path', (_, first, second, field) => {
  const list = mount(listOf(item(first + field) + id(first, 1) + item(second + field) + id(second, 2)))
  list.remove(list.items[1])
  expect(entries().filter(([name]) => name.includes('_destroy'))).toEqual([[`${second}[_destroy]`, '1']])
})

test('the hidden id after an item without fields shows its path', () => {
  const list = mount(listOf(item() + id('items[0]', 1) + item() + id('items[1]', 2)))
  list.remove(list.items[0])
  expect(Object.fromEntries(entries())).toEqual({ 'items[0][_destroy]': '1', 'items[0][id]': '1', 'items[1][id]': '2' })
})

test('rows that are plain values are renumbered', () => {
  const list = mount(listOf(item('tags[0]') + item('tags[1]') + item('tags[2]'), { indices: 'sequential' }))
  list.remove(list.items[0])
  expect(entries().map(([name]) => name)).toEqual(['tags[0]', 'tags[1]'])
})
