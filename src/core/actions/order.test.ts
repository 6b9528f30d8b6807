import { expect, test } from 'vitest'
import { form, list, saved } from '../../testing/forms.js'
import {
  $,
  add,
  click,
  entries,
  isDisabled,
  listen,
  mount,
  on,
  rowTitled,
  settle,
  submitted,
} from '../../testing/page.js'

const options = { reorderable: true }
const submit = () => $('form').dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }))

test.each([{ position: 'hidden' }, { position: 'number' }, { tag: 'li' }, { shape: 'unindexed' }])(
  'rows move with their ids, and are renumbered (%j)',
  (spec) => {
    mount(form({ ...spec, options, rows: saved('A', 'B', 'C') }))
    click('down items', 'A')
    click('up items', 'C')
    expect(submitted()).toEqual(['B#2@1', 'C#3@2', 'A#1@3'])
  },
)

test('a move steps over removed rows, and leaves no gap', () => {
  mount(form({ options, rows: saved('A', 'B', 'C') }))
  click('Remove items', 'B')
  click('down items', 'A')
  expect(submitted()).toEqual(['B#2!', 'C#3@1', 'A#1@2'])
})

test('the first row cannot go up, nor the last down, and their triggers say so', () => {
  mount(form({ options, rows: saved('A', 'B') }))
  const moves = listen('cocooned:before-move')
  click('up items', 'A')
  click('down items', 'B')
  const states = () => ['A', 'B'].flatMap((title) => [isDisabled('up items', title), isDisabled('down items', title)])
  expect([moves, states()]).toEqual([[], [true, false, false, true]])
  add('items', 'C')
  expect(states()).toEqual([true, false, false, false])
})

test("a parent and its children never take each other's positions", () => {
  const rows = [
    { id: 1, title: 'A', rows: saved('a', 'b') },
    { id: 2, title: 'B' },
  ]
  mount(form({ options, rows, child: { name: 'notes', options: { reorderable: { startAt: 0 } } } }))
  click('down items', 'A')
  expect(submitted()).toEqual(['B#2@1', 'A#1@2[a#1@1 b#2@2]'])
  click('down notes', 'a')
  expect(submitted()).toEqual(['B#2@1', 'A#1@2[b#2@0 a#1@1]'])
})

test('move() clamps its index, and refuses what is not its own live item', () => {
  const cocooned = mount(form({ options, rows: saved('A', 'B', 'C') }))
  expect(cocooned.move(rowTitled('A'), 99)).toBe(true)
  expect(cocooned.move(rowTitled('C'), -5)).toBe(true)
  expect(cocooned.move(rowTitled('C'), Number.NaN)).toBe(false)
  expect(cocooned.move($('form'), 1)).toBe(false)
  expect(submitted()).toEqual(['C#3@1', 'B#2@2', 'A#1@3'])
})

test.each([undefined, 'unindexed'])("another library's sorting is picked up (%s)", async (shape) => {
  mount(form({ shape, options, rows: saved('A', 'B', 'C') }))
  rowTitled('A').after(rowTitled('C'))
  await settle()
  expect(submitted()).toEqual(['A#1@1', 'C#3@2', 'B#2@3'])
})

test("a new row that another library drops in front of a saved row's id keeps its own fields", async () => {
  mount(form({ options, rows: saved('A', 'B') }))
  add('items', 'N')
  rowTitled('A').after(rowTitled('N'))
  await settle()
  expect(submitted()).toEqual(['A#1@1', 'N@2', 'B#2@3'])
})

test('positions are untouched until something changes, and numbered before submit', () => {
  mount(form({ options: { reorderable: { startAt: 10 } }, rows: saved('A', 'B') }))
  expect(submitted()).toEqual(['A#1@1', 'B#2@2'])
  const seen = []
  $('form').addEventListener('submit', () => seen.push(...submitted()))
  submit()
  expect(seen).toEqual(['A#1@10', 'B#2@11'])
})

test('children that come ready-made in a new row are numbered', () => {
  const extra = ({ prefix }) =>
    list({ name: 'notes', options, rows: [{ title: 'n' }] }, prefix).replace('value="1"', '')
  mount(form({ options, extra }))
  click('Add items')
  expect(submitted()).toEqual(['@1[n@1]'])
})

test('the position field may have another name', () => {
  mount(
    form({ options: { ...options, positionField: 'rank' }, rows: saved('A', 'B') }).replaceAll('[position]', '[rank]'),
  )
  click('down items', 'A')
  expect(entries()).toContainEqual(['list[items_attributes][0][rank]', '2'])
})

test('without reorderable, or with before-reindex cancelled, positions stay', () => {
  mount(form({ rows: saved('A', 'B') }))
  click('down items', 'A')
  expect(submitted()).toEqual(['B#2@2', 'A#1@1'])

  mount(form({ options, rows: saved('A', 'B') }))
  on('cocooned:before-reindex', (event) => event.preventDefault())
  click('down items', 'A')
  expect(submitted()).toEqual(['B#2@2', 'A#1@1'])
})
