import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import { form, saved } from '../../testing/forms.js'
import { $, isDisabled, mount, rowTitled, settle, submitted } from '../../testing/page.js'

test('an element that a morph has made something else is no longer a row', async () => {
  const list = mount(form({ rows: saved('A', 'B'), key: 'inside', options: { limit: 2, min: 1 } }))
  const row = rowTitled('B')
  row.removeAttribute('data-cocooned-item')
  row.replaceChildren('Links')
  await settle()
  expect([list.items.length, isDisabled('Add items'), isDisabled('Remove items', 'A')]).toEqual([1, false, true])
})

test('startWith does not act again after a morph has stripped its mark, or in a clone of that page', async () => {
  const { container, items } = mount(form({ options: { startWith: 1 } }))
  items[0].remove()
  for (const name of ['uuid', 'started']) container.removeAttribute(`data-cocooned-${name}`)
  await settle()
  $('form').replaceWith($('form').cloneNode(true))
  await settle()
  expect(submitted()).toEqual([])
})
