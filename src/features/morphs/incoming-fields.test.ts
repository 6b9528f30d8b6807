import { describe, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { form, saved } from '../../testing/forms.js'
import { $, $$, add, click, entries, mount, on, rowTitled, settle, submitted } from '../../testing/page.js'

const hidden = (index, values) =>
  Object.entries(values)
    .map(([key, value]) => `<input type="hidden" name="list[items_attributes][${index}][${key}]" value="${value}">`)
    .join('')
const sentFor = (index) =>
  entries().flatMap(([name, value]) => (name.includes(`[${index}]`) ? `${name.replace(/.*\[|]/g, '')}=${value}` : []))

describe.each(['afterbegin', 'beforeend'])("another record's hidden fields, put %s of a row,", (where) => {
  test.each([
    ['saved', { id: 77, _destroy: 1 }],
    ['saved', { id: 77 }],
    ['saved', { _destroy: 1 }],
    ['saved', { title: 'Z' }],
    ['new', { id: 77, _destroy: 1 }],
    ['new', { id: 77, position: 5 }],
  ])('keep their index, in a %s row: %j', async (kind, values) => {
    mount(form({ rows: saved('A', 'B'), options: { reorderable: true } }))
    add('items', 'N')
    const title = kind === 'saved' ? 'B' : 'N'
    rowTitled(title).insertAdjacentHTML(where, hidden(9, values))
    await settle()
    click('up items', title)
    expect(sentFor(9).sort()).toEqual(
      Object.entries(values)
        .map((entry) => entry.join('='))
        .sort(),
    )
    expect(submitted()).toEqual(expect.arrayContaining(kind === 'saved' ? ['A#1@2', 'B#2@1'] : ['B#2@3', 'N@2']))
  })

  test('keep it when that row is renumbered', async () => {
    mount(form({ rows: saved('A', 'B'), options: { indices: 'sequential' } }))
    rowTitled('B').insertAdjacentHTML(where, hidden(9, { id: 77, _destroy: 1 }))
    await settle()
    click('up items', 'B')
    expect([sentFor(9).sort(), sentFor(0)]).toEqual([
      ['_destroy=1', 'id=77'],
      expect.arrayContaining(['title=B', 'id=2']),
    ])
  })
})

test.each([
  ['the key of a row that was saved meanwhile', { id: 3 }, 'N#3@'],
  ['a value that the server worked out', { position: 7 }, 'N@7'],
])('%s still joins the row, whatever index it comes with', async (_, values, expected) => {
  mount(form({ rows: saved('A') }))
  add('items', 'N')
  rowTitled('N').insertAdjacentHTML('beforeend', hidden(0, values))
  await settle()
  expect(submitted()).toEqual(['A#1@1', expected])
})

test("a hidden field that stands in for a row's disabled one joins that row, and overwrites no other", async () => {
  const extra = (field) => `<input class="unit" value="pc" ${field('unit')}>`
  mount(form({ rows: saved('A', 'B'), extra }))
  $('.unit', rowTitled('B')).disabled = true
  rowTitled('B').insertAdjacentHTML('beforeend', hidden(0, { unit: 'kg' }))
  await settle()
  expect([0, 1].map((index) => sentFor(index).filter((it) => it.startsWith('unit')))).toEqual([
    ['unit=pc'],
    ['unit=kg'],
  ])
})

test("a destroy field that is swapped in for a row's own removes that row", async () => {
  mount(form({ rows: saved('A', 'B') }))
  $('[name$="[_destroy]"]', rowTitled('B')).outerHTML = hidden(0, { _destroy: 1 })
  await settle()
  expect(submitted()).toEqual(['A#1@1', 'B#2!'])
})

test.each([
  ['a disabled field', { extra: (field) => `<input disabled ${field('total')}>` }],
  ['a disabled fieldset', { extra: (field) => `<fieldset disabled><input ${field('total')}></fieldset>` }],
  ['a nested template', { child: { name: 'notes' } }],
])("a page's own renumbering stands, though it skips %s", async (_, spec) => {
  const list = mount(form({ ...spec, rows: saved('A', 'B', 'C'), key: 'inside', options: { removal: 'omit' } }))
  on('cocooned:change', () => {
    for (const [i, item] of list.items.entries()) {
      for (const field of $$('[name]:not([name*=total])', item)) field.name = field.name.replace(/\d+/, i)
    }
  })
  for (const title of 'AB') {
    click('Remove items', title)
    await settle()
  }
  expect(sentFor(0)).toEqual(['title=C', 'position=3', 'id=3', '_destroy=false'])
})

test('a morph that renames an item, but not the key beside it, leaves the two together', async () => {
  mount(form({ rows: saved('A', 'B') }))
  for (const field of $$('[name]', rowTitled('B'))) field.name = field.name.replace('[1]', '[0]')
  await settle()
  expect(submitted()).toEqual(['A#1@1', 'B#2@2'])
})
