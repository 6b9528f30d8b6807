import { afterEach, describe, expect, test, vi } from 'vitest'
import '../../testing/plugins.js'
import { Cocooned } from '../../index.js'
import { cocoon, django } from '../../testing/dialects.js'
import { form, named, saved } from '../../testing/forms.js'
import { $, $$, add, click, mount, settle, submitted, visible } from '../../testing/page.js'
import { announce } from './announcements.js'
import { site } from './site.js'

afterEach(() => {
  site().defaults = {}
})

const rows = saved('A', 'B')
const heard = (text) => vi.waitFor(() => expect($('[role=status]').textContent).toBe(text))

describe('configure', () => {
  test.each([
    ['before', (html) => [Cocooned.configure({ reorderable: true, limit: 3 }), mount(html)]],
    ['after', (html) => [mount(html), Cocooned.configure({ reorderable: true, limit: 3 })]],
  ])('holds for a list, %s its start', (_, start) => {
    start(form({ rows }))
    add('items', 'C')
    click('Add items')
    expect(submitted()).toEqual(['A#1@1', 'B#2@2', 'C@3'])
  })

  test('brings a row that came removed into view, when keepRemoved is set after the start', () => {
    mount(form({ rows: [{ id: 1, title: 'A', destroy: 'true' }] }))
    Cocooned.configure({ keepRemoved: true })
    expect([visible(), submitted()]).toEqual([['A'], ['A#1!']])
  })

  test("gives way to a container's own options, and adds to an earlier call", () => {
    Cocooned.configure({ limit: 1 })
    Cocooned.configure({ min: 1 })
    mount(form({ rows: saved('A'), options: { limit: 2 } }))
    click('Remove items', 'A')
    add('items', 'B')
    expect(submitted()).toEqual(['A#1@1', 'B@'])
  })

  test("leaves a formset its server's fields, and the tighter limit", () => {
    Cocooned.configure({ destroyField: 'gone', indices: 'timestamp', limit: 3 })
    expect([2, 1000].map((limit) => mount(form({ rows, options: { limit } }, django)).options.limit)).toEqual([2, 3])
    click('Remove items', 'A')
    expect(submitted()).toEqual(['A#1!', 'B#2@2'])
  })

  test("turns animation on in an older library's markup", () => {
    Cocooned.configure({ animate: true })
    expect(mount(form({ rows }, cocoon)).options.animate).toBe(true)
  })

  test.each([
    [{ limt: 1 }, 'configure() has the unknown option "limt"'],
    [{ limit: 'many' }, 'configure() has the option limit: "many". Use a whole number'],
    [{ messages: 'de' }, 'configure() has the option messages: "de"'],
    ['de', 'configure() got a string'],
  ])('refuses %j, and changes nothing', (options, message) => {
    mount(form({ rows }))
    expect(() => Cocooned.configure(options)).toThrow(message)
    add('items', 'C')
    expect(submitted()).toHaveLength(3)
  })

  test('is named when a plugin has plain options, and the lists go on working', () => {
    mount(form({ rows }))
    expect(() => Cocooned.use({ options: { limit: 1 } })).toThrow('call Cocooned.configure(')
    add('items', 'C')
    expect(submitted()).toHaveLength(3)
  })
})

describe('messages', () => {
  test('merge key by key, from the site, the container and code', async () => {
    Cocooned.configure({ messages: { added: 'site', moved: 'site', removed: 'site' } })
    const { container } = mount(form({ rows, options: { messages: { moved: 'container' } } }))
    Cocooned.create(container, { messages: { removed: 'code' } })
    Cocooned.create(container, { messages: { limit: 'more code' } })
    for (const [text, title, expected] of [
      ['Add items', undefined, 'site'],
      ['down items', 'A', 'container'],
      ['Remove items', 'B', 'code'],
    ]) {
      click(text, title)
      await heard(expected)
    }
  })

  test('from code are taken back with null', async () => {
    const { container } = mount(form())
    for (const messages of [{ added: 'Dazu' }, null]) Cocooned.create(container, { messages })
    click('Add items')
    await heard('Added at position 1 of 1')
  })

  test.each([
    ['{count, plural, =0 {None left} one {One left} other {# left}}', 'A', 'None left'],
    ['{count, plural, =1 {Just one} one {One} other {#}}', 'AB', 'Just one'],
    ['{count, plural, one {One} other {Row {position} went, # stay}}', 'ABC', 'Row 1 went, 2 stay'],
    ['{count, plural, other {{position, plural, =1 {The first} other {#}} of # more}}', 'ABC', 'The first of 2 more'],
  ])('may be %s', async (removed, titles, expected) => {
    mount(form({ rows: saved(...titles), options: { messages: { removed } } }))
    click('Remove items', 'A')
    await heard(expected)
  })

  test.each([
    ['Weg', 'de'],
    ['Removed position 1, 1 left', null],
  ])('in a German list: "%s" is marked as %s', async (removed, language) => {
    mount(`<div lang="de">${form({ rows, options: language ? { messages: { removed } } : {} })}</div>`)
    click('Remove items', 'A')
    await heard(removed)
    expect($('[role=status]').getAttribute('lang')).toBe(language)
  })

  test('serve named rows too, unless they come with a form for those', async () => {
    Cocooned.configure({ messages: { movedNamed: 'site {label}', removed: 'gone', removedNamed: '{label} is gone' } })
    mount(named(form({ rows, options: { messages: { moved: 'now {position}' } } })))
    click('down items', 'A')
    await heard('now 2')
    click('Remove items', 'B')
    await heard('B is gone')
  })

  test("name a row's buttons, and a row's name stays text", () => {
    const messages = { button: '{action} (line {label})', buttonNamed: '{label}: {action}' }
    mount(named(form({ rows: saved('{action} $& #', ''), options: { messages } })))
    expect($$('[data-cocooned-trigger=up]').map((it) => it.getAttribute('aria-label'))).toEqual([
      '{action} $& #: up items',
      'up items (line 2)',
    ])
  })

  test("that a plugin announces get their named form, if they are the list's", async () => {
    const { container, options } = mount(form({ rows }))
    announce(container, options.messages.moved, { position: 1, count: 2, label: 'A' })
    await heard('Moved A to position 1 of 2')
  })
})

test("a subclass that sets each row's lang when it refreshes comes to an end", async () => {
  let count = 0
  class Marking extends Cocooned {
    refresh(cause) {
      super.refresh(cause)
      if (++count < 50) for (const item of this.items) $('input', item).lang = 'de'
    }
  }
  new Marking(mount(form({ rows })).container).start()
  await settle()
  expect(count).toBeLessThan(5)
})
