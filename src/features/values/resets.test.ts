import { describe, expect, onTestFinished, test } from 'vitest'
import '../../testing/plugins.js'
import { form, saved } from '../../testing/forms.js'
import { $, $$, add, click, entries, mount, rowTitled, settle } from '../../testing/page.js'

const sizes = () => entries().flatMap(([name, value]) => (name.endsWith('[size]') ? value : []))
const sizeOf = (title) => $('.size', rowTitled(title))
const open = (attributes, rows = saved('A', 'B')) =>
  mount(form({ rows, extra: (field) => `<input class="size" ${attributes} ${field('size')}>` }))

/** Sets a value and sends `change`, as the browser does for the user, or as a script does. */
function enter(field, value, isTrusted = true) {
  field.value = value
  field.dispatchEvent(Object.defineProperty(new Event('change', { bubbles: true }), 'isTrusted', { value: isTrusted }))
}

/** Calls `connect` for the field of each row that arrives or moves, as Stimulus would. */
function controller(connect) {
  const observer = new MutationObserver((records) => {
    const rows = records.flatMap((it) => [...it.addedNodes]).filter((it) => it.matches?.('[data-row]'))
    for (const row of rows) connect($('.size', row))
  })
  observer.observe($('form'), { childList: true, subtree: true })
  onTestFinished(() => observer.disconnect())
}
const writes = (value) => controller((field) => Object.assign(field, { value }))

async function act(text, title) {
  await settle()
  click(text, title)
  await settle()
}

describe('in a move', () => {
  test.each([
    ['typed', '12', '7'],
    ['typed', '', '7'],
    ['written by a script', '', '7'],
    ['written by a script', '1', '7'],
    ['written by a script', '12', '12'],
  ])('a 7 that was %s, and that a controller sets to "%s", ends as %s', async (how, written, expected) => {
    open('value="1"')
    if (how === 'typed') enter(sizeOf('B'), '7')
    else sizeOf('B').value = '7'
    writes(written)
    await act('up items', 'B')
    expect(sizes()).toEqual([expected, '1'])
  })

  test.each([
    ['hidden', 'type="hidden"'],
    ['disabled', 'disabled'],
  ])('a %s field that a controller empties stays empty', async (_, attributes) => {
    open(attributes)
    sizeOf('B').value = '7'
    writes('')
    await act('up items', 'B')
    sizeOf('B').disabled = false
    expect(sizes()[0]).toBe('')
  })

  test.each(['typed', 'written by a script'])('two rows exchange their numbers, which were %s', async (how) => {
    open('value="1"')
    if (how === 'typed') enter(sizeOf('B'), '2')
    else sizeOf('B').value = '2'
    controller(() => $$('.size').map((field, i) => Object.assign(field, { value: i + 1 })))
    await act('up items', 'B')
    expect(sizes()).toEqual(['1', '2'])
  })

  test("a pick that a widget has announced outlasts that widget's start", async () => {
    open('type="hidden"')
    for (const value of '34') enter(sizeOf('B'), value, false)
    controller((field) => enter(field, '3', false))
    await act('up items', 'B')
    expect(sizes()[0]).toBe('4')
  })
})

describe('in a copy', () => {
  test.each([
    ['A-1', 'A-2', 'A-2'],
    ['A-1', '', 'A-1'],
    ['0', '1', '0'],
  ])('a typed %s, that a controller sets to "%s", ends as %s', async (typed, written, expected) => {
    open('value="1"', saved('A'))
    enter(sizeOf('A'), typed)
    writes(written)
    await act('duplicate items', 'A')
    expect(sizes()).toEqual([typed, expected])
  })

  test('the line after 0 is 1, though that is the default', async () => {
    open('value="1"', saved('A'))
    sizeOf('A').value = '0'
    writes('1')
    await act('duplicate items', 'A')
    expect(sizes()).toEqual(['0', '1'])
  })
})

describe('in an undo', () => {
  test.each([
    ['2', '2'],
    ['9', '3'],
  ])('a hidden 3, that the page sets to %s with an event in line 2, ends as %s', async (written, expected) => {
    const list = open('type="hidden"', [])
    for (const [i, title] of [...'ABC'].entries()) {
      add('items', title)
      enter(sizeOf(title), `${i + 1}`, false)
    }
    const last = rowTitled('C')
    for (const title of 'CA') await act('Remove items', title)
    enter(sizeOf('B'), '1', false)
    await settle()
    controller((field) => enter(field, written, false))
    list.restore(last)
    await settle()
    expect(sizes()).toEqual(['1', expected])
  })
})
