import { expect, onTestFinished, test } from 'vitest'
import Cocooned from '../../index.js'
import { form } from '../../testing/forms.js'
import { $, $$, add, mount, rowTitled, submitted } from '../../testing/page.js'
import { replacements } from '../dom/replacements.js'

const indexOf = (title) => $('[name$="[title]"]', rowTitled(title)).name.match(/(\d+)]\[title]$/)[1]

/** Adds a row that holds this markup, and returns the attribute with N in place of the row's index. */
function inserted(attribute, value, tag = 'span') {
  mount(form({ extra: () => `<${tag} class="probe" ${attribute}='${value}'></${tag}>` }))
  add('items', 'A')
  return $('.probe').getAttribute(attribute).replaceAll(indexOf('A'), 'N')
}

test.each([
  ['id', 'tab-new_items', 'tab-N'],
  ['for', 'list_items_attributes_new_items_x', 'list_items_attributes_N_x'],
  ['list', 'new_items_options', 'N_options'],
  ['aria-describedby', 'a_new_items_hint b_new_items_error', 'a_N_hint b_N_error'],
  ['href', '#panel_new_items', '#panel_N'],
  ['data-index', 'new_items', 'N'],
  ['data-config', '{"a":"#x_new_items","b":"#y_new_items"}', '{"a":"#x_N","b":"#y_N"}'],
  ['input', 'body_new_items_trix', 'body_N_trix'],
  ['hx-include', '#list_items_attributes_new_items_title', '#list_items_attributes_N_title'],
  ['name', 'list[items_attributes][new_items][new_items_count]', 'list[items_attributes][N][new_items_count]'],
])('%s="%s" follows its row', (attribute, value, expected) => {
  expect(inserted(attribute, value)).toBe(expected)
})

test.each([
  ['value', 'list[items_attributes][new_items]'],
  ['placeholder', 'new_items'],
  ['title', 'new_items'],
  ['aria-label', 'About new_items'],
  ['data-confirm', 'Remove new_items?'],
  ['href', '/help/new_items'],
  ['id', 'renew_items'],
  ['id', 'new_itemset'],
])('%s="%s" is left alone', (attribute, value) => {
  expect(inserted(attribute, value)).toBe(value)
})

test('text and a textarea are left alone', () => {
  mount(form({ extra: (field) => `<b>[new_items]</b><textarea ${field('body')}>_new_items_</textarea>` }))
  add('items', 'A')
  expect([$('b').textContent, $('textarea').value]).toEqual(['[new_items]', '_new_items_'])
})

test('a registered replacement applies to its tag, between its delimiters', () => {
  Cocooned.registerReplacement({ tag: 'data', attribute: 'value', delimiters: ['(', ')'] })
  onTestFinished(() => replacements.splice(0))
  expect(inserted('value', '(new_items)', 'span')).toBe('(new_items)')
  expect(inserted('value', 'new_items', 'data')).toBe('new_items')
  expect(inserted('value', '(new_items)', 'data')).toBe('(N)')
})

test.each([
  ['children in children', { name: 'children' }, { name: 'children' }],
  ['options_values in options', { name: 'options' }, { name: 'options_values' }],
  ['options in options_values', { name: 'options_values' }, { name: 'options' }],
  ...['NEW_RECORD', '__name__', '__INDEX__'].map((placeholder) => [
    `${placeholder} in ${placeholder}`,
    { name: 'items', placeholder },
    { name: 'notes', placeholder },
  ]),
])('%s: each level gets its own index', (_, outer, inner) => {
  const extra = () => `<i id="custom_${inner.placeholder ?? `new_${inner.name}`}"></i>`
  mount(form({ ...outer, child: { ...inner, extra, child: inner } }))
  add(outer.name, 'A')
  add(inner.name, 'a1', 'A')
  add(inner.name, 'a2', 'A')
  add(inner.name, 'x', 'a2')
  add(inner.name, 'y', 'a2')

  expect(submitted()).toEqual(['A@[a1@ a2@[x@ y@]]'])
  expect($$('i[id]').map((it) => it.id)).toEqual([`custom_${indexOf('a1')}`, `custom_${indexOf('a2')}`])
  for (const label of $$('label')) expect($$(`[id="${label.htmlFor}"]`)).toEqual([label.nextElementSibling])
})

test("an inner template's reference to its parent row is rewritten with the parent", () => {
  const extra = () => '<i data-parent="#card_new_options" id="value_new_options_values"></i>'
  mount(form({ name: 'options', child: { name: 'options_values', extra } }))
  add('options', 'A')
  add('options_values', 'v', 'A')
  expect([$('i[id]').dataset.parent, $('i[id]').id]).toEqual([`#card_${indexOf('A')}`, `value_${indexOf('v')}`])
})
