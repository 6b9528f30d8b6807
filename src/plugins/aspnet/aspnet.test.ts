import { describe, expect, onTestFinished, test } from 'vitest'
import '../../testing/plugins.js'
import { site } from '../../core/list/site.js'
import Cocooned from '../../index.js'
import { $, $$, entries, mount } from '../../testing/page.js'
import { duplicateItem } from '../duplicate/index.js'
import aspnet from './index.js'

Cocooned.use(aspnet)

const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`
const item = (html) => `<div data-cocooned-item>${html}</div>`
const adder = (name, html, placeholder = 'NEW') => `<template data-name="${name}">${html}</template>
  <button type="button" data-cocooned-trigger="add" data-template="${name}" data-placeholder="${placeholder}">Add ${name}</button>`
const form = (html, options = {}) =>
  `<form><div data-cocooned-options='${JSON.stringify(options)}'>${html}</div></form>`
const row = (index, id, more = '', key = 'Id') => item(hidden(`Items[${index}].${key}`, id) + more)
const sent = () => entries().map((entry) => entry.join('=').replace(/\d{13}/g, 'T'))
const add = (name) => $$(`[data-template=${name}]`).at(-1).click()

test('a removed row is left out, and the others close the gap', () => {
  const list = mount(form(row(0, 7) + row(1, 8) + adder('item', row('NEW', 0))))
  list.remove(list.items[0])
  add('item')
  expect(sent()).toEqual(['Items[0].Id=8', 'Items[1].Id=0'])
})

test.each([
  ['a plain container', (html) => `<div data-cocooned-container>${html}</div>`],
  ['no container', (html) => `<div><div>${html}</div></div>`],
])('an empty list in a new row, with %s, is numbered from 0', (_, wrap) => {
  const notes = wrap(adder('note', item(hidden('Items[NEW].Notes[NOTE].Id', 0)), 'NOTE'))
  mount(form(adder('item', row('NEW', 0, notes))))
  for (const name of ['item', 'note', 'note']) add(name)
  expect(sent()).toEqual(['Items[0].Id=0', 'Items[0].Notes[0].Id=0', 'Items[0].Notes[1].Id=0'])
})

test('an empty list with its button and template outside is numbered from 0', () => {
  const button = adder('item', row('NEW', 0)).replace(
    'type="button"',
    '$& data-association-insertion-node="section" data-association-insertion-method="append"',
  )
  mount(`<form><section data-cocooned-container></section>${button}</form>`)
  add('item')
  expect(sent()).toEqual(['Items[0].Id=0'])
})

test.each(['Tags[#]', 'Trip.Tags[#]', '[#].Title', 'Items[#].Address.City'])('%s is a name of ASP.NET', (name) => {
  mount(form(adder('item', item(hidden(name.replace('#', 'NEW'), 'x')))))
  add('item')
  expect(sent()).toEqual([`${name.replace('#', 0)}=x`])
})

test.each(['list[items_attributes][#][title]', 'items[#][title]', 'trip[tags][#]', 'items-#-title'])(
  'a list with %s is left alone',
  (name) => {
    const list = mount(form(adder('item', item(hidden(name.replace('#', 'NEW'), 'x')))))
    add('item')
    expect(sent()).toEqual([`${name.replace('#', 'T')}=x`])
    expect(list.options).toMatchObject({ removal: 'flag', idField: 'id' })
  },
)

test('an Index field follows its row, whatever index that came with', () => {
  mount(form(row('a1f', 7, hidden('Items.Index', 'a1f')) + adder('item', row('NEW', 0, hidden('Items.Index', 'NEW')))))
  add('item')
  expect(sent()).toEqual(['Items[0].Id=7', 'Items.Index=0', 'Items[1].Id=0', 'Items.Index=1'])
})

test('a dictionary keeps its keys', () => {
  mount(form(item(hidden('Prices[EUR].Amount', 1)) + adder('item', item(hidden('Prices[NEW].Amount', 0)))))
  expect(sent()).toEqual(['Prices[EUR].Amount=1'])
})

test("in Rails' names, False still means removed", () => {
  const list = mount(form(item(hidden('a[b_attributes][0][id]', 1) + hidden('a[b_attributes][0][_destroy]', 'False'))))
  expect(list.items).toEqual([])
})

test("the site's options win", () => {
  onTestFinished(() => void Object.assign(site(), { defaults: {} }))
  Cocooned.configure({ idField: 'Key', indices: 'timestamp' })
  expect(mount(form(row(0, 7))).options).toMatchObject({ removal: 'omit', idField: 'Key', indices: 'timestamp' })
})

test.each([['Id'], ['ID'], ['id'], ['LineId', { idField: 'LineId' }]])(
  'a copy does not keep its %s',
  (key, options) => {
    const list = mount(form(row(0, 7, '', key) + adder('item', row('NEW', 0, '', key)), options))
    duplicateItem(list, list.items[0])
    expect(sent()).toEqual([`Items[0].${key}=7`, `Items[1].${key}=0`])
  },
)

describe('a list with a destroy field', () => {
  const flagged = (index, id, value = 'False') => row(index, id, hidden(`Items[${index}].Gone`, value))
  const open = (html) => mount(form(html, { destroyField: 'Gone' }))

  test('reads and writes False and True', () => {
    const list = open(flagged(0, 7) + flagged(1, 8, 'True'))
    const [live, removed] = $$('[data-cocooned-item]')
    expect(list.items).toEqual([live])
    list.remove(live)
    list.restore(removed)
    expect(sent()).toEqual(['Items[0].Id=7', 'Items[0].Gone=True', 'Items[1].Id=8', 'Items[1].Gone=False'])
    list.undo()
    expect(sent()).toContain('Items[0].Gone=False')
  })

  test('gives a row without that field one that says True', () => {
    const list = open(row(0, 7))
    list.remove(list.items[0])
    expect(sent()).toEqual(['Items[0].Id=7', 'Items[0].Gone=True'])
  })

  test.each([0, '00000000-0000-0000-0000-000000000000'])('leaves out a removed row whose key is %s', (id) => {
    const list = open(flagged(0, id) + flagged(1, 10))
    list.remove(list.items[0])
    expect(sent()).toEqual(['Items[0].Id=10', 'Items[0].Gone=False'])
  })

  test("ticks Razor's check box, and leaves the hidden field after it", () => {
    const list = open(
      row(0, 7, `<input type="checkbox" name="Items[0].Gone" value="true">${hidden('Items[0].Gone', false)}`),
    )
    list.remove(list.items[0])
    expect(sent()).toEqual(['Items[0].Id=7', 'Items[0].Gone=true', 'Items[0].Gone=false'])
    list.undo()
    expect($('[type=checkbox]').checked).toBe(false)
  })
})
