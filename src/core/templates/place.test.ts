import { expect, test } from 'vitest'
import { form, saved } from '../../testing/forms.js'
import { $$, add, mount, submitted } from '../../testing/page.js'

const BESIDE = `<button data-cocooned-trigger="add" data-template="items" data-association="items" data-cocooned-beside="items">Add more</button>`
const twoButtons = form({ rows: saved('A') }).replace('<template', `${BESIDE}$&`)

test.each([
  ['in the container itself', twoButtons.replace(/<\/?p>/g, '')],
  ['in an element of their own', twoButtons],
  ['in an element each', twoButtons.replace(BESIDE, '</p><p>$&')],
])('rows land above two Add buttons that stand beside each other %s', (_, html) => {
  mount(html)
  add('more', 'B')
  add('items', 'C')
  expect(submitted()).toEqual(['A#1@1', 'B@', 'C@'])
  expect(
    $$('[data-row],[data-cocooned-trigger=add]')
      .map((it) => it.localName)
      .join(),
  ).toBe('div,div,div,button,button')
})
