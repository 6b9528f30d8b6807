import { expect, test } from 'vitest'
import { form, row, saved } from '../../testing/forms.js'
import { $, add, entries, mount, rowTitled, settle, submitted } from '../../testing/page.js'

// In these forms, each row's hidden id stands after its item, as Rails renders it.
const rows = saved('A', 'B')
const ids = () => entries().flatMap(([name, value]) => (name.endsWith('[id]') ? value : []))

test('an item that is replaced under another index keeps the id beside it', async () => {
  mount(form({ rows }))
  rowTitled('B').outerHTML = row({}, { title: 'B2' }, 0)
  await settle()
  expect(submitted()).toEqual(['A#1@1', 'B2#2@1'])
})

test('a row that arrives later, with the index of a removed item, does not get its id', async () => {
  mount(form({ rows }))
  rowTitled('A').remove()
  await settle()
  $('[data-cocooned-container] > p').insertAdjacentHTML('beforebegin', row({}, { title: 'N' }, 0))
  await settle()
  expect(submitted().filter((it) => /^[BN]/.test(it))).toEqual(['B#2@2', 'N@1'])
})

test('in a sequence, the id of a removed item goes to no other row', async () => {
  mount(form({ rows, options: { indices: 'sequential' } }))
  rowTitled('B').remove()
  await settle()
  add('items', 'N')
  expect(submitted()).toEqual(['A#1@1', 'N@'])
})

test('where rows are removed by omission, the id is left out until its item comes back', async () => {
  mount(form({ rows, options: { removal: 'omit' } }))
  const item = rowTitled('B')
  const id = item.nextElementSibling
  item.remove()
  await settle()
  expect(ids()).toEqual(['1'])
  id.before(item)
  await settle()
  expect(submitted()).toEqual(['A#1@1', 'B#2@2'])
})
