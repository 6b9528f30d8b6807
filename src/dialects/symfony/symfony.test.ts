import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import Cocooned from '../../index.js'
import { form, quote, saved } from '../../testing/forms.js'
import { $, $$, click, entries, errors, mount, render, settle, submitted } from '../../testing/page.js'

/** What the stock theme renders for a collection of texts. */
const row = (name, key, value = '') =>
  `<div><label for="f_${key}">${key.startsWith('__') ? `${key}label__` : key}</label><input id="f_${key}" name="${name}[${key}]" value="${value}"></div>`
const stock = (placeholder = '__name__') =>
  `<form><div id="tags" data-prototype=${quote(row('l[tags]', placeholder))}>${row('l[tags]', '0', 'x')}${row('l[tags]', '1', 'y')}</div></form>`
const sent = () => entries().map((entry) => entry.join('=').replace(/\d{13}/, 'T'))

test.each(['__name__', '__tag__'])(
  'stock markup with %s works from code, and saved rows keep their keys',
  (placeholder) => {
    const list = mount(stock(placeholder))
    list.add()
    list.remove(list.items[0])
    expect(sent()).toEqual(['l[tags][1]=y', 'l[tags][2]='])
    expect($$('label').map((it) => it.textContent)).toEqual(['1', '2'])
  },
)

test('new plain texts get keys without a gap, also after one of them is removed', () => {
  const list = mount(stock())
  list.remove(list.add({ values: ['a', 'b', 'c'] })[0])
  expect(sent()).toEqual(['l[tags][0]=x', 'l[tags][1]=y', 'l[tags][2]=b', 'l[tags][3]=c'])
})

test('a move that Symfony would not save is refused, and one that it would is made', () => {
  const logged = errors()
  const list = mount(stock())
  expect([list.move(list.items[0], 1), logged]).toEqual([false, [expect.stringContaining('would not save a move')]])
  Cocooned.create($('#tags'), { indices: 'sequential' }).move(list.items[0], 1)
  expect(sent()).toEqual(['l[tags][0]=y', 'l[tags][1]=x'])
})

const entry = (key, title = '', position = '') =>
  `<div data-cocooned-item><div id="l_items_${key}"><input id="l_items_${key}_name" name="l[items][${key}][name]" value="${title}">
  <input type="hidden" name="l[items][${key}][position]" value="${position}"></div>
  <a data-cocooned-trigger="duplicate">Copy</a><a data-cocooned-trigger="remove">Remove</a></div>`
const PROTOTYPE = `data-prototype=${quote(entry('__name__'))}`
const collection = (rows, attributes = `data-cocooned-next-key="0" ${PROTOTYPE}`) =>
  `<form><div id="l_items" ${attributes}>${rows}</div></form>`
const names = () =>
  sent()
    .filter((it) => it.includes('[name]='))
    .map((it) => it.replace(/^l\[items]|\[name](?==)/g, ''))

test('new rows get the keys after all that were rendered, without a gap', () => {
  const list = mount(collection(entry(0, 'A') + entry(3, 'B')))
  list.remove(list.items[1])
  list.remove(list.add({ values: ['x', 'y', 'z'].map((name) => ({ name })) })[0])
  expect(names()).toEqual(['[0]=A', '[4]=y', '[5]=z'])
  expect(new Set($$('[id]').map(({ id }) => id)).size).toBe($$('[id]').length)
})

test.each([
  ['nothing', '', 'T'],
  ['a first key of 0', 'data-cocooned-collection="objects" data-cocooned-first-key="0"', 'T'],
  ['a next key that is no number', 'data-cocooned-next-key=""', 'T'],
  ['a first key of 3', 'data-cocooned-first-key="3"', '3'],
  ['a next key of 3', 'data-cocooned-next-key="3"', '3'],
])("on a page that says %s, a new row and a copy do not get a removed record's key", (_, attribute, key) => {
  for (const act of [(list) => list.add({ values: { name: 'A' } }), () => $('a').click()]) {
    act(mount(collection(entry(0, 'A') + entry(1, 'B'), `${attribute} ${PROTOTYPE}`)))
    expect(names()).toEqual(['[0]=A', '[1]=B', `[${key}]=A`])
  }
})

test.each([
  ['its name', (html) => html.replaceAll('items', 'product_attributes')],
  ['its name, and an id field', (html) => html.replaceAll('items', 'product_attributes').replaceAll('position', 'id')],
  ['its name, and an id of its own', (html) => html.replace('"l_items"', '"x"').replaceAll('items', 'my_attributes')],
  ["a field's name", (html) => html.replaceAll('[position]', '[custom_attributes][0][colour]')],
  ["its parent's name", (html) => html.replaceAll('l[', 'l[a_attributes][').replaceAll('l_', 'l_a_attributes_')],
])('a collection with _attributes in %s is a list', (_, edit) => {
  const list = mount(edit(collection(entry(0, 'A') + entry(1, 'B'))))
  list.add({ values: { name: 'C' } })
  list.remove(list.items[0])
  expect(names().map((it) => it.slice(-5))).toEqual(['[1]=B', '[2]=C'])
})

test.each([
  ['items', '<p data-cocooned-item id="items_#">FIELDS</p>', ''],
  ['order[items]', '<p data-cocooned-item id="order_items_#">FIELDS</p>', ''],
  ['items', '<div data-cocooned-item><p id="items_#">FIELDS</p></div>', '<p><a data-template="item"></a></p>'],
])('a list of %s that create() starts is no collection, though its ids are like its names', (name, markup, more) => {
  const fields = `<input type="hidden" name="${name}[#][id]" value="1#"><input type="hidden" name="${name}[#][delete]" value="0">`
  const rows = [0, 1].map((index) => markup.replace('FIELDS', fields).replaceAll('#', index))
  render(`<form><div id="${name.replace('[', '_').replace(']', '')}">${rows.join('')}${more}</div></form>`)
  Cocooned.start()
  const list = Cocooned.create($('div'), { destroyField: 'delete' })
  list.move(list.items[1], 0)
  list.remove(list.items[1])
  expect(entries().map(([, value]) => value)).toEqual(['11', '0', '10', '1'])
})

test("a reorderable collection moves its rows, even if only the page's script knows their order field", () => {
  const html = collection(entry(0, 'A') + entry(1, 'B'), `data-cocooned-options='{"reorderable": true}' ${PROTOTYPE}`)
  const list = mount(html.replaceAll('[position]', '[rank]'))
  list.move(list.items[1], 0)
  $('a').click()
  expect(names()).toEqual(['[1]=B', '[T]=B', '[0]=A'])
})

test.each(['item_index', 'name', 'items', 'i', '__row__'])('the prototype_name %s works', (word) => {
  const list = mount(collection('', `data-cocooned-next-key="0" data-prototype=${quote(entry(word))}`))
  list.add({ values: [{ name: 'C' }, { name: 'D' }] })
  expect([names(), $$('input[id]').map(({ id }) => id)]).toEqual([
    ['[0]=C', '[1]=D'],
    ['l_items_0_name', 'l_items_1_name'],
  ])
})

test('a prototype whose key nothing tells is refused', () => {
  const list = mount(`<form><div data-prototype=${quote(entry('word'))}></div></form>`)
  expect(() => list.add()).toThrow('data-prototype-name')
})

test('a collection with only allow_delete removes by omission', () => {
  mount(collection(entry(0, 'A') + entry(1, 'B'), ''))
  $('[data-cocooned-trigger=remove]').click()
  expect(names()).toEqual(['[1]=B'])
})

test('without positions, a copy is shown last, where it is saved', () => {
  mount(collection(entry(0, 'A') + entry(1, 'B')))
  $('[data-cocooned-trigger=duplicate]').click()
  expect(names()).toEqual(['[0]=A', '[1]=B', '[2]=A'])
})

test('rows that are rendered by key are shown by position, also when they are swapped in', async () => {
  const rows = entry(0, 'A', 3) + entry(1, 'B', 1) + entry(2, 'C', 2)
  mount(collection(rows, `data-cocooned-options='{"reorderable": true}' data-prototype=${quote(entry('__name__'))}`))
  expect(names()).toEqual(['[1]=B', '[2]=C', '[0]=A'])
  $('#l_items').innerHTML = rows
  await settle()
  expect(names()).toEqual(['[1]=B', '[2]=C', '[0]=A'])
})

test('sequential indices are refused for a collection of objects', () => {
  const logged = errors()
  mount(
    collection(entry(0, 'A'), `data-cocooned-collection="objects" data-cocooned-options='{"indices": "sequential"}'`),
  )
  expect(logged).toEqual([expect.stringContaining("one object's data into another")])
})

test.each([
  ['on its container', (html) => html.replace('data-cocooned-container', '$& data-prototype="v2"')],
  ['around its rows', (html) => html.replace('<ul', `$& data-prototype=${quote(entry('__name__'))}`)],
  ['in a row', (html) => html.replace('<label', '<span data-prototype="x"><b><input name="other"></b></span>$&')],
])("a data-prototype %s leaves a Rails list's rules alone", (_, edit) => {
  mount(edit(form({ tag: 'li', rows: saved('A', 'B') })))
  click('down items', 'A')
  click('Remove items', 'A')
  expect(submitted()).toEqual(['B#2@2', 'A#1!'])
})

test("a page's own collection gains no element", () => {
  mount(stock())
  expect($('#tags').children).toHaveLength(2)
})
