import { describe, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { form, saved } from '../../testing/forms.js'
import { $, $$, click, entries, mount, settle, submitted } from '../../testing/page.js'

const SEQUENTIAL = { removal: 'omit', indices: 'sequential' }

/** A list whose rows are `markup`, with # for the index and $ for the row's letter. */
function open(markup, { letters = 'AB', options = SEQUENTIAL, hasTemplate = true, beside = '', more = '' } = {}) {
  const row = (letter, index) =>
    `<p data-cocooned-item>${markup}<a data-cocooned-trigger="duplicate"></a></p>${letter && beside}`
      .replaceAll('#', index)
      .replaceAll('$', letter)
      .replaceAll('HASH', '#')
  const template = `<template data-name="t">${row('', 'NEW')}</template>
    <a data-cocooned-trigger="add" data-template="t" data-placeholder="NEW"></a>`
  const list = mount(`<form><div data-cocooned-options='${JSON.stringify(options)}'>
    ${[...letters].map(row).join('')}${hasTemplate ? template : ''}</div>${more}</form>`)
  return Object.assign(list, { row })
}
const sent = () =>
  entries()
    .map((entry) => entry.join('=').replace(/\d{13}/g, 'T'))
    .join(' ')

const SHAPES = [
  '<input type="hidden" name="Items.Index" value="#"><input name="Items[#].Title" value="$">',
  '<input type="hidden" name="_items[#].packed" value="on"><input name="items[#].title" value="$">',
  '<input name="name[#]" value="$"><input name="qty[#]" value="$$">',
  '<input name="photos[#]" value="$$"><input name="items[#][title]" value="$">',
  '<input name="Items[#].Price" value="$"><input type="hidden" name="__Invariant" value="Items[#].Price">',
  '<input name="[#].Title" value="$">',
]
const dataOf = (markup, rows) =>
  rows
    .flatMap(([letter, index]) =>
      [...markup.matchAll(/name="(.*?)" value="(.*?)"/g)].map(([, name, value]) =>
        `${name}=${value}`.replaceAll('#', index).replaceAll('$', letter),
      ),
    )
    .join(' ')

describe.each(SHAPES)('a row of %s', (markup) => {
  test.each([true, false])('follows a removal, a copy, a move and an undo (with a template: %s)', (hasTemplate) => {
    const list = open(markup, { letters: 'ABC', hasTemplate })
    list.remove(list.items[0])
    $('a', list.items[0]).click()
    list.move(list.items[2], 0)
    expect(sent()).toBe(
      dataOf(
        markup,
        [...'CBB'].map((it, i) => [it, i]),
      ),
    )
    list.undo()
    expect(sent()).toBe(
      dataOf(
        markup,
        [...'ACBB'].map((it, i) => [it, i]),
      ),
    )
  })

  test.each(['sequential', 'timestamp'])('is added whole under %s indices', (indices) => {
    const list = open(markup, { options: { ...SEQUENTIAL, indices } })
    list.remove(list.items[0])
    list.add()
    expect(sent()).toBe(
      dataOf(
        markup,
        indices === 'sequential'
          ? [
              ['B', 0],
              ['', 1],
            ]
          : [
              ['B', 1],
              ['', 'T'],
            ],
      ),
    )
  })
})

test('values reach every array of a row', () => {
  open(SHAPES[2], { letters: '' }).add({ values: { name: 'Tent', qty: 2 } })
  expect(sent()).toBe('name[0]=Tent qty[0]=2')
})

test("what spells a name or the index follows, and ids, what refers to them and people's words stay", () => {
  const list = open(`<input name="items[#][title]" id="items[#][title]" value="$"><label for="items[#][title]"></label>
    <input name="items[#][note]" value="items[1][title]">
    <i data-valmsg-for="items[#][title]" data-index="#" hx-get="/sizes?row=#" hx-target="HASHsize_#" id="size_#"
      title="items[1][title]" tabindex="1"></i>`)
  list.remove(list.items[0])
  expect(Object.fromEntries([...$('i').attributes].map(({ name, value }) => [name, value]))).toEqual({
    ...{ 'data-valmsg-for': 'items[0][title]', 'data-index': '0', 'hx-get': '/sizes?row=0' },
    ...{ 'hx-target': '#size_1', id: 'size_1', title: 'items[1][title]', tabindex: '1' },
  })
  expect([$('label').htmlFor, sent()]).toEqual([$('input').id, 'items[0][title]=B items[0][note]=items[1][title]'])
})

test('a number that is no index stays', () => {
  const list = open('<input name="items[#][title]" value="$"><input name="answers[1]" value="x">', {
    letters: 'ABC',
    hasTemplate: false,
  })
  list.remove(list.items[0])
  expect(sent()).toBe('items[0][title]=B answers[1]=x items[1][title]=C answers[1]=x')
})

test("a list claims a loose field, but not another list's, even if that prefix starts the same way", () => {
  const others = `<input name="items-2-TOTAL_FORMS" value="1"><input name="items-2-0-title" value="loose">
    <div data-cocooned-container><input name="items-2-extra" value="listed"></div>`
  const list = open('<input name="items-#-title" value="$">', {
    letters: 'ABC',
    more: `<input name="items-2-note" value="c">${others}`,
  })
  const theirs = 'items-2-TOTAL_FORMS=1 items-2-0-title=loose items-2-extra=listed'
  list.move(list.items[2], 0)
  list.move(list.items[0], 1)
  expect(sent()).toBe(`items-0-title=A items-1-title=C items-2-title=B items-1-note=c ${theirs}`)
  list.remove(list.items[2])
  expect(sent()).toBe(`items-0-title=A items-1-title=C items-1-note=c ${theirs}`)
})

describe.each(['sequential', 'timestamp'])('under %s indices', (indices) => {
  const options = { removal: 'omit', indices }
  const ROW = '<span><input name="items[#][size]" value="$"></span><input name="items[#][title]" value="$">'
  const KEY = '<input type="hidden" name="items[#][id]" value="id$">'
  /** Each row's values, as a server groups them. */
  const rows = () => {
    const groups = new Map()
    for (const [name, value] of entries())
      groups.set(/\d+/.exec(name)[0], [...(groups.get(/\d+/.exec(name)[0]) ?? []), value])
    if (indices === 'sequential') expect([...groups.keys()]).toEqual([...groups.keys()].map((_, i) => `${i}`))
    return [...groups.values()].map((values) => values.join(' '))
  }

  test.each([true, false])('a field that is swapped in joins its row (with a template: %s)', async (hasTemplate) => {
    const list = open(ROW, { letters: 'ABC', options, hasTemplate })
    list.remove(list.items[0])
    $('span', list.items[0]).innerHTML = '<input name="items[2][size]" value="XL">'
    await settle()
    expect(rows()).toEqual(['XL B', 'C C'])
  })

  test('a row whose content is swapped keeps its key', async () => {
    const list = open(ROW, { letters: 'ABC', options, beside: KEY })
    list.items[1].innerHTML = ROW.replaceAll('#', 0).replaceAll('$', 'X')
    await settle()
    expect(rows()).toEqual(['A A idA', 'X X idB', 'C C idC'])
  })

  test('a row that arrives with a taken index gets its own, with its key', async () => {
    const list = open(ROW, { options, beside: KEY })
    $('template').insertAdjacentHTML('beforebegin', list.row('X', 1))
    await settle()
    expect(rows()).toEqual(['A A idA', 'B B idB', 'X X idX'])
  })

  test('a row that is restored after its index was taken gets another', async () => {
    const list = open(ROW, { options, beside: KEY })
    list.remove(list.items[1])
    $('template').insertAdjacentHTML('beforebegin', list.row('X', 1))
    await settle()
    list.undo()
    expect(rows()).toEqual(['A A idA', 'B B idB', 'X X idX'])
  })

  test.each([0, 1])(
    'the key that the removal of row %i leaves behind joins no other, and comes back with it',
    async (at) => {
      const list = open(ROW, { options, beside: KEY })
      const [item, key] = [list.items[at], list.items[at].nextElementSibling]
      const [gone, kept] = at ? 'BA' : 'AB'
      item.remove()
      $('template').insertAdjacentHTML('beforebegin', list.row('X', at).replace(/<input type="hidden.*/, ''))
      await settle()
      expect(rows()).toEqual([`${kept} ${kept} id${kept}`, 'X X'])
      key.before(item)
      await settle()
      expect(rows()).toContain(`${gone} ${gone} id${gone}`)
    },
  )

  test('an item that replaces another takes over its key', async () => {
    const list = open(ROW, { letters: 'ABC', options, beside: KEY })
    list.remove(list.items[0])
    list.items[0].outerHTML = list.row('X', 1).replace(/<input type="hidden.*/, '')
    await settle()
    expect(rows()).toEqual(['X X idB', 'C C idC'])
  })
})

test("under Rails' convention, a key that is left behind is sent as it was, and joins no other row", async () => {
  const list = mount(form({ rows: saved('A', 'B') }))
  const served = list.items[1].outerHTML.replace('value="B"', 'value="N"')
  list.items[1].remove()
  await settle()
  $('[name$="[1][id]"]').insertAdjacentHTML('afterend', served)
  await settle()
  expect(submitted()).toEqual(['A#1@1', 'undefined#2@', 'N@2'])
  expect(entries()).toContainEqual(['list[items_attributes][1][id]', '2'])
})

test('a nested row that arrives takes the index of its parent', async () => {
  const level = { options: SEQUENTIAL, destroy: 'none', key: 'inside' }
  mount(
    form({
      ...level,
      rows: [
        { id: 1, title: 'A' },
        { id: 2, title: 'B', rows: saved('b') },
      ],
      child: { ...level, name: 'notes' },
    }),
  )
  const served = $$('[data-row]')[2].outerHTML.replace('value="b"', 'value="c"')
  click('Remove items', 'A')
  $$('[data-row]')[1].insertAdjacentHTML('afterend', served)
  await settle()
  expect(submitted()).toEqual(['B#2@2[b#1@1 c#1@1]'])
})

test("a nested list without a container has its parent's server options", () => {
  const child = { name: 'notes', destroy: 'none', idField: 'code' }
  const options = { ...SEQUENTIAL, idField: 'code' }
  const html = form({ options, idField: 'code', rows: [{ id: 1, title: 'A', rows: saved('a', 'b') }], child })
  mount(html.replaceAll('<div data-cocooned-container >', '<div>'))
  click('duplicate notes', 'b')
  click('Remove notes', 'a')
  expect(submitted()).toEqual(['A#1@1[b#2@2 b@2]'])
  expect(entries()).toContainEqual(['list[items_attributes][0][notes_attributes][0][code]', '2'])
})
