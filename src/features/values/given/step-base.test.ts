import { expect, test } from 'vitest'
import { form } from '../../../testing/forms.js'
import { $, entries, mount, settle } from '../../../testing/page.js'

const sent = () => entries().find(([name]) => name.endsWith('[price]'))[1]

function addRow(attributes, price) {
  const list = mount(form({ extra: (field) => `<input class="price" type="number" ${attributes} ${field('price')}>` }))
  list.add({ values: { price } })
  return $('.price')
}

test.each([
  ['is on the step', '', '2', '2'],
  ['is off the step', '', '1.5', null],
  ['is off the step of a field with a min', 'min="0"', '1.5', '1.5'],
])(
  'a given value that %s outlasts a reset, and leaves the steps where they were',
  async (_, more, price, attribute) => {
    const field = addRow(`step="1" ${more}`, price)
    expect([sent(), field.getAttribute('value') || null]).toEqual([price, attribute])
    field.value = '4'
    // A browser sends the event first, and then resets the fields.
    $('form').dispatchEvent(new Event('reset', { bubbles: true }))
    field.value = field.defaultValue
    await settle()
    expect([sent(), field.getAttribute('value') || null]).toEqual([price, attribute])
  },
)
