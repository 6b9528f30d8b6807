import { describe, expect, test } from 'vitest'
import { DATE, guesses, NUMBER, openForm, paste, rows, TEXT } from '../../../testing/pasting.js'

const INVOICE = { Product: TEXT, Quantity: NUMBER, 'Unit price': NUMBER }
const COSTS = { Item: TEXT, Cost: NUMBER }

/** In these tables, a bar stands for a tab and a slash for a line's end. */
function rowsOf(fields, table, setting) {
  openForm(fields, setting)
  paste(table.replaceAll('|', '\t').replaceAll(' / ', '\n'))
  return rows().join(' / ')
}

describe("an invoice's footer", () => {
  const ITEMS = 'Tent|1|120 / Pegs|2|5'

  test.each([
    'Total net||130',
    '||130',
    'Total||125 / Payable within 30 days',
    'Total||130 / Thank you! / Terms:|30 days net',
    'Net||130 / VAT 20%||26 / Amount due||156',
    'Subtotal||130 / Discount||10 / Shipping||5 / Tax||12.50 / Balance due||137.50',
    'Subtotal||130 / Voucher||-30 / Total||100 / Paid||40 / Due||60',
  ])('is left out, line by line: %s', (footer) => {
    expect([rowsOf(INVOICE, `${ITEMS} / ${footer}`), guesses().length]).toEqual([ITEMS, footer.split(' / ').length])
  })

  test('is found if its label stands behind its sum', () => {
    expect(rowsOf(COSTS, 'Cost|Item / 60|Paint / 40|Travel / 100|Total net')).toBe('Paint|60 / Travel|40')
  })

  test('is found in two columns, by the words for its charges', () => {
    const table = 'Paint|60 / Travel|40 / Subtotal|100 / Discount|10 / Shipping|5 / Tax|8 / Balance due|103'
    expect(rowsOf(COSTS, table)).toBe('Paint|60 / Travel|40')
  })

  test.each([
    'A|1 / B|1 / C|2 / D|1 / E|3',
    'A|1 / B|1 / C|2 / Tax advice|1 / E|3',
    'Anil|2 / Bo|1 / Suma|3 / Priya Patel|',
    '|1 / |1 / |2',
    'A|3 / B|5 / |9',
    'Survey|500 / Plans|500 / Permit|1000 / Deposit 10%|1000',
    'Squat|10 / |10 / |10',
    'Squat|5 / |5 / |10',
    'Bread|1 / Butter|1 / Milk 2%|2',
    'Bread|1 / Butter|1 / Eggs|2 / Milk 2%|1 / Jam|3',
  ])('is not in %s', (table) => expect(rowsOf(COSTS, table)).toBe(table))

  test('is not in amounts that lack a note', () => {
    const table = '20|Ann / 30|Bo / 50|'
    expect(rowsOf({ Amount: NUMBER, Note: TEXT }, table)).toBe(table)
  })

  test('is not in days without a note', () => {
    const table = '2026-01-05|4|Setup / 2026-01-06|4| / 2026-01-07|8| / 2026-01-08|16|Fix invoice total'
    expect(rowsOf({ Day: DATE, Hours: NUMBER, Note: TEXT }, table)).toBe(table)
  })

  test('is not in items that lack a note', () => {
    const table = 'Tent|1|blue / Stove|1| / Milk 2%|1|'
    expect(rowsOf({ ...COSTS, Note: TEXT }, table)).toBe(table)
  })

  test('is found below one item', () => {
    expect(rowsOf(INVOICE, 'Tent|1|100 / Net||100 / VAT 20%||20 / Amount due||120')).toBe('Tent|1|100')
  })

  test('is not in shares that add up', () => expect(rowsOf(COSTS, 'A|10% / B|20% / C|30%')).toBe('A|10 / B|20 / C|30'))

  test('leaves the items after a subtotal alone', () => {
    expect(rowsOf(COSTS, 'A|1 / B|2 / Subtotal|3 / C|4 / D|5 / E|6 / Total|18')).toBe('A|1 / B|2 / C|4 / D|5 / E|6')
  })
})
