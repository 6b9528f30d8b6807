import { expect, test } from 'vitest'
import { form, saved } from '../../testing/forms.js'
import { $, add, click, entries, listen, mount, on, rowTitled, settle, submitted, trigger } from '../../testing/page.js'

const options = { reorderable: true }
const ALL = ['insert', 'remove', 'move', 'restore', 'reindex'].flatMap((it) => [`before-${it}`, `after-${it}`])

test.each([
  ['insert', ['Add items'], () => trigger('Add items').parentElement],
  ['remove', ['Remove items', 'A'], () => rowTitled('A').parentElement],
  ['move', ['down items', 'A'], () => rowTitled('A')],
  ['restore', ['restore items', 'C'], () => rowTitled('C')],
])('%s sends its events once, in order, with their details', async (action, [text, title], target) => {
  const cocooned = mount(form({ options, rows: [...saved('A', 'B'), { id: 3, title: 'C', destroy: '1' }] }))
  const events = listen(...ALL.map((type) => `cocooned:${type}`))
  let final = []
  on(`cocooned:after-${action}`, () => {
    final = entries()
  })
  click(text, title)
  await settle()

  expect(events.map(({ type, target }) => [type.slice(9), target])).toEqual([
    [`before-${action}`, target()],
    ['before-reindex', cocooned.container],
    ['after-reindex', cocooned.container],
    [`after-${action}`, target()],
  ])
  const cause = { link: trigger(text, title), cocooned, originalEvent: expect.any(MouseEvent) }
  expect(events[3].detail).toEqual({ ...cause, node: rowTitled(title ?? '') })
  expect(events[2].detail).toEqual({ ...cause, nodes: cocooned.items })
  expect(final).toEqual(entries())
})

test.each([
  ['cocooned:before-insert', 'Add items'],
  ['cocoon:before-insert', 'Add items'],
  ['cocooned:before-remove', 'Remove items', 'A'],
  ['cocoon:before-remove', 'Remove items', 'A'],
  ['cocooned:before-move', 'down items', 'A'],
])('cancelling %s leaves the form as it was', (type, text, title) => {
  mount(form({ options, rows: saved('A', 'B') }))
  const before = entries()
  const after = listen(type.replace('before', 'after'))
  on(type, (event) => event.preventDefault())
  click(text, title)
  expect([entries(), after]).toEqual([before, []])
})

test('a parent list at its limit still takes children, and ignores their events', () => {
  const cocooned = mount(
    form({ options: { ...options, limit: 1 }, rows: saved('A'), child: { name: 'notes', options: { limit: 2 } } }),
  )
  const events = listen('cocooned:limit-reached', 'cocooned:before-reindex')
  add('notes', 'a', 'A')
  add('notes', 'b', 'A')
  expect(events).toEqual([])
  click('Add notes', 'A')
  click('Add items')
  expect(submitted()).toEqual(['A#1@1[a@ b@]'])
  expect(events.map((event) => event.target)).toEqual([
    $('[data-cocooned-container]', rowTitled('A')),
    cocooned.container,
  ])
})

test('a listener may act on the list from inside an event', () => {
  const cocooned = mount(form({ options, rows: saved('A') }))
  on('cocooned:after-insert', ({ detail }) => cocooned.move(detail.node, 0))
  add('items', 'B')
  expect(submitted()).toEqual(['B@1', 'A#1@2'])
})

test('each change is announced, in the words of the messages option', async () => {
  mount(form({ rows: saved('A', 'B'), options: { limit: 3, messages: { added: '<b>{position}</b> von {count}' } } }))
  const heard = []
  for (const step of [['Add items'], ['Add items'], ['down items', 'A'], ['Remove items', 'A'], ['Undo items']]) {
    click(...step)
    await settle(70)
    heard.push($('[aria-live=polite]').textContent)
  }
  expect(heard).toEqual([
    '<b>3</b> von 3',
    'No more than 3 allowed',
    'Moved to position 2 of 3',
    'Removed position 2, 2 left',
    'Restored to position 2 of 3',
  ])
})
