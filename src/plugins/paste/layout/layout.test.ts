import { expect, test } from 'vitest'
import { $ } from '../../../testing/page.js'
import { alertText, NUMBER, openForm, paste, reportText, rows, TEXT } from '../../../testing/pasting.js'
import { readTable } from '../index.js'

const INVOICE = { Description: TEXT, Quantity: NUMBER, 'Unit price': NUMBER }
const GUESTS = { Name: TEXT, Phone: TEXT }
const HEADER = 'Description\tQuantity\tUnit price'
const PEG = 'Peg\t2\t1.5'

test.each([
  [
    GUESTS,
    'Mobile\tName\n555 0100\tAnn',
    'Ann|555 0100',
    'Copied line 1 was taken for headings: "Mobile, Name". [Add as a row] Column 1, "Mobile": [Phone]',
  ],
  [GUESTS, 'Guest\tMobile\nAnn\t555 0100', 'Ann|555 0100', '"Guest": [Name] Column 2, "Mobile": [Phone]'],
  [INVOICE, `Item\tQty\tPrice\n${PEG}`, 'Peg|2|1.5', 'Copied line 1 was taken for headings'],
  [INVOICE, `#\tItem\tQty\tPrice\n1\t${PEG}`, 'Peg|2|1.5', 'Column 1, "#": [Leave out]'],
  [INVOICE, `Offer\nItem\tQty\tPrice\n${PEG}`, 'Peg|2|1.5', 'Copied line 1 was left out: "Offer".'],
  [INVOICE, `\tQuantity\tUnit price\n${PEG}`, 'Peg|2|1.5', 'Column 1, "Peg": [Description]'],
  [INVOICE, `${HEADER}\tTotal\n${PEG}\t3`, 'Peg|2|1.5', 'Column 4, "Total": [Leave out]'],
  [INVOICE, `Code\tDescription\tQuantity\tPrice\nP1\t${PEG}`, 'Peg|2|1.5', 'Column 1, "Code": [Leave out]'],
  [
    { ...INVOICE, Sum: '<input readonly @>', Note: TEXT },
    `${HEADER}\tSum\n${PEG}\t3`,
    'Peg|2|1.5||',
    'Column 4 was left out',
  ],
  [
    INVOICE,
    `Invoice 14\t\t1/2/2026\n${HEADER}\n${PEG}`,
    'Peg|2|1.5',
    'Copied line 1 was left out: "Invoice 14, 1/2/2026".',
  ],
  [INVOICE, `\t${PEG}`, 'Peg|2|1.5', 'Column 1 was empty'],
  [INVOICE, '\tPeg\t2', 'Peg|2|', 'Column 1 was empty'],
  [INVOICE, 'Peg\t\t2\t\t1.5', 'Peg|2|1.5', 'Column 2 was empty, and was left out. Column 4 was empty'],
  [INVOICE, `${PEG}\nTotal\t\t3`, 'Peg|2|1.5', 'Copied line 2 was left out: "Total, 3".'],
  [INVOICE, `${PEG}\n\tSumme (€):\t3`, 'Peg|2|1.5', 'Copied line 2 was left out'],
  [INVOICE, `${PEG}\nSubtotal\t\t3\nVAT\t\t1\nTotal\t\t4`, 'Peg|2|1.5', 'Copied line 3 was left out: "VAT, 1".'],
])('%#: what surrounds a table is left out, and the person is told', (fields, text, row, note) => {
  openForm(fields)
  paste(text)
  expect([rows(), reportText()]).toEqual([[row], expect.stringContaining(note)])
})

test.each([
  [INVOICE, 'Peg\t\t1.5', ['Peg||1.5']],
  [INVOICE, '\t2\t1.5', ['|2|1.5']],
  [INVOICE, `Quantity\t2\t1.5\n${PEG}`, ['Quantity|2|1.5', 'Peg|2|1.5']],
  [INVOICE, `${PEG}\nTotal Recall\t1\t9`, ['Peg|2|1.5', 'Total Recall|1|9']],
  [INVOICE, `Total\t1\t9\n${PEG}`, ['Total|1|9', 'Peg|2|1.5']],
  [INVOICE, `Rope\n${PEG}`, ['Rope||', 'Peg|2|1.5']],
  [GUESTS, 'Some\tsalt\n200\tflour', ['Some|salt', '200|flour']],
  [GUESTS, 'Shirt\tXL\nShoe\t42', ['Shirt|XL', 'Shoe|42']],
  [GUESTS, 'Salt\tpinch\nFlour\t200', ['Salt|pinch', 'Flour|200']],
  [GUESTS, 'Phone\t555 0100\nFax\t555 0101', ['Phone|555 0100', 'Fax|555 0101']],
  [GUESTS, 'Name\tann@example.com\nBo\tbo@example.com', ['Name|ann@example.com', 'Bo|bo@example.com']],
  [
    { Ingredient: '<input placeholder="Flour" @>', Unit: '<input placeholder="g" @>' },
    'Flour\tg\nMilk\tl',
    ['Flour|g', 'Milk|l'],
  ],
])('%#: a row is not taken for a header, a title or a total', (fields, text, expected) => {
  openForm(fields)
  paste(text)
  expect([rows(), reportText()]).toEqual([expected, expect.stringMatching(/^\d rows? pasted.$/)])
})

test('headings that name no field begin at the focused one, as a table without any does', () => {
  openForm(INVOICE)
  paste('Qty\tPrice\n2\t1.5', '', $('[type=number]'))
  expect(rows()).toEqual(['|2|1.5'])
})

test('a first row with one wrong number is refused, and no header', () => {
  openForm(INVOICE)
  paste(`Rope\tmany\t3\n${PEG}`)
  expect([rows(), alertText()]).toEqual([['||'], expect.stringContaining('"many" does not fit Quantity')])
})

test('readTable leaves a column or a total out only for a caller that hears of it', () => {
  const list = openForm(GUESTS)
  const [text, notes] = ['Name\tPhone\tTable\nAnn\t1\t2\nTotal\t\t2', []]
  expect(() => readTable(list, text)).toThrow('no field for "2"')
  expect(readTable(list, text, (note) => notes.push(note))).toEqual([{ f0: 'Ann', f1: '1' }])
  expect(notes).toEqual(['Row 3 was left out: "Total, 2".', 'Column 3 was left out: "Table".'])
})

const COSTS = { Item: TEXT, Cost: NUMBER }

test.each(['TBD', 'tbd', 'T.B.D.', 'N/A', 'n.a.', '#N/A', '#DIV/0!', '#WERT!', 'Unknown', '(none)', 'k.A.', '未定'])(
  'a first line with %s is a row, or is refused with its cause',
  (word) => {
    openForm(GUESTS)
    paste(`Ann Lee\t${word}\nBo\t555 0100`)
    expect(rows()).toEqual([`Ann Lee|${word}`, 'Bo|555 0100'])
    const list = openForm(COSTS)
    paste(`Tent\t${word}\nStove\t45`)
    expect([rows(), alertText()]).toEqual([['|'], expect.stringContaining(`"${word}" does not fit Cost`)])
    expect(() => readTable(list, `Tent\t${word}\nStove\t45`)).toThrow('does not fit Cost')
  },
)

test.each([
  [COSTS, 'Team\tPending'],
  [COSTS, 'Food\tNa'],
  [{ Item: TEXT, Unknown: NUMBER }, 'Team\tUnknown'],
])('%#: a heading that looks like such a word is still one', (fields, header) => {
  openForm(fields)
  paste(`${header}\nA\t4`)
  expect(rows()).toEqual(['A|4'])
})

test.each([
  ['en', 'Total hours\t8.5'],
  ['en', 'Sum of all\t8.50'],
  ['fr', 'Total HT\t8,50 €\nTVA 20 %\t1,70 €\nTotal TTC\t10,20 €'],
  ['tr', 'Genel Toplam\t8,5'],
  ['de', 'Gesamtstunden\t8,5'],
  ['ja', '合計金額\t8.5'],
])("in %s, %j is a total because it is its column's sum", (lang, footer) => {
  openForm(COSTS, { lang })
  paste(`A\t3\nB\t${(5.5).toLocaleString(lang)}\n${footer}`)
  expect(rows()).toEqual(['A|3', 'B|5.5'])
})

test.each([
  'A\t3\nB\t5\nTotal hours\t9',
  'Anil\t2\nSuma\t2\nPriya\t1',
  'Alien\t1\nTotal Recall\t1',
  'A\t10\nB\t20\nConsumables\t30',
  'A\t10\nB\t20\nSummer sale\t30',
  'Anil\t\nPriya\t\nSuma\t',
])('every line of %j is a row', (text) => {
  openForm(COSTS)
  paste(text)
  expect(rows()).toEqual(text.replaceAll('\t', '|').split('\n'))
})

test('subtotals are left out, and the rows between them stay', () => {
  openForm(COSTS)
  paste('A\t1\nB\t2\nSubtotal\t3\nC\t4\nD\t5\nTravel total\t9\nE\t6\nSubtotal\t6\nTotal\t18')
  expect(rows()).toEqual(['A|1', 'B|2', 'C|4', 'D|5', 'E|6'])
})
