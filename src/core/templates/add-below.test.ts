import { expect, test } from 'vitest'
import { add, submitted } from '../../testing/page.js'
import { ADD, li, mountList, tr } from '../../testing/tables.js'

const mountTableWith = (extra) =>
  mountList(tr, `<table><tbody>${tr(0, 'A', extra)}${tr(1, 'B', extra)}</tbody></table>`, extra)

test('Add in a <tr> adds below that row, in a new row too', () => {
  mountTableWith(ADD)
  add('items', 'X', 'A')
  add('items', 'Y', 'X')
  expect(submitted()).toEqual(['A@', 'X@', 'Y@', 'B@'])
})

test('Add in a <tr> that has a container for children adds a child', () => {
  mountTableWith(`<div data-cocooned-container>${ADD}</div>`)
  add('items', 'a', 'A')
  expect(submitted()).toEqual(['A@[a@]', 'B@'])
})

test('Add in any other kind of row adds a child', () => {
  mountList(li, `<ul>${li(0, 'A', `<p>${ADD}</p>`)}</ul>`)
  add('items', 'a', 'A')
  expect(submitted()).toEqual(['A@[a@]'])
})
