import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import { stimulusComponents } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import { $, $$, add, click, errors, listen, mount, rowTitled, submitted } from '../../testing/page.js'

const html = (spec) => form({ rows: saved('A'), ...spec }, stimulusComponents)

test("its two events are sent on the list's own controller", () => {
  mount(html({ child: { name: 'notes' } }))
  const events = listen('rails-nested-form:add', 'rails-nested-form:remove')
  add('notes', 'a', 'A')
  add('items', 'B')
  click('Remove items', 'B')
  const [outer, inner] = $$('[data-controller]')
  expect(events.map(({ type, target }) => [type.split(':')[1], target])).toEqual([
    ['add', inner],
    ['add', outer],
    ['remove', outer],
  ])
})

test('the wrapper selector names the rows', () => {
  mount(
    html()
      .replaceAll('"nested-form-wrapper"', '"line"')
      .replace('data-controller', 'data-nested-form-wrapper-selector-value=".line" $&'),
  )
  add('items', 'B')
  expect(rowTitled('B').nextElementSibling).toBe($('[data-nested-form-target=target]'))
  click('Remove items', 'A')
  click('Remove items', 'B')
  expect(submitted()).toEqual(['A#1!'])
})

test('data-new-record decides, even when a new record has an id', () => {
  mount(html().replace('data-new-record="false"', 'data-new-record="true"'))
  click('Remove items', 'A')
  expect(submitted()).toEqual([])
})

test("an inner list's own use of NEW_RECORD is kept for it", () => {
  mount(html({ child: { name: 'notes', extra: () => '<b id="note-NEW_RECORD"></b>' } }))
  add('items', 'B')
  add('notes', 'b1', 'B')
  add('notes', 'b2', 'B')
  expect(new Set($$('b').map((it) => it.id)).size).toBe(2)
})

test('a missing target is an error', () => {
  const logged = errors()
  mount(html().replace('data-nested-form-target="target"', ''))
  click('Add items')
  expect(logged).toEqual([expect.stringContaining('has no target')])
})
