import { expect, test } from 'vitest'
import { $$, add, rowTitled, submitted } from '../../testing/page.js'
import { ADD, li, mountList } from '../../testing/tables.js'

const BUTTON = `<p>${ADD}</p>`
const [A, B] = [`<ul>${li(0, 'A')}</ul>`, `<ul>${li(1, 'B')}</ul>`]
const section = (content) => `<section>${content}</section>`

/** Clicks the first Add button, and titles its row X. */
function addWithFirstButton(): void {
  $$('button')[0].click()
  $$('input').find((it) => !it.value).value = 'X'
}

test.each([
  ['the list above it', A + BUTTON + B + BUTTON, 'AXB'],
  ['its own section', section(BUTTON + A) + section(BUTTON + B), 'AXB'],
  ['its own section, if that is empty', section(`<ul></ul>${BUTTON}`) + section(B + BUTTON), 'XB'],
  [
    'the other section, if its own list is for errors',
    section(`<ul role="alert"></ul>${BUTTON}`) + section(B + BUTTON),
    'BX',
  ],
  ['the list under its own heading', `${A}<h3>Later</h3>${BUTTON}${B}${BUTTON}`, 'ABX'],
  ['the last list, if it is the only button', A + BUTTON + B, 'ABX'],
])('a button adds to %s', (_, content, titles) => {
  mountList(li, content)
  addWithFirstButton()
  expect(submitted()).toEqual([...titles].map((title) => `${title}@`))
})

test('a call from code adds after the last row of all sections', () => {
  mountList(li, section(A + BUTTON) + section(B + BUTTON)).add({ values: { title: 'X' } })
  expect(submitted()).toEqual(['A@', 'B@', 'X@'])
})

test.each(['<ul><li>Too short</li></ul>', '<ul class="errors"></ul>', '<ul role="alert"></ul>'])(
  'the first row does not go to %s',
  (other) => {
    mountList(li, `<ol class="has-errors"></ol>${other}${BUTTON}`)
    add('items', 'A')
    expect([submitted(), rowTitled('A').parentElement.localName]).toEqual([['A@'], 'ol'])
  },
)
