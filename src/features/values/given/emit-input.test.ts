import { expect, test } from 'vitest'
import { form } from '../../../testing/forms.js'
import { $, entries, listen, mount, on, settle } from '../../../testing/page.js'

const sent = (key) => entries().find(([name]) => name.endsWith(`[${key}]`))[1]
const open = (keys, emitInput = true) =>
  mount(
    form({
      options: { emitInput },
      position: 'number',
      extra: (field) => keys.map((key) => `<input class="${key}" ${field(key)}>`).join(''),
    }),
  )

test.each([
  [true, ['Tent', 'L']],
  [false, []],
])('with emitInput: %s, the events of a new row are for %j', async (emitInput, expected) => {
  const events = listen('change')
  open(['note', 'size'], emitInput).add({ values: { size: 'L', position: 1, title: 'Tent' } })
  await settle()
  expect(events.map(({ target }) => target.value)).toEqual(expected)
})

test.each([
  [['product', 'price'], { price: 5 }, ['5', '10']],
  [['price', 'product'], { price: 5 }, ['5', '10']],
  [['product', 'price'], {}, ['99', '198']],
])('a handler on %j with %j ends with the price and total %j', async (keys, values, expected) => {
  on('change', ({ target }) => {
    if (target === $('.product')) $('.price').value = '99'
    $('.total').value = `${$('.price').value * 2}`
  })
  open([...keys, 'total']).add({ values: { product: 'Tent', ...values } })
  await settle()
  expect([sent('price'), sent('total')]).toEqual(expected)
})

test('a submit does not wait for the events', () => {
  on('change', () => Object.assign($('.total'), { value: '10' }))
  open(['price', 'total']).add({ values: { price: 5 } })
  $('form').dispatchEvent(new Event('submit', { bubbles: true }))
  expect(sent('total')).toBe('10')
})
