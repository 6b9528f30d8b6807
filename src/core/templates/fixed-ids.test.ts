import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import { form } from '../../testing/forms.js'
import { $$, add, mount } from '../../testing/page.js'

test('a fixed id that a label refers to is renewed, and one that only scripts know stays', () => {
  mount(form({ extra: () => '<label for="gift">Gift</label><input id="gift"><b id="total"></b>' }))
  for (const title of 'AB') add('items', title)
  const ids = $$('[id^=gift]').map(({ id }) => id)
  expect([new Set(ids).size, $$('[for^=gift]').map((it) => it.htmlFor), $$('#total').length]).toEqual([2, ids, 2])
})
