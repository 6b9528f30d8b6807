import { describe, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { DIALECTS } from '../../testing/dialects.js'
import { form, saved } from '../../testing/forms.js'
import {
  $,
  $$,
  add,
  click,
  entries,
  isDisabled,
  mount,
  rowTitled,
  settle,
  submitted,
  visible,
} from '../../testing/page.js'

test('an element that a morph has made something else is no longer a row', async () => {
  const list = mount(form({ rows: saved('A', 'B'), key: 'inside', options: { limit: 2, min: 1 } }))
  const row = rowTitled('B')
  row.removeAttribute('data-cocooned-item')
  row.replaceChildren('Links')
  await settle()
  expect([list.items.length, isDisabled('Add items'), isDisabled('Remove items', 'A')]).toEqual([1, false, true])
})

describe('startWith', () => {
  test('does not act again after a morph has stripped its mark, or in a clone of that page', async () => {
    const { container, items } = mount(form({ options: { startWith: 1 } }))
    items[0].remove()
    for (const name of ['uuid', 'started']) container.removeAttribute(`data-cocooned-${name}`)
    await settle()
    $('form').replaceWith($('form').cloneNode(true))
    await settle()
    expect(submitted()).toEqual([])
  })

  test('leaves the removal of a has_one to be sent', () => {
    mount(
      form({ shape: 'single', rows: [{ id: 1, title: 'A', destroy: 'true' }], options: { limit: 1, startWith: 1 } }),
    )
    expect(submitted()).toEqual(['A#1!'])
  })
})

describe.each(['hidden', 'checkbox', 'twin'])('while the page saves, with a destroy field that is %s', (destroy) => {
  test.each(['fieldset', 'input', 'input:not([type=hidden])'])('a disabled %s revives no row', async (selector) => {
    mount(
      form({ destroy, rows: saved('A', 'B', 'C') }).replace(
        /<form.*?>(.*)<\/form>/s,
        '<form><fieldset>$1</fieldset></form>',
      ),
    )
    for (const title of 'BA') click('Remove items', title)
    for (const disabled of [true, false]) {
      for (const element of $$(selector)) element.toggleAttribute('disabled', disabled)
      await settle()
      expect(visible()).toEqual(['C'])
    }
    click('Undo items')
    expect(submitted()).toEqual(['A#1@1', 'B#2!', 'C#3@3'])
  })
})

test('a destroy field that alone is disabled leaves its row in view', async () => {
  mount(form({ rows: saved('A', 'B') }))
  click('Remove items', 'A')
  $('[name$="[_destroy]"]').disabled = true
  await settle()
  expect([visible(), submitted()]).toEqual([
    ['A', 'B'],
    ['A#1@1', 'B#2@2'],
  ])
})

test.each(Object.keys(DIALECTS))(
  'in %s markup, undo reaches a row that came removed, after the later removals',
  (name) => {
    const rows = [
      { id: 1, title: 'A' },
      { id: 2, title: 'B', destroy: '1' },
    ]
    mount(form({ rows, options: {} }, DIALECTS[name]))
    click('Remove items', 'A')
    click('Undo items')
    expect(visible()).toEqual(['A'])
    click('Undo items')
    expect([submitted(), isDisabled('Undo items')]).toEqual([['A#1@1', 'B#2@2'], true])
  },
)

test('a fixed id that a label refers to is renewed, and one that only scripts know stays', () => {
  mount(form({ extra: () => '<label for="gift">Gift</label><input id="gift"><b id="total"></b>' }))
  for (const title of 'AB') add('items', title)
  const ids = $$('[id^=gift]').map(({ id }) => id)
  expect([new Set(ids).size, $$('[for^=gift]').map((it) => it.htmlFor), $$('#total').length]).toEqual([2, ids, 2])
})

test.each([
  ['<select disabled NAME><option></option><option value="7">Tent</option></select>', 7, '7'],
  ['<input disabled NAME>', 'Tent', 'Tent'],
  ['<input disabled type="checkbox" value="1" NAME>', true, '1'],
  ['<input disabled type="checkbox" value="1" NAME>', false, '0'],
  ['<input disabled type="radio" value="a" NAME><input disabled type="radio" value="b" NAME>', 'b', 'b'],
])('values reach the hidden twin of %s', (control, product, expected) => {
  const extra = ({ prefix }) =>
    `<input type="hidden" value="0" NAME>${control}`.replaceAll('NAME', `name="${prefix}[product]"`)
  mount(form({ extra })).add({ values: { product } })
  expect(entries().findLast(([name]) => name.endsWith('[product]'))[1]).toBe(expected)
})

test('numbers that stand beside their items follow a removal', () => {
  mount(
    form({ rows: saved('A', 'B', 'C'), isWrapped: true }).replaceAll(
      '<section class="column">',
      '$&<b data-cocooned-number></b>',
    ),
  )
  click('Remove items', 'A')
  expect($$('b').map((it) => it.textContent)).toEqual(['', '1', '2'])
})
