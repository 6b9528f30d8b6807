import { expect, test } from 'vitest'
import { $, $$, add, click, entries, mount, render, submitted } from '../testing/page.js'
import { attributes, createHelpers, FieldScope, html } from './index.js'

const NASTY = `"'><script>&amp;`
const list = new FieldScope('list')

test("a scope gives Rails' names and ids at any depth", () => {
  expect(list.nested('items', 3).nested('owner').field('_destroy')).toEqual({
    name: 'list[items_attributes][3][owner_attributes][_destroy]',
    id: 'list_items_attributes_3_owner_attributes__destroy',
  })
})

test.each(['link', 'button', 'submit'])('a form from the helpers works, with %s triggers', (as) => {
  const helpers = createHelpers()
  const row = (scope, { id, title = '' } = {}) =>
    helpers.item(
      scope,
      html`<input ${attributes({ ...scope.field('title'), value: title })}>
      <input type="hidden" ${attributes(scope.field('position'))}>
      ${helpers.remove(scope, { as })}${helpers.trigger('up', 'items', { as })}`,
      { id, attributes: { 'data-row': true } },
    )
  const rows = [
    row(list.nested('items', 0), { id: 1, title: NASTY }),
    helpers.add(list, 'items', row, { as, label: 'Add items' }),
  ]
  mount(`<form>${helpers.container(rows, { options: { reorderable: true } })}</form>`)

  add('items', 'B')
  click('Up', 'B')
  click('Remove', NASTY)
  expect(submitted()).toEqual(['B@1', `${NASTY}#1!`])
})

test("a has_one's template has no index", () => {
  const helpers = createHelpers()
  const row = (scope) => helpers.item(scope, html`<input ${attributes(scope.field('title'))}>`)
  mount(`<form>${helpers.container(helpers.add(list, 'owner', row, { single: true }))}</form>`)
  click('Add')
  expect(entries()).toEqual([['list[owner_attributes][title]', '']])
})

test("a label is the association's translation, then the default, then the action, and stays text", () => {
  const texts = { 'cocooned.items.up': NASTY, 'cocooned.defaults.up': 'Hoch' }
  const { trigger } = createHelpers({ translate: (key) => texts[key] })
  render(`${trigger('up', 'items')}${trigger('up', 'notes')}${trigger('down', 'items')}`)
  expect($$('button').map((it) => it.textContent)).toEqual([NASTY, 'Hoch', 'Down'])
})

test('options stay text, and a bad tag or attribute name is refused', () => {
  const { container } = createHelpers()
  render(`${container(NASTY, { options: { messages: { added: NASTY } } })}`)
  expect([JSON.parse($('div').dataset.cocoonedOptions).messages.added, $('div').textContent]).toEqual([NASTY, NASTY])
  expect(() => container('', { tag: 'div onclick' })).toThrow(TypeError)
  expect(() => attributes({ 'a"b': 1 })).toThrow(TypeError)
})
