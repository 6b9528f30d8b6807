import { expect, test } from 'vitest'
import { NUMBER, openForm, paste, rows, TEXT } from '../../../testing/pasting.js'

const FIELDS = { Item: TEXT, Cost: NUMBER }

/** In these tables, a bar stands for a tab and a slash for a line's end. */
function rowsOf(fields, table, setting) {
  openForm(fields, setting)
  paste(table.replaceAll('|', '\t').replaceAll(' / ', '\n'))
  return rows().join(' / ')
}

test.each([
  ['is off by rounding', 'A|3.33 / B|3.33 / C|3.33 / Total cost|10', 'A|3.33 / B|3.33 / C|3.33'],
  ['has its word in a compound', 'A|1 / B|2 / Rechnungssumme|3', 'A|1 / B|2'],
  ['follows a subtotal with a wrong number', 'A|1 / B|2 / Subtotal|9 / Total due|3', 'A|1 / B|2'],
  ['follows an item between two subtotals', 'A|1 / Subtotal|1 / B|2 / Subtotal|2 / Total|3', 'A|1 / B|2'],
  ['adds up only with a decimal comma', 'A|1 / B|2 / Total cost|3,00', 'A|1 / B|2'],
  ['includes its tax', 'A|60 / B|60 / Subtotal|120 / VAT|20 / Due|120', 'A|60 / B|60'],
  ['stands in a column of its own', 'A|1 / B|2 / Total cost||3', 'A|1 / B|2'],
])('a total that %s is left out', (_, table, expected) => expect(rowsOf(FIELDS, table)).toBe(expected))

test('a line that is off by more than rounding is a row', () => {
  const table = 'A|3.33 / B|3.33 / C|3.33 / Total cost|10.05'
  expect(rowsOf(FIELDS, table)).toBe(table)
})

test('a total of one item is left out if it fills fewer cells', () => {
  const fields = { Item: TEXT, Size: TEXT, Cost: NUMBER }
  expect(rowsOf(fields, 'Tent|L|5 / Total cost||5')).toBe('Tent|L|5')
  expect(rowsOf(fields, 'Alien|DVD|5 / Total Recall|DVD|5')).toBe('Alien|DVD|5 / Total Recall|DVD|5')
})

test("the page's own word marks a total", () => {
  const table = 'A|1 / B|2 / Yhteensä|3'
  expect(rowsOf(FIELDS, table)).toBe(table)
  expect(rowsOf(FIELDS, table, { options: { messages: { pasteTotal: 'yhteensä' } } })).toBe('A|1 / B|2')
})
