import jQuery from 'jquery'
import { describe, expect, onTestFinished, test } from 'vitest'
import '../../testing/plugins.js'
import { cocoon } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import { $, add, click, errors, mount, rowTitled, settle, submitted, trigger, visible } from '../../testing/page.js'

const open = (spec) => mount(form({ rows: saved('A'), ...spec }, cocoon).replace('<button>Save', '<p id="more"></p>$&'))

test('a singular placeholder works', () => {
  open({ placeholder: 'new_item', child: { name: 'notes', placeholder: 'new_note' } })
  add('items', 'B')
  add('notes', 'b', 'B')
  expect(submitted()).toEqual(['A#1@1', 'B@[b@]'])
})

test.each([
  ['3', 4],
  ['0', 2],
  ['x', 2],
])('data-count="%s" is read as Cocoon reads it', (count, total) => {
  open({ add: `data-count="${count}"` })
  click('Add items')
  expect(submitted()).toHaveLength(total)
})

test('data-wrapper-class names the row', () => {
  const html = form({ rows: saved('A'), child: { name: 'notes' } }, cocoon)
  mount(
    html
      .replaceAll('nested-fields', 'card')
      .replace(/class=((?:&(?:amp;)*quot;)|")remove_fields/g, 'data-wrapper-class=card $&'),
  )
  add('items', 'B')
  add('notes', 'b', 'B')
  add('notes', 'a', 'A')
  click('Remove notes', 'b')
  click('Remove items', 'A')
  expect([submitted(), visible()]).toEqual([['A#1![a@]', 'B@'], ['B']])
})

test('a link directly in the form adds inside the form', () => {
  mount(form({}, cocoon).replace(/<div class="(items|links)">|<\/div>(?=<\/div><button>)|<\/div>(?=<button>Save)/g, ''))
  expect(trigger('Add items').parentElement.localName).toBe('form')
  add('items', 'A')
  expect(submitted()).toEqual(['A@'])
})

describe.each([
  ['without jQuery', undefined],
  ['with jQuery', jQuery],
])('%s', (_, library) => {
  test.each([
    ['data-association-insertion-node="#more" data-association-insertion-method="append"', 'more'],
    ['data-association-insertion-node="#more" data-association-insertion-position="prepend"', 'more'],
    ['data-association-insertion-node="this" data-association-insertion-method="after"', 'links'],
    ['data-association-insertion-node=".items" data-association-insertion-traversal="closest"', 'FORM'],
  ])('%s', (attributes, expected) => {
    useJQuery(library)
    open({ add: attributes })
    add('items', 'B')
    const parent = rowTitled('B').parentElement
    expect(parent.id || parent.className || parent.tagName).toBe(expected)
    click('Remove items', 'B')
    expect(submitted()).toEqual(['A#1@1'])
  })

  test('a missing node is an error', () => {
    useJQuery(library)
    const logged = errors()
    open({ add: 'data-association-insertion-node="#nope"' })
    click('Add items')
    expect([logged, submitted()]).toEqual([[expect.stringContaining('"#nope"')], ['A#1@1']])
  })
})

describe("jQuery's", () => {
  test.each([
    ['a selector', '#more'],
    ['a function', (link) => link.closest('form').find('#more')],
  ])('.data() sets the node to %s', (_, node) => {
    useJQuery(jQuery)
    open()
    jQuery('.add_fields').data('association-insertion-node', node).data('association-insertion-method', 'append')
    add('items', 'B')
    expect(rowTitled('B').parentElement).toBe($('#more'))
  })

  test('listeners get (event, $item, originalEvent) exactly once', async () => {
    useJQuery(jQuery)
    open()
    const calls = []
    const types = ['before-insert', 'after-insert', 'before-remove', 'after-remove'].map((type) => `cocoon:${type}`)
    jQuery('form').on(types.join(' '), '.items', (event, item, original) => {
      calls.push([event.type, item.jquery && item.find('label').length, original.type, original.currentTarget.text])
    })
    add('items', 'B')
    click('Remove items', 'B')
    await settle()
    expect(calls).toEqual(types.map((type, i) => [type, 1, 'click', i < 2 ? 'Add items' : 'Remove items']))
  })

  test.each([
    ['preventDefault()', (event) => event.preventDefault()],
    ['returning false', () => false],
  ])('listeners cancel by %s', (_, listener) => {
    useJQuery(jQuery)
    open()
    jQuery('form').on('cocoon:before-insert cocoon:before-remove', listener)
    click('Add items')
    click('Remove items', 'A')
    expect(submitted()).toEqual(['A#1@1'])
  })

  test('own trigger() of a cocoon event keeps its arguments', () => {
    useJQuery(jQuery)
    open()
    add('items', 'B')
    const calls = []
    jQuery('form')
      .on('cocoon:after-insert', (_, ...rest) => calls.push(rest))
      .trigger('cocoon:after-insert', [1, 2])
    expect(calls).toEqual([[1, 2]])
  })
})

function useJQuery(library) {
  window.jQuery = library
  onTestFinished(() => delete window.jQuery)
}
