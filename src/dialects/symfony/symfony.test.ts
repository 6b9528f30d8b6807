import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import Cocooned from '../../index.js'
import { quote } from '../../testing/forms.js'
import { $, $$, entries, errors, mount } from '../../testing/page.js'

/** What the stock theme renders for a collection of texts. */
const row = (name, key, value = '') =>
  `<div><label for="f_${key}">${key.startsWith('__') ? `${key}label__` : key}</label><input id="f_${key}" name="${name}[${key}]" value="${value}"></div>`
const stock = (placeholder = '__name__') =>
  `<form><div id="tags" data-prototype=${quote(row('l[tags]', placeholder))}>${row('l[tags]', '0', 'x')}${row('l[tags]', '1', 'y')}</div></form>`
const sent = () => entries().map((entry) => entry.join('=').replace(/\d{13}/, 'new'))

test.each(['__name__', '__tag__'])(
  'stock markup with %s works from code, and saved rows keep their keys',
  (placeholder) => {
    const list = mount(stock(placeholder))
    list.add()
    list.remove(list.items[0])
    expect(sent()).toEqual(['l[tags][1]=y', 'l[tags][new]='])
    expect($$('label').map((it) => it.textContent)).toEqual(['1', '2'])
  },
)

test('a move that Symfony would not save is refused, and one that it would is made', () => {
  const logged = errors()
  const list = mount(stock())
  expect([list.move(list.items[0], 1), logged]).toEqual([false, [expect.stringContaining('would not save a move')]])
  Cocooned.create($('#tags'), { indices: 'sequential' }).move(list.items[0], 1)
  expect(sent()).toEqual(['l[tags][0]=y', 'l[tags][1]=x'])
})
