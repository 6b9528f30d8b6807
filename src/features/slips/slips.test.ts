import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { plugins } from '../../core/list/plugins.js'
import { Cocooned } from '../../index.js'
import { form, saved } from '../../testing/forms.js'
import { $, $$, add, click, errors, mount, on, settle, submitted, trigger } from '../../testing/page.js'

const rows = saved('A', 'B', 'C')
const reorderable = { reorderable: true }
const inTemplate = (html, from, to) => html.replace(/<template.*<\/template>/s, (it) => it.replace(from, to))

/** Opens a form, does something twice, and returns the warnings. An error fails the test. */
async function warningsOf(html, act = () => {}) {
  const [warnings, logged] = [[], errors()]
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text))
  mount(html)
  for (const _ of [1, 2]) {
    act()
    await settle()
  }
  expect(logged).toEqual([])
  return warnings
}
const one = (text) => [expect.stringContaining(text)]

function use(plugin) {
  Cocooned.use(plugin)
  onTestFinished(() => void plugins.splice(plugins.indexOf(plugin), 1))
}

describe('a move', () => {
  const move = () => click('down items', 'A')
  const POSITION = /<input type="hidden" name="[^"]*\[position]".*?>/

  test.each([
    ['position fields without reorderable', form({ rows }), 'set "reorderable": true'],
    ['reorderable without them', form({ rows, options: reorderable, position: 'none' }), 'the field position'],
    ['a row without one', form({ rows, options: reorderable }).replace(POSITION, ''), 'the field position'],
    ['a template without one', inTemplate(form({ rows, options: reorderable }), POSITION, ''), 'the field position'],
  ])('gets a word with %s, and is made', async (_, html, cure) => {
    expect(await warningsOf(html, move)).toEqual(one(cure))
    expect(submitted().map(([title]) => title)).toEqual([...'BCA'])
  })

  test.each([
    ['positions', form({ rows, options: reorderable })],
    ['sequential indices', form({ rows, options: { ...reorderable, indices: 'sequential' }, position: 'none' })],
    ['names without an index', form({ rows, shape: 'unindexed' })],
    ['no word of an order', form({ rows, position: 'none' })],
    ['a position that is a job', form({ rows }).replace(/type="hidden"( name="[^"]*position)/g, '$1')],
  ])('is quiet with %s', async (_, html) => expect(await warningsOf(html, move)).toEqual([]))

  test('is quiet if the page writes the positions', async () => {
    on('cocooned:change', () => $$('[name$="[position]"]').map((field, i) => Object.assign(field, { value: i + 1 })))
    expect(await warningsOf(form({ rows }), move)).toEqual([])
  })

  test('is quiet if it is cancelled', async () => {
    on('cocooned:before-move', (event) => event.preventDefault())
    expect(await warningsOf(form({ rows }), move)).toEqual([])
  })
})

describe('an option as an attribute', () => {
  const having = (attribute, options) => form({ options }).replace('data-cocooned-container', `$& ${attribute}`)

  test.each([
    [having('data-cocooned-limit="3"'), '{"limit": 3}'],
    [having('data-cocooned-reorderable'), '{"reorderable": true}'],
    [having('data-cocooned-startWith="1"'), '{"startWith": 1}'],
    [having('data-cocooned-destroy-field="gone"'), '{"destroyField": "gone"}'],
    [form({ add: 'data-cocooned-limit="3"' }), '{"limit": 3}'],
  ])('gets a word: %#', async (html, cure) => expect(await warningsOf(html)).toEqual(one(cure)))

  test('is quiet if the list has that option', async () => {
    expect(await warningsOf(having('data-cocooned-limit="3"', { limit: 3 }))).toEqual([])
  })
})

describe('an action that nothing serves', () => {
  const play = (word) =>
    warningsOf(form({ rows }).replaceAll('trigger="remove"', `trigger="${word}"`), () => click('Remove items', 'A'))

  test.each([
    ['delete', 'remove'],
    ['Remove', 'remove'],
    ['remvoe', 'remove'],
    ['move-up', 'up'],
    ['clone', 'duplicate'],
  ])('"%s" gets a word', async (word, meant) => expect(await play(word)).toEqual(one(`trigger="${meant}"`)))

  test.each(['archive', 'move', 'copy', 'insert'])('"%s" may be the page\'s own', async (word) =>
    expect(await play(word)).toEqual([]),
  )

  test("is quiet if it is a plugin's", async () => {
    use({ actions: { delete() {} } })
    expect(await play('delete')).toEqual([])
  })
})

describe.each([
  ['paste', () => $('[data-row] input').dispatchEvent(new Event('paste')), { listeners: { paste() {} } }],
  [
    'drag',
    () => trigger('drag items', 'A').dispatchEvent(new MouseEvent('pointerout', { buttons: 1 })),
    { selector: '[data-cocooned-trigger=drag]' },
  ],
])('a %s', (name, act, plugin) => {
  const html = form({ rows }).replace('data-cocooned-container', '$& data-cocooned-paste')

  test('without its plugin gets a word', async () =>
    expect(await warningsOf(html, act)).toEqual(one(`cocooned-ts/${name}`)))

  test('is quiet if its plugin has come since the start', async () => {
    const late = () => [plugins.includes(plugin) || use(plugin), act()]
    expect(await warningsOf(html, late)).toEqual([])
  })
})

describe('a template', () => {
  const adding = () => click('Add items')
  const keyed = (id) =>
    inTemplate(form({ rows, key: 'visible' }), /(\[id]"[^>]*)value=""/, `$1 type="hidden" value="${id}"`)
  const table = (spec) => inTemplate(form({ tag: 'tr', ...spec }), /<tr(.*?)><td>(.*)<\/td><\/tr>/s, '<div$1>$2</div>')
  const unplaced = (html) => html.replace(/data-association-insertion-\w+="[^"]*"/g, '')

  test.each([
    ["a record's id", keyed(3), 'the id 3 in its template'],
    ['a <div> that is appended to a table', table({ rows }), 'Make that a <tr>'],
    ['a <div> that lands below the table', unplaced(table({ rows })), 'Make that a <tr>'],
    ['a <div> that lands below an empty table', unplaced(table({})), 'Make that a <tr>'],
  ])('gets a word for %s', async (_, html, cure) => expect(await warningsOf(html, adding)).toEqual(one(cure)))

  test.each(['', 0, -1, 'new_items', '00000000-0000-0000-0000-000000000000'])(
    'is quiet with the id "%s"',
    async (id) => {
      expect(await warningsOf(keyed(id), adding)).toEqual([])
    },
  )

  test('is quiet with an id that a listener replaces', async () => {
    on('cocooned:before-insert', ({ detail }) => Object.assign($('[name$="[id]"]', detail.node), { value: '' }))
    expect(await warningsOf(keyed(3), () => add('items', 'N'))).toEqual([])
  })
})

describe('a new row', () => {
  const adding = () => click('Add items')
  const lacking = (spec) => inTemplate(form({ rows, ...spec }), /<input type="hidden" name="[^"]*\[position]".*?>/, '')

  test('gets a word if it lacks the position field of the others', async () => {
    expect(await warningsOf(lacking({ options: reorderable }), adding)).toEqual(one('the field position'))
  })

  test.each([
    ['no list numbers them', lacking()],
    ['none has one', form({ rows, options: reorderable, position: 'none' })],
    ['their indices tell the order', lacking({ options: { ...reorderable, indices: 'sequential' } })],
  ])('is quiet without a position if %s', async (_, html) => expect(await warningsOf(html, adding)).toEqual([]))

  const sequential = { indices: 'sequential' }
  const nested = (options, child) => form({ rows, options, child: { name: 'notes', ...child } })
  const dotted = (html) => html.replace(/\[(\w+_attributes|title|position|_destroy|id)]/g, '.$1')
  const addNote = () =>
    $$('button')
      .find((it) => it.textContent === 'Add notes')
      .click()
  const index = ({ prefix }) => `<input type="hidden" name="${prefix.replace(/\[\w+]$/, '')}.Index" value="new_notes">`

  test('gets a word for a timestamp in a dotted name inside a sequential list', async () => {
    expect(await warningsOf(dotted(nested(sequential)), addNote)).toEqual(one('Set "indices": "sequential" on it too'))
  })

  test.each([
    ['a sequence of its own', dotted(nested(sequential, { options: sequential }))],
    ['timestamps at both levels', dotted(nested({}))],
    ['names in brackets', nested(sequential)],
    ['a field that lists its index', dotted(nested(sequential, { extra: index }))],
  ])('is quiet in a nested list with %s', async (_, html) => expect(await warningsOf(html, addNote)).toEqual([]))
})

describe('an error', () => {
  test.each(['tbody', 'table'])('says to move a container that is on the <%s>', (tag) => {
    const logged = errors()
    const html = form({ tag: 'tr' }).replace(/data-cocooned-container|data-association-insertion-\w+="[^"]*"/g, '')
    mount(html.replace(`<${tag}`, '$& data-cocooned-container'))
    click('Add items')
    expect(logged).toEqual(one(`Move the container's attributes from the <${tag}>`))
  })

  test('asks for a data-template that is missing', () => {
    const logged = errors()
    mount(form().replace('data-template="items"', ''))
    click('Add items')
    expect(logged).toEqual(one('names no template. Add data-template'))
  })
})
