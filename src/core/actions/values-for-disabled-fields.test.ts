import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import { form } from '../../testing/forms.js'
import { entries, mount } from '../../testing/page.js'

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
