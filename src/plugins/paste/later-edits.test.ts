import { expect, test } from 'vitest'
import { $, $$ } from '../../testing/page.js'
import { openForm, paste, rows, TEXT } from '../../testing/pasting.js'

const visit = (element) => element.dispatchEvent(new Event('pointerdown', { bubbles: true }))
const last = (selector) => $$(selector).at(-1)

/** Pastes two rows, and returns the last field of the second. */
function pasteTwo(control, value = '') {
  openForm({ Item: TEXT, Value: `<button type="button" class="pick"></button>${control}` })
  paste(`Tent\t${value}\nStove\t${value}`)
  return last('[data-cocooned-item] input')
}

/** Presses "Undo paste", and returns the rows that are left. */
function undo() {
  $('[data-cocooned-paste-report] button').click()
  return rows()
}

test.each([
  ['2', '2.00'],
  ['ab-1', 'AB-1'],
  ['555-123-4567', '(555) 123-4567'],
])('%s that the page formats as %s is no edit', (was, now) => {
  const field = pasteTwo(TEXT, was)
  visit(field)
  field.value = now
  expect(undo()).toEqual(['|'])
})

test.each([
  ['2', '3'],
  ['2', '2%'],
  ['', '0'],
  ['2026-01-12', '20260-1-12'],
])('%j that a picker changes to %s without an event is kept', (was, now) => {
  const field = pasteTwo(TEXT, was)
  visit(field)
  field.value = now
  expect(undo()).toEqual([`Tent|${was}`, `Stove|${now}`])
})

test('a number that the page rounds when the focus leaves is no edit', () => {
  const field = pasteTwo(TEXT, '33.3333')
  field.addEventListener('blur', () => Object.assign(field, { value: '33.33' }))
  visit(field)
  for (const type of ['blur', 'focusout']) field.dispatchEvent(new Event(type, { bubbles: type === 'focusout' }))
  expect(undo()).toEqual(['|'])
})

test('a read-only value is an edit only in a row whose button was pressed', () => {
  const field = pasteTwo('<input readonly @>')
  visit($('.pick'))
  field.value = '9'
  expect(undo()).toEqual(['|'])

  const picked = pasteTwo('<input readonly @>')
  visit(last('.pick'))
  picked.value = '9'
  expect(undo()).toEqual(['Tent|', 'Stove|9'])
})

test.each([
  ['lock_version', ['|']],
  ['code', ['Tent|', 'Stove|1']],
])('after an arrow key, a hidden %s that changes leaves %j', (key, expected) => {
  const field = pasteTwo(`<input type="hidden" name="lines[NEW][${key}]">`)
  last('[aria-label=Item]').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }))
  field.value = '1'
  expect(undo()).toEqual(expected)
})

test('a field that an upload adds is kept', () => {
  const field = pasteTwo(TEXT)
  visit(last('.pick'))
  field.after(
    Object.assign(document.createElement('input'), { name: field.name.replace('f1', 'file'), value: 'a.png' }),
  )
  expect(undo()).toEqual(['Tent|', 'Stove||a.png'])
})
