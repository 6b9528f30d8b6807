import { describe, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { DIALECTS } from '../../testing/dialects.js'
import { form, list, saved } from '../../testing/forms.js'
import {
  $,
  $$,
  add,
  click,
  entries,
  isDisabled,
  listen,
  mount,
  on,
  settle,
  submitted,
  visible,
} from '../../testing/page.js'

const family = [
  { id: 1, title: 'A', rows: saved('a') },
  { id: 2, title: 'B' },
]
const ordered = { reorderable: true }

describe.each(Object.entries(DIALECTS))('%s markup', (_, dialect) => {
  const open = (spec) => mount(form(spec, dialect))

  test('a child goes to the parent that was clicked, saved or new', () => {
    open({ rows: family, child: { name: 'notes', child: { name: 'tags' } } })
    add('notes', 'b', 'B')
    add('items', 'C')
    add('items', 'D')
    add('notes', 'c1', 'C')
    add('notes', 'c2', 'C')
    add('tags', 'x', 'c2')
    add('tags', 'y', 'a')
    expect(submitted()).toEqual(['A#1@1[a#1@1[y@]]', 'B#2@2[b@]', 'C@[c1@ c2@[x@]]', 'D@'])
    for (const label of $$('label')) expect($$(`[id="${label.htmlFor}"]`)).toEqual([label.nextElementSibling])
  })

  test('an association nests in itself', () => {
    open({ child: { name: 'items' } })
    add('items', 'A')
    add('items', 'a1', 'A')
    add('items', 'a2', 'A')
    expect(submitted()).toEqual(['A@[a1@ a2@]'])
  })

  test("removing a parent leaves its children's _destroy alone, and new rows leave", () => {
    open({ rows: family, child: { name: 'notes' } })
    add('notes', 'b', 'B')
    add('items', 'C')
    click('Remove notes', 'b')
    click('Remove items', 'C')
    click('Remove items', 'A')
    expect([submitted(), visible()]).toEqual([['A#1![a#1@1]', 'B#2@2'], ['B']])
    expect($('input:not([type=hidden])', $('[data-cocooned-removed]')).willValidate).toBe(false)
  })

  test('a row that the server rendered as removed is hidden', () => {
    open({ rows: [{ id: 1, title: 'A', destroy: 'true' }, ...family.slice(1)] })
    expect(visible()).toEqual(['B'])
  })

  test('limit and min count only their own level', () => {
    open({ rows: family, options: { limit: 2, min: 2 }, child: { name: 'notes' } })
    click('Add items')
    click('Remove items', 'A')
    add('notes', 'b', 'B')
    click('Remove notes', 'a')
    expect(submitted()).toEqual(['A#1@1[a#1!]', 'B#2@2[b@]'])
    expect([isDisabled('Add items'), isDisabled('Add notes', 'B')]).toEqual([true, false])
  })

  test('positions follow moves, removals, copies and undo', () => {
    open({ rows: family, options: ordered, child: { name: 'notes', options: ordered } })
    add('items', 'C')
    click('up items', 'C')
    click('Remove items', 'C')
    click('duplicate items', 'A')
    click('Undo items')
    expect(submitted()).toEqual(['A#1@1[a#1@1]', 'A@2[a@1]', 'C@3', 'B#2@4'])
  })

  test('each action is one event, and can be cancelled', () => {
    open({ rows: family })
    const before = entries()
    const events = listen('cocooned:before-insert', 'cocooned:before-remove')
    on('cocooned:before-insert', (event) => event.preventDefault())
    on('cocooned:before-remove', (event) => event.preventDefault())
    click('Add items')
    click('Remove items', 'A')
    expect([entries(), events.length]).toEqual([before, 2])
  })

  test('a form that arrives later works, and so does its clone', async () => {
    mount('<div data-cocooned-container></div>')
    document.body.innerHTML = form({ rows: family, options: { limit: 2 }, child: { name: 'notes' } }, dialect)
    await settle()
    click('Remove items', 'A')
    $('form').replaceWith($('form').cloneNode(true))
    await settle()
    add('items', 'C')
    add('notes', 'c', 'C')
    click('Add items')
    expect(submitted()).toEqual(['A#1![a#1@1]', 'B#2@2', 'C@[c@]'])
  })
})

test.each(['cocoon', 'nestedForm', 'stimulusComponents', 'cocooned'])(
  'in %s markup, a row that the page flags on the same click is removed, and can come back',
  (name) => {
    const html = form({ rows: saved('A') }, DIALECTS[name])
    const list = mount(html.replaceAll('data-cocooned-trigger="remove"', '$& class="cocooned-remove"'))
    add('items', 'N')
    const events = listen('cocooned:after-remove')
    const flag = ({ target }) => $('[name$="[_destroy]"]', target.closest('[data-row]')).setAttribute('value', '1')
    for (const row of $$('[data-row]')) row.addEventListener('click', flag, { capture: true })
    click('Remove items', 'N')
    click('Remove items', 'A')
    expect([submitted(), events.length]).toEqual([['A#1!'], 2])
    list.undo()
    list.undo()
    expect([submitted(), visible()]).toEqual([
      ['A#1@1', 'N@'],
      ['A', 'N'],
    ])
  },
)

test('all dialects share one form, and each click is one action', () => {
  const { django: _, ...rails } = DIALECTS
  const names = Object.keys(rails).map((name) => `${name.toLowerCase()}rows`)
  const lists = Object.values(rails).map((dialect, i) =>
    list({ name: names[i], rows: saved(`s${i}`) }, 'list', dialect),
  )
  mount(DIALECTS.nestedForm.finish(`<form>${lists.join('')}</form>`))
  for (const [i, name] of names.entries()) {
    add(name, `n${i}`)
    click(`Remove ${name}`, `s${i}`)
  }
  expect(submitted()).toEqual(names.flatMap((_, i) => [`s${i}#1!`, `n${i}@`]))
})

test("the Cocooned gem's markup, which has Cocoon's classes too, acts once", () => {
  mount(
    form({ rows: saved('A') })
      .replaceAll('data-cocooned-item', '$& class="nested-fields"')
      .replace('data-cocooned-trigger="add"', '$& class="add_fields"')
      .replaceAll('data-cocooned-trigger="remove"', '$& class="remove_fields"'),
  )
  const events = listen('cocoon:after-insert', 'cocoon:after-remove')
  add('items', 'B')
  click('Remove items', 'A')
  expect([submitted(), events.length]).toEqual([['A#1!', 'B@'], 2])
})

describe.each(['cocoon', 'nestedForm', 'railscasts', 'stimulusComponents', 'cocooned'])(
  'a has_one in %s markup',
  (name) => {
    const open = (spec) => {
      const html = form({ shape: 'single', rows: saved('Old'), options: {}, ...spec }, DIALECTS[name])
      mount(name === 'cocooned' ? html.replace('data-cocooned-trigger="add"', 'class="cocooned-add" $&') : html)
      click('Remove items', 'Old')
      add('items', 'New')
    }

    test.each([{}, { key: 'inside' }, { destroy: 'none' }])('updates the record that it replaces: %j', (spec) => {
      open(spec)
      expect(submitted()).toEqual(['New#1@'])
    })

    test.each([
      ['inside', 'New@'],
      ['after', 'New#1@'],
    ])('stays when a listener clears the first row away, with its id %s the item', (key, expected) => {
      on('cocooned:after-insert', () => $('[data-row]').remove())
      open({ key })
      expect([submitted(), visible()]).toEqual([[expected], ['New']])
    })

    test('destroys that record after all when it is removed too, and keeps it for the next', () => {
      open()
      click('Remove items', 'New')
      expect([submitted(), visible()]).toEqual([[expect.stringMatching(/#1!$/)], []])
      add('items', 'Third')
      expect(submitted()).toEqual(['Third#1@'])
    })
  },
)
