import { expect, test } from 'vitest'
import { entries, mount } from '../../testing/page.js'

const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`
const adder = (name, row) => `<template data-name="${name}">${row}</template>
  <button data-cocooned-trigger="add" data-placeholder="NEW" data-template="${name}">Add</button>`
const listOf = (content) => `<form><div data-cocooned-container>${content}</div></form>`
const destroyed = () => entries().flatMap(([name]) => (name.endsWith('[_destroy]') ? name : []))

test('in a list of two associations, each row is read by the template that has its names', () => {
  const row = (path) => `<p data-cocooned-item><input name="${path}[title]">${hidden(`${path}[id]`, 1)}</p>`
  const templates = adder('text', row('texts[NEW]')) + adder('image', row('images[NEW]'))
  const list = mount(listOf(row('texts[0]') + row('images[0]') + templates))
  list.remove(list.items[1])
  expect(destroyed()).toEqual(['images[0][_destroy]'])
})

test('of two templates for one association, a row is like the one with its type, and moves with what that has beside it', () => {
  const item = (index, type) =>
    `<p data-cocooned-item><input name="blocks[${index}][title]">${hidden(`blocks[${index}][type]`, type)}</p>`
  const credit = '<aside><input name="credit"></aside>'
  const templates = adder('text', item('NEW', 'Text')) + adder('image', item('NEW', 'Image') + credit)
  const list = mount(listOf(item(0, 'Text') + item(1, 'Image') + credit + templates))
  list.move(list.items[1], 0)
  expect(entries().map(([name]) => name)).toEqual([
    'blocks[1][title]',
    'blocks[1][type]',
    'credit',
    'blocks[0][title]',
    'blocks[0][type]',
  ])
})

test("a hidden field of another record does not give a row that record's path", () => {
  const row = (index, extra = '') => `<p data-cocooned-item>${extra}<input name="items[${index}][title]"></p>`
  const saved = row(0, hidden('items[7][note]', 'x')) + hidden('items[0][id]', 1)
  const list = mount(listOf(saved + adder('item', row('NEW'))))
  expect(list.rows[0].path.text).toBe('items[0]')
  list.remove(list.items[0])
  expect(destroyed()).toEqual(['items[0][_destroy]'])
})
