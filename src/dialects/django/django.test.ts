import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import { django } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import { $, add, click, entries, errors, mount, submitted, visible } from '../../testing/page.js'

const html = (spec) => form({ rows: saved('A'), destroy: 'checkbox', ...spec }, django)
const fields = (pattern) => Object.fromEntries(entries().filter(([name]) => pattern.test(name)))
const counted = () => fields(/title|TOTAL/)

test('indices stay sequential when a new row leaves the middle and comes back', () => {
  mount(html())
  for (const title of ['B', 'C', 'D']) add('items', title)
  click('Remove items', 'C')
  click('Remove items', 'A')
  const rest = { 'items-0-title': 'A', 'items-1-title': 'B', 'items-2-title': 'D' }
  expect(counted()).toEqual({ 'items-TOTAL_FORMS': '3', ...rest })
  expect(fields(/DELETE/)).toEqual({ 'items-0-DELETE': '1' })
  click('Undo items')
  click('Undo items')
  expect(counted()).toEqual({ 'items-TOTAL_FORMS': '4', ...rest, 'items-3-title': 'C' })
})

test("a nested formset follows its parent's new index, even for an undo", () => {
  mount(html({ rows: [], child: { name: 'notes' } }))
  add('items', 'A')
  add('items', 'B')
  add('notes', 'b1', 'B')
  add('notes', 'b2', 'B')
  click('Remove notes', 'b1')
  click('Remove items', 'A')
  click('Undo notes', 'B')
  expect(counted()).toEqual({
    'items-TOTAL_FORMS': '1',
    'items-0-title': 'B',
    'items-0-notes-TOTAL_FORMS': '2',
    'items-0-notes-0-title': 'b2',
    'items-0-notes-1-title': 'b1',
  })
})

test('ORDER is numbered with no option, but not on an untouched extra form', () => {
  mount(html({ rows: [...saved('A'), {}] }).replace(/data-cocooned-options="[^"]*"/, ''))
  add('items', 'B')
  click('down items', 'A')
  $('form').dispatchEvent(new Event('submit', { bubbles: true }))
  expect(submitted()).toEqual(['@', 'A#1@2', 'B@3'])
})

test('a formset with no add trigger, and a primary key that is not id, still deletes', () => {
  mount(html().replace('data-cocooned-trigger="add"', '').replaceAll('-id"', '-code"'))
  click('Remove items', 'A')
  expect(fields(/DELETE|code/)).toEqual({ 'items-0-DELETE': '1', 'items-0-code': '1' })
})

test('a hidden DELETE of "False" is live', () => {
  mount(html({ destroy: 'hidden', rows: [{ id: 1, title: 'A', destroy: 'False' }] }))
  expect(visible()).toEqual(['A'])
})

test('a missing management form is an error', () => {
  const logged = errors()
  mount(html().replace('items-TOTAL_FORMS', 'gone'))
  click('Add items')
  expect(logged[0]).toContain('finds no items-TOTAL_FORMS')
  expect(visible()).toEqual(['A'])
})
