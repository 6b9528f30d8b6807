import { describe, expect, test } from 'vitest'
import { django as formset } from '../../dialects/django/index.js'
import { Cocooned } from '../../index.js'
import { duplicate } from '../../plugins/duplicate/index.js'
import { django } from '../../testing/dialects.js'
import { form, native, saved } from '../../testing/forms.js'
import { $, $$, add, click, entries, mount, rowTitled, settle, submitted, visible } from '../../testing/page.js'

for (const plugin of [formset, duplicate]) Cocooned.use(plugin)

const rows = [
  { id: 1, title: 'A', rows: [{ id: 7, title: 'a' }] },
  { id: 2, title: 'B', rows: [{ id: 8, title: 'b' }] },
]

/** Takes each row's nested list out of its item, to where `place` puts it. */
function withListsBeside(spec, dialect = native, place = (item, part) => item.after(part)) {
  const holder = document.createElement('template')
  holder.innerHTML = form({ rows, child: { name: 'notes', extra: spec.inNotes }, key: 'inside', ...spec }, dialect)
  for (const scope of [holder.content, $('[data-name=items]', holder.content).content]) {
    for (const list of $$('[data-row]>[data-cocooned-container]', scope)) {
      const [item, part] = [list.parentElement, document.createElement('aside')]
      part.append(...$$(':scope>[name$=_FORMS]', item), list)
      place(item, part)
    }
  }
  return holder.innerHTML
}

function addNote(title, line) {
  $('[data-cocooned-trigger=add]', rowTitled(line).nextElementSibling).click()
  $$('[name*=title]', rowTitled(line).nextElementSibling).at(-1).value = title
}

describe.each([
  ['Rails', {}, native],
  ['wrapped rows', { isWrapped: true }, native],
  ['sequential indices', { options: { indices: 'sequential', reorderable: true } }, native],
  ['a formset', { options: { reorderable: true } }, django],
])('a nested list in a second element, with %s,', (_, spec, dialect) => {
  const open = (more) => mount(withListsBeside({ ...spec, ...more }, dialect))
  const sent = () => submitted().map((it) => it.replace(/@\d*/g, ''))

  test('moves with its row', () => {
    open()
    click('down items', 'A')
    addNote('n', 'A')
    expect([visible(), sent()]).toEqual([[...'BbAan'], ['B#2[b#8]', 'A#1[a#7 n]']])
    expect($$('.column').map((it) => it.children.length)).toEqual(spec.isWrapped ? [2, 2] : [])
  })

  test('leaves with its row, and returns', () => {
    open()
    click('Remove items', 'A')
    expect(visible()).toEqual([...'Bb'])
    click('Undo items')
    expect([visible(), sent()]).toEqual([[...'AaBb'], ['A#1[a#7]', 'B#2[b#8]']])
  })

  test('is copied with its row', () => {
    open()
    click('duplicate items', 'A')
    expect([visible(), sent().sort()]).toEqual([[...'AaAaBb'], ['A#1[a#7]', 'A[a]', 'B#2[b#8]']])
  })

  test('follows the index of a new row', () => {
    open()
    for (const title of 'XY') {
      add('items', title)
      addNote(title.toLowerCase(), title)
    }
    click('Remove items', 'X')
    addNote('z', 'Y')
    expect([visible(), sent().slice(2)]).toEqual([[...'AaBbYyz'], ['Y[y z]']])
    click('Undo items')
    expect(sent().slice(2)).toEqual(['X[x]', 'Y[y z]'])
  })

  test('keeps its own removed rows switched off when its row returns', async () => {
    open({ inNotes: (field) => `<input required ${field('body')}>` })
    click('Remove notes', 'a')
    click('Remove items', 'A')
    click('Undo items')
    await settle()
    expect([visible(), $$('[required]').map((it) => it.readOnly)]).toEqual([[...'ABb'], [true, false]])
  })
})

test('a nested list in front of its item moves with it', () => {
  mount(withListsBeside({}, native, (item, part) => item.before(part)))
  click('down items', 'A')
  expect(visible()).toEqual([...'bBaA'])
})

test('one template for all nested lists gives a row to the line that it is shown under', () => {
  mount(withListsBeside({}))
  const [shared, other] = $$('aside template')
  $('form').append(shared)
  other.remove()
  addNote('n', 'B')
  expect(submitted()).toEqual(['A#1@1[a#7@1]', 'B#2@2[b#8@1 n@]'])
})

test("an empty nested list moves with its row, though its template spells another row's index", () => {
  const html = withListsBeside({ rows: saved('A', 'B') })
  mount(html.replaceAll(/\[\d]\[notes_attributes]/g, '[9][notes_attributes]'))
  const [, list] = $$('aside')
  click('up items', 'B')
  expect(rowTitled('B').nextElementSibling).toBe(list)
})

test("the blank rows of a removed line's list do not block the submit", async () => {
  const child = { name: 'notes', options: { startWith: 1 }, extra: (field) => `<input required ${field('body')}>` }
  mount(withListsBeside({ rows: [{ id: 1, title: 'A', destroy: '1' }], child }))
  await settle()
  expect($$('[required]').map((it) => it.readOnly)).toEqual([true])
})

test("a list of another record's rows stays where it is", () => {
  mount(withListsBeside({}).replaceAll('[1][notes_attributes]', '[9][notes_attributes]'))
  click('Remove items', 'B')
  expect(visible()).toEqual([...'Aab'])
})

test('an element that is marked to come after belongs to the row in front of it', () => {
  const errors = '<aside data-cocooned-part="after">Too short</aside>'
  const html = form({ rows: saved('A', 'B'), key: 'inside', hasParts: true }).replace('<aside>', `${errors}$&`)
  mount(html)
  const outline = () => $$('[data-row],[data-cocooned-part],hr').map((it) => it.localName + it.style.display)
  click('down items', 'A')
  expect(outline()).toEqual(['div', 'hr', 'div', 'aside', 'hr'])
  click('Remove items', 'A')
  expect(outline()).toEqual(['div', 'hr', 'divnone', 'asidenone', 'hrnone'])
  expect(entries().filter(([name]) => name.includes('[0][_destroy]'))[0][1]).toBe('1')
})
