import jQuery from 'jquery'
import { afterEach, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { nestedForm, railscasts } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import { $, add, click, errors, listen, mount, rowTitled, submitted, visible } from '../../testing/page.js'

const open = (spec) =>
  mount(form({ rows: saved('A'), ...spec }, nestedForm).replace('<button>Save', '<p id="more"></p>$&'))
const TYPES = ['nested:fieldAdded', 'nested:fieldAdded:items', 'nested:fieldRemoved', 'nested:fieldRemoved:items']

afterEach(() => {
  delete window.jQuery
  delete window.nestedFormEvents.insertFields
})

test('data-target takes the new rows', () => {
  open({ add: 'data-target="#more"' })
  add('items', 'B')
  expect(rowTitled('B').parentElement).toBe($('#more'))
})

test('a blueprint from a new parent serves a saved one', () => {
  const html = form({ rows: saved('A'), child: { name: 'notes' } }, nestedForm)
  mount(
    html.replace(/data-blueprint="[^"]*"/, (it) =>
      it.replaceAll('[0]', '[new_items]').replaceAll('_0_', '_new_items_'),
    ),
  )
  add('notes', 'a', 'A')
  expect(submitted()).toEqual(['A#1@1[a@]'])
  expect($('label', rowTitled('a')).htmlFor).toMatch(/^list_items_attributes_0_notes_attributes_\d+_title$/)
})

test('native listeners get the events with event.field', () => {
  open()
  const events = listen(...TYPES)
  add('items', 'B')
  const row = rowTitled('B')
  click('Remove items', 'B')
  expect(events.map(({ type, field }) => [type, field])).toEqual(TYPES.map((type) => [type, row]))
})

test('jQuery listeners get each once, with a jQuery object', () => {
  window.jQuery = jQuery
  open()
  const calls = []
  jQuery('form').on(TYPES.join(' '), ({ type, field }) => calls.push([type, field.find('label').length]))
  add('items', 'B')
  click('Remove items', 'A')
  expect(calls).toEqual(TYPES.map((type) => [type, 1]))
})

test('an overridden insertFields places the row, within the limit', () => {
  window.jQuery = jQuery
  open({ options: { limit: 2, reorderable: true } })
  const calls = []
  window.nestedFormEvents.insertFields = (content, association, link) => {
    calls.push([typeof content, association, link.text])
    return jQuery(content).insertBefore(rowTitled('A'))
  }
  const events = listen('nested:fieldAdded')
  add('items', 'B')
  click('Add items')
  expect([calls, submitted()]).toEqual([[['string', 'items', 'Add items']], ['B@1', 'A#1@2']])
  expect(events[0].field).toBe(rowTitled('B'))
})

test('an override can call the standard insertFields', () => {
  open()
  window.nestedFormEvents.insertFields = (...rest) => window.NestedFormEvents.prototype.insertFields(...rest)
  add('items', 'B')
  expect(submitted()).toEqual(['A#1@1', 'B@'])
})

test('a restored row is no longer marked_for_destruction', () => {
  open({ rows: [{ id: 1, title: 'A', destroy: 'true' }], options: { keepRemoved: true } })
  click('restore items', 'A')
  expect([rowTitled('A').className, submitted()]).toEqual(['fields', ['A#1@1']])
})

test('a missing blueprint is an error', () => {
  const logged = errors()
  open()
  $('#items_fields_blueprint').remove()
  click('Add items')
  expect(logged).toEqual([expect.stringContaining('finds no blueprint #items_fields_blueprint')])
})

test("the RailsCasts link's rows may be bare fieldsets", () => {
  mount(form({ tag: 'fieldset', rows: saved('A') }, { ...railscasts, item: () => '' }))
  add('items', 'B')
  add('items', 'C')
  click('Remove items', 'A')
  click('Remove items', 'B')
  expect([submitted(), visible()]).toEqual([['A#1!', 'C@'], ['C']])
})
