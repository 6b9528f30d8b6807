import { describe, expect, test } from 'vitest'
import { form, saved } from '../../testing/forms.js'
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
  visible,
} from '../../testing/page.js'

describe.each(['hidden', 'checkbox', 'twin', 'none'])('with a destroy field that is %s', (destroy) => {
  test('a saved row is hidden, and submits its id and _destroy', () => {
    mount(form({ destroy, rows: saved('A', 'B') }))
    click('Remove items', 'A')
    expect(submitted()).toEqual(['A#1!', 'B#2@2'])
    expect(visible()).toEqual(['B'])
    expect(rowTitled('A').hasAttribute('data-cocooned-removed')).toBe(true)
  })

  test('a new row leaves the form', () => {
    mount(form({ destroy }))
    add('items', 'A')
    click('Remove items', 'A')
    expect(entries()).toEqual([['list[name]', 'Trip']])
  })

  test('undo gives back the same data', () => {
    mount(form({ destroy, rows: saved('A') }))
    const before = entries()
    click('Remove items', 'A')
    click('Undo items')
    expect(entries()).toEqual(before)
    expect(visible()).toEqual(['A'])
  })

  test("removing a parent leaves its children's _destroy alone, and the reverse", () => {
    const rows = [1, 2].map((id) => ({ id, title: `P${id}`, rows: [{ id, title: `c${id}` }] }))
    mount(form({ destroy, rows, child: { name: 'notes' } }))
    click('Remove items', 'P1')
    click('Remove notes', 'c2')
    expect(submitted()).toEqual(['P1#1![c1#1@1]', 'P2#2@2[c2#2!]'])
    expect(visible()).toEqual(['P2'])
  })
})

describe('the destroy field is the truth', () => {
  test.each(['1', 'true', 't', 'on', 'yes', 'no', 'False'])('%j means removed', (destroy) => {
    expect(mount(form({ rows: [{ id: 1, title: 'A', destroy }] })).items).toEqual([])
    expect(visible()).toEqual([])
  })

  test.each(['', '0', 'f', 'F', 'false', 'FALSE', 'off', 'OFF'])('%j means live', (destroy) => {
    expect(mount(form({ rows: [{ id: 1, title: 'A', destroy }] })).items).toHaveLength(1)
    expect(visible()).toEqual(['A'])
  })

  test('a row that is hidden for another reason still counts', () => {
    const cocooned = mount(form({ rows: saved('A'), options: { limit: 1 } }))
    rowTitled('A').style.display = 'none'
    expect(cocooned.add()).toEqual([])
  })

  test('the view follows a script that sets the field', async () => {
    mount(form({ rows: saved('A') }))
    $('[name$="[_destroy]"]').setAttribute('value', '1')
    await settle()
    expect(visible()).toEqual([])
  })

  test('ticking the box removes the row, unless min forbids it', () => {
    mount(form({ destroy: 'twin', rows: saved('A', 'B'), options: { min: 1 } }))
    $('[type=checkbox]', rowTitled('A')).click()
    $('[type=checkbox]', rowTitled('B')).click()
    expect(submitted()).toEqual(['A#1!', 'B#2@2'])
    expect(visible()).toEqual(['B'])
  })

  test('it may have another name', () => {
    mount(form({ rows: saved('A'), options: { destroyField: 'gone' } }).replaceAll('[_destroy]', '[gone]'))
    click('Remove items', 'A')
    expect(entries()).toContainEqual(['list[items_attributes][0][gone]', '1'])
  })

  test("the fields of a has_one inside a row are not the row's", () => {
    const extra = ({ prefix }) => `<input type="hidden" name="${prefix}[address_attributes][_destroy]" value="0">`
    mount(form({ destroy: 'none', rows: saved('A'), extra }))
    click('Remove items', 'A')
    expect(entries()).toContainEqual(['list[items_attributes][0][address_attributes][_destroy]', '0'])
    expect(entries()).toContainEqual(['list[items_attributes][0][_destroy]', '1'])
  })

  test("a field of the parent's that stands in a row does not mislead", () => {
    mount(form({ rows: saved('A'), extra: () => '<input type="radio" name="list[main]" value="0">' }))
    click('Remove items', 'A')
    expect(submitted()).toEqual(['A#1!'])
  })
})

test("a trigger in a row's second element removes that row, not its parent", () => {
  const second = `<div><input name="list[items_attributes][0][notes_attributes][0][more]">
    <button data-cocooned-trigger="remove">Second</button></div>`
  mount(form({ rows: [{ id: 1, title: 'A', rows: saved('a') }], child: { name: 'notes' } }))
  rowTitled('a').insertAdjacentHTML('afterend', second)
  click('Second', 'A')
  expect(submitted()).toEqual(['A#1@1[a#1!]'])
  expect($('[name$="[more]"]').parentElement.style.display).toBe('none')
})

describe('whether a row is saved', () => {
  const withTrigger = (attribute, row) =>
    form({ rows: [row] }).replaceAll('data-cocooned-trigger="remove"', `$& ${attribute}`)

  test.each([
    ['data-cocooned-persisted="true"', { title: 'A' }, ['A!']],
    ['data-cocooned-persisted="false"', { id: 1, title: 'A' }, []],
    ['class="dynamic"', { id: 1, title: 'A' }, []],
    ['', { title: 'A' }, []],
  ])('a trigger with %j, in the row %j', (attribute, row, expected) => {
    mount(withTrigger(attribute, row))
    click('Remove items', 'A')
    expect(submitted()).toEqual(expected)
  })

  test('an id anywhere in the form counts', () => {
    mount(
      form({ rows: [{ title: 'A' }] }).replace('</form>', '<input name="list[items_attributes][0][id]" value="7">$&'),
    )
    click('Remove items', 'A')
    expect(submitted()).toEqual(['A#7!'])
  })

  test('unindexed rows stay apart', () => {
    mount(form({ shape: 'unindexed', rows: [...saved('A', 'B'), { title: 'C' }] }))
    click('Remove items', 'A')
    click('Remove items', 'C')
    expect(submitted()).toEqual(['A#1!', 'B#2@2'])
  })
})

describe('undo', () => {
  test('brings back removals in reverse order, each in its place', () => {
    mount(form({ rows: saved('A', 'B'), options: { reorderable: true }, child: { name: 'notes' } }))
    add('items', 'N')
    add('notes', 'n', 'N')
    click('up items', 'N')
    for (const title of ['N', 'A', 'B']) click('Remove items', title)

    click('Undo items')
    expect(visible()).toEqual(['B'])
    click('Undo items')
    click('Undo items')
    expect(submitted()).toEqual(['A#1@1', 'N@2[n@]', 'B#2@3'])
    expect(isDisabled('Undo items')).toBe(true)
    add('notes', 'm', 'N')
    expect(submitted()[1]).toBe('N@2[n@ m@]')
  })

  test('leaves a child removed that was removed before its parent', () => {
    mount(form({ rows: [{ id: 1, title: 'A', rows: saved('a', 'b') }], child: { name: 'notes' } }))
    click('Remove notes', 'a')
    click('Remove items', 'A')
    click('Undo items')
    expect(visible()).toEqual(['A', 'b'])
    expect(['a', 'b'].map((title) => $('input', rowTitled(title)).readOnly)).toEqual([true, false])
    click('Undo notes', 'A')
    expect(submitted()).toEqual(['A#1@1[a#1@1 b#2@2]'])
  })

  test("keeps a row's own display and read-only fields", () => {
    mount(form({ rows: saved('A'), extra: () => '<input class="fixed" readonly>' }))
    rowTitled('A').style.display = 'grid'
    click('Remove items', 'A')
    click('Undo items')
    expect([rowTitled('A').style.display, $('.fixed').readOnly]).toEqual(['grid', true])
  })

  test('respects the limit, and can be tried again', () => {
    const cocooned = mount(form({ rows: saved('A'), options: { limit: 1 } }))
    const refusals = listen('cocooned:limit-reached')
    click('Remove items', 'A')
    expect(isDisabled('Undo items')).toBe(false)
    add('items', 'B')
    click('Undo items')
    expect([visible(), refusals.length, isDisabled('Undo items')]).toEqual([['B'], 1, true])
    cocooned.constructor.create(cocooned.container, { limit: 2 })
    click('Undo items')
    expect(visible()).toEqual(['A', 'B'])
  })

  test('remembers 100 removals', () => {
    const cocooned = mount(form({ add: 'data-count="101"' }))
    for (const item of cocooned.add()) cocooned.remove(item)
    while (cocooned.undo());
    expect(submitted()).toHaveLength(100)
  })

  test('can be cancelled, for saved and new rows', () => {
    const cocooned = mount(form({ rows: [...saved('A'), { title: 'B' }] }))
    const items = cocooned.items
    for (const item of items) cocooned.remove(item)
    on('cocooned:before-restore', (event) => event.preventDefault())
    expect(items.map((item) => cocooned.restore(item))).toEqual([false, false])
    expect([submitted(), visible()]).toEqual([['A#1!'], []])
  })
})

describe('keepRemoved', () => {
  test('a saved row stays in view, inert but for its restore trigger', () => {
    mount(form({ rows: saved('A'), options: { keepRemoved: true } }))
    expect(isDisabled('restore items', 'A')).toBe(true)
    click('Remove items', 'A')
    expect([visible(), submitted()]).toEqual([['A'], ['A#1!']])
    expect([...rowTitled('A').children].filter((it) => !it.matches('[inert]')).map((it) => it.textContent)).toEqual([
      'restore items',
    ])
    click('restore items', 'A')
    expect([submitted(), document.querySelector('[inert]')]).toEqual([['A#1@1'], null])
    expect(isDisabled('Undo items')).toBe(true)
  })

  test.each(['hidden', 'twin'])('a row that the server rendered as removed can be restored (%s)', (destroy) => {
    mount(form({ destroy, rows: [{ id: 1, title: 'A', destroy: 'true' }], options: { keepRemoved: true } }))
    click('restore items', 'A')
    expect(submitted()).toEqual(['A#1@1'])
  })
})

test('removing below min is refused, and the triggers show it', () => {
  mount(form({ rows: saved('A', 'B'), options: { min: 1 } }))
  const refusals = listen('cocooned:min-reached')
  expect(isDisabled('Remove items', 'B')).toBe(false)
  click('Remove items', 'A')
  click('Remove items', 'B')
  expect([visible(), refusals.length, isDisabled('Remove items', 'B')]).toEqual([['B'], 1, true])
  add('items', 'C')
  expect(isDisabled('Remove items', 'B')).toBe(false)
})

test("a has_one's successor shares no field with it, and it is destroyed again when the successor goes", () => {
  mount(form({ shape: 'single', rows: saved('Old'), options: { limit: 1 } }))
  click('Remove items', 'Old')
  add('items', 'New')
  expect(submitted()).toEqual(['New@'])
  expect($('#list_items_attributes_title').value).toBe('New')
  click('Remove items', 'New')
  expect([submitted(), visible()]).toEqual([['Old#1!'], []])
  click('Undo items')
  expect(submitted()).toEqual(['New@'])
})

test('a row whose id stands at the end of the form is saved, though its first field goes to another form', () => {
  const id = /<input type="hidden" name="[^"]*\[id]".*?>/
  const html = form({ rows: saved('A') }).replace('<label', '<input type="checkbox" form="bulk" name="ids[]">$&')
  mount(`${html.replace(id, '').replace('</form>', `${id.exec(html)}$&`)}<form id="bulk"></form>`)
  click('Remove items', 'A')
  expect(submitted()).toEqual(['A#1!'])
})
