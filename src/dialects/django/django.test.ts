import { describe, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { django } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import { $, $$, add, click, entries, errors, mount, submitted, visible } from '../../testing/page.js'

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

describe('without can_order', () => {
  const open = (spec) => mount(form({ position: 'none', rows: saved('A', 'B'), ...spec }, django))
  const titles = () =>
    entries().flatMap(([name, value]) => (name.endsWith('title') ? `${/\d+/.exec(name)}${value}` : []))

  test('a move is refused', () => {
    const logged = errors()
    open()
    click('up items', 'B')
    expect([visible(), logged]).toEqual([['A', 'B'], [expect.stringContaining('would not save a move')]])
  })

  test('copies, added rows and restored rows are shown in the order of their indices', () => {
    const list = open()
    click('duplicate items', 'A')
    list.add({ values: { title: 'N' }, at: 0 })
    list.remove(list.items[2])
    list.undo()
    expect(titles()).toEqual(['0A', '1B', '2A', '3N'])
  })
})

test.each(['class="is-invalid"', 'id="error_1_id_items-0-title"'])(
  'after an error with %s, an unsaved row needs no DELETE',
  (mark) => {
    mount(form({ destroy: 'none', rows: [{ title: 'bad' }, { title: 'B' }], extra: () => `<b ${mark}></b>` }, django))
    click('Remove items', 'bad')
    expect(entries()).toContainEqual(['items-0-title', 'B'])
  },
)

test.each([/^/, /<template.*<\/template>/s])('a copy shows no stored file, from a page without %s', (cut) => {
  const stored = ({ prefix }) =>
    `Currently: <a href="/a.txt">a.txt</a> <input type="checkbox" name="${prefix}[docclear]"> Change:`
  const extra = (field) =>
    `<p>${field.prefix.includes('prefix') ? '' : stored(field)}<input type="file" ${field('doc')}></p>`
  mount(
    form({ rows: saved('A'), extra }, django)
      .replace('docclear', 'doc-clear')
      .replace(cut, ''),
  )
  click('duplicate items', 'A')
  expect($$('[data-row]').map((row) => /Currently|a\.txt|-clear/.test(row.innerHTML))).toEqual([true, false])
})

test("the admin's line of errors goes and comes back with its row", () => {
  const errorLine = '<tr class="row-form-errors"><td><ul class="errorlist"><li>Bad</li></ul></td></tr>'
  const html = form({ tag: 'tr', key: 'inside', rows: saved('A', 'B') }, django)
  mount(html.replace(/<\/tr>(?=<tr)/, `$&${errorLine}`))
  const states = [['Remove items', 'A'], ['Remove items', 'B'], ['Undo items']].map((step) => {
    click(...step)
    return $('.row-form-errors').style.display
  })
  expect(states).toEqual(['', 'none', ''])
})

describe('without ORDER', () => {
  const ranked = (spec) =>
    html({ rows: saved('A', 'B'), options: { reorderable: true, positionField: 'rank' }, ...spec }).replaceAll(
      'ORDER',
      'rank',
    )
  const order = () => Object.values(fields(/title|rank/)).join(' ')

  test('a formset with its own position field moves its rows, and keeps a copy beside its original', () => {
    mount(ranked())
    click('up items', 'B')
    click('duplicate items', 'B')
    expect(order()).toBe('B 1 B 2 A 3')
  })

  test('its rows are shown by position after a failed validation, and an extra form with the default 0 stays last', () => {
    const positions = [2, 1, 0]
    mount(
      ranked({ rows: [...saved('A', 'B'), { title: 'extra' }] }).replace(
        /value="\d"(?=>\s*<button)/g,
        () => `value="${positions.shift()}"`,
      ),
    )
    expect(order()).toBe('B 1 A 2 extra 0')
  })

  const sections = (options, method, extra = '') => {
    const row = (index, title, rank) => `<p data-cocooned-item data-row><input name="f-${index}-title" value="${title}">
      <input type="hidden" name="f-${index}-rank" value="${rank}"><a data-cocooned-trigger="duplicate">Copy</a></p>`
    mount(`<form><input type="hidden" name="f-TOTAL_FORMS" value="3"><input type="hidden" name="f-INITIAL_FORMS" value="3">
      <div data-cocooned-options='${JSON.stringify(options)}'>
      <section id="income">${row(0, 'A', 1)}${row(1, 'B', 2)}${extra}</section><section>${row(2, 'C', 1)}</section>
      <template data-name="t">${row('__prefix__', 'N', '')}</template>
      <a data-cocooned-trigger="add" data-template="t" data-association-insertion-node="${extra ? '#end' : '#income'}"
        data-association-insertion-method="${method}">Add</a></div></form>`)
    return () =>
      $$('section').map((section) =>
        $$('[name$=title]', section)
          .map((it) => it.value)
          .join(''),
      )
  }

  test.each([['append'], ['prepend'], ['before', '<hr id="end">']])(
    'a new row (%s) and a copy come last in their own section',
    (method, extra) => {
      const titles = sections({}, method, extra)
      click('Add')
      click('Copy', 'A')
      expect(titles()).toEqual(['ABNA', 'C'])
    },
  )

  test('rows that are numbered by section stay in their sections', () => {
    expect(sections({ reorderable: true, positionField: 'rank' }, 'append')()).toEqual(['AB', 'C'])
  })
})
