import { expect, test } from 'vitest'
import '../../testing/plugins.js'
import { form, saved } from '../../testing/forms.js'
import { $$, click, mount } from '../../testing/page.js'

test('numbers that stand beside their items follow a removal', () => {
  mount(
    form({ rows: saved('A', 'B', 'C'), isWrapped: true }).replaceAll(
      '<section class="column">',
      '$&<b data-cocooned-number></b>',
    ),
  )
  click('Remove items', 'A')
  expect($$('b').map((it) => it.textContent)).toEqual(['', '1', '2'])
})
