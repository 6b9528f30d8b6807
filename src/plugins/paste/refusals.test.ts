import { expect, test } from 'vitest'
import { alertText, NUMBER, openForm, paste, rows, TEXT } from '../../testing/pasting.js'

const COSTS = { Item: TEXT, Cost: NUMBER }

test.each([
  ['text', `Item\tCost\n${'a\t1\n'.repeat(30_000)}`, 10_002],
  ['commas', `Item,Cost\n${'a,1\n'.repeat(30_000)}`, 10_002],
  ['Markdown', `|Item|Cost|\n|-|-|\n${'|a|1|\n'.repeat(30_000)}`, 10_002],
  ['subtotals', 'a\t1\nSubtotal\t1\n'.repeat(8000), 10_001],
])('a table that is too long to read whole is refused, and not cut short: %s', (_, text, line) => {
  openForm(COSTS)
  paste(text)
  expect([rows(), alertText()]).toEqual([['|'], expect.stringContaining(`copied line ${line} is too many`)])
})

test('a page that has translated only the refusal of a spare column gets no English with it', () => {
  openForm(COSTS, { options: { messages: { pasteColumn: 'Kein Feld' } } })
  paste('Tent\t2\tblue')
  expect(document.querySelector('[role=alert]').textContent.trim()).toBe('Kein Feld')
})
