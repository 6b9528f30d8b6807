import { describe, expect, test } from 'vitest'
import '../../testing/plugins.js'
import { form, saved } from '../../testing/forms.js'
import { $, $$, click, mount, settle, submitted, visible } from '../../testing/page.js'

describe.each(['hidden', 'checkbox', 'twin'])('while the page saves, with a destroy field that is %s', (destroy) => {
  test.each(['fieldset', 'input', 'input:not([type=hidden])'])('a disabled %s revives no row', async (selector) => {
    mount(
      form({ destroy, rows: saved('A', 'B', 'C') }).replace(
        /<form.*?>(.*)<\/form>/s,
        '<form><fieldset>$1</fieldset></form>',
      ),
    )
    for (const title of 'BA') click('Remove items', title)
    for (const disabled of [true, false]) {
      for (const element of $$(selector)) element.toggleAttribute('disabled', disabled)
      await settle()
      expect(visible()).toEqual(['C'])
    }
    click('Undo items')
    expect(submitted()).toEqual(['A#1@1', 'B#2!', 'C#3@3'])
  })
})

test('a destroy field that alone is disabled leaves its row in view', async () => {
  mount(form({ rows: saved('A', 'B') }))
  click('Remove items', 'A')
  $('[name$="[_destroy]"]').disabled = true
  await settle()
  expect([visible(), submitted()]).toEqual([
    ['A', 'B'],
    ['A#1@1', 'B#2@2'],
  ])
})
