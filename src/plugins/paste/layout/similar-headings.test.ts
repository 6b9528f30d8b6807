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

describe('a heading', () => {
  test.each([
    ['Product|Price / Tent|120', 'Tent||120'],
    ['Qty|Item|Price / 2|Tent|120', 'Tent|2|120'],
    ['Item|Price|Quant. / Tent|120|2', 'Tent|2|120'],
    ['Product|Each|Qty / Tent|120|2', 'Tent|2|120'],
    ['Product|Qty|Unit|Weight|Price / Tent|2|pcs|3|120', 'Tent|2|120'],
  ])('that is near a name takes that field: %s', (table, expected) => expect(rowsOf(INVOICE, table)).toBe(expected))

  test('that is near a name is still a guess', () => {
    rowsOf(INVOICE, 'Product|Price / Tent|120')
    expect(guesses()).toContain('Column 2, "Price": [Unit price]')
  })

  test.each([
    [
      'two fields',
      { Item: TEXT, Hours: NUMBER, 'Net price': NUMBER, 'List price': NUMBER },
      'Item|Price / a|5',
      'a|5||',
    ],
    ['a field that another is near', INVOICE, 'Product|Price|Price / Tent|1|2', 'Tent|1|2'],
    ['a field that its cells do not fit', { Size: TEXT, 'Unit price': NUMBER }, 'Unit|Unit price / kg|2', 'kg|2'],
  ])('that is near %s goes by its place', (_, fields, table, expected) => expect(rowsOf(fields, table)).toBe(expected))

  test.each([
    ['Rate', 'Tax rate'],
    ['Cost', 'Cost center'],
    ['Amount', 'Discount amount'],
    ['Count', 'Country'],
    ['Rate', 'Rebate'],
    ['Sum', 'Summary'],
    ['Amount', 'Amount paid'],
    ['Taux', 'Taux de TVA'],
    ['Artikel', 'Artikelnummer'],
  ])('%s is not near %s', (heading, name) => {
    expect(rowsOf({ Title: TEXT, Value: NUMBER, [name]: TEXT }, `Title|${heading} / a|5`)).toBe('a|5|')
  })

  test.each([
    ['Stk.', 'Stückpreis'],
    ['Ort', 'Organisation'],
    ['Qty', 'Quantity received'],
    ['联系人', '联系人电话'],
  ])('%s is not short for %s', (heading, name) => {
    expect(rowsOf({ Title: TEXT, Value: TEXT, [name]: TEXT }, `Title|${heading} / a|5`)).toBe('a|5|')
  })

  const KINDS = '<select @><option><option value="1">Travel<option value="2">Meals</select>'
  test.each([
    ["the lines' numbers", { 'Item name': TEXT, Size: TEXT }, 'Item|What|Size / 1|Tent|L / 2|Hat|S', 'Tent|L / Hat|S'],
    ['codes', { Code: TEXT, 'Item name': TEXT, No: NUMBER }, 'Item|Description|No / T-1|Tent|2', 'T-1|Tent|2'],
    ['discounted totals', INVOICE, 'Product|Qty|Rate|Off|Price / Tent|2|120|10|216', 'Tent|2|120'],
    ['totals that the word for their rate tells', INVOICE, 'Product|Qty|Per hour|Price / a|2|120|216', 'a|2|120'],
    ['total weights', { Item: TEXT, No: NUMBER, 'Unit weight': NUMBER }, 'Item|No|Kilos|Weight / a|0.5|4|2', 'a|0.5|4'],
    [
      'companies, beside "Contact"',
      { Company: TEXT, 'Full name': TEXT, No: NUMBER },
      'Name|Contact|No / Acme|Ann|2',
      'Acme|Ann|2',
    ],
    [
      'rounded weights',
      { Item: TEXT, No: NUMBER, 'Unit weight': NUMBER },
      'Item|No|kg each|Weight / a|3|1.25|3.8',
      'a|3|1.25',
    ],
    [
      'totals, beside a rate that begins with a word',
      { ...INVOICE, 'Unit price': TEXT },
      'Product|Qty|Rate|Price / a|1|Free|0 / b|5|45|200',
      'a|1|Free / b|5|45',
    ],
    [
      'codes, though "Desc" is near a read-only field',
      { Code: TEXT, 'Item name': TEXT, Description: '<input readonly @>', No: NUMBER },
      'Item|Desc|No / T-1|Tent|2',
      'T-1|Tent||2',
    ],
    [
      'taxed totals',
      { Item: TEXT, No: NUMBER, 'Precio unitario': NUMBER },
      'Item|No|Unitario|IVA|Precio / a|2|100|21|242',
      'a|2|100',
    ],
    [
      'totals of a net price',
      { Item: TEXT, No: NUMBER, 'Net price': NUMBER },
      'Item|No|Each|Price / a|2|100|180',
      'a|2|100',
    ],
    ['total quantities', { Part: TEXT, 'Quantity per unit': NUMBER }, 'Part|Per unit|Quantity / Bolt|4|200', 'Bolt|4'],
    ['total quantities, by a key', { Part: TEXT, quantityPerUnit: NUMBER }, 'Part|Per unit|Qty / Bolt|4|200', 'Bolt|4'],
    [
      'total quantities, in French',
      { Part: TEXT, 'Quantité / unité': NUMBER.replace('@', '@ data-cocooned-headings="quantite"') },
      'Part|Unitaire|Qté / Vis|4|200',
      'Vis|4',
    ],
    ['total hours', { Name: TEXT, 'Daily hours': NUMBER }, 'Name|Hours per day|Hours / Ann|8|32', 'Ann|8'],
    [
      'total weights, beside a slash',
      { Part: TEXT, 'Unit weight': NUMBER },
      'Part|kg/pc|Weight / Beam|12|48',
      'Beam|12',
    ],
    ["the records' ids", { Title: TEXT, Note: TEXT, 'Product id': KINDS }, 'Title|ID / a|2', 'a|2|'],
    ["the lines' totals", INVOICE, 'Product|Qty|Rate|Price / Tent|2|120|240 / Hat|1|5|5', 'Tent|2|120 / Hat|1|5'],
    [
      'people, beside "Item"',
      { Customer: TEXT, 'Product name': TEXT, No: NUMBER },
      'Name|Item|No / Ann|Tent|2',
      'Ann|Tent|2',
    ],
    [
      'numbers that the only number field would take',
      { Name: TEXT, Phone: TEXT, 'Table number': NUMBER },
      'Name|Number / Ann|555',
      'Ann|555|',
    ],
  ])('above %s goes by its place', (_, fields, table, expected) => expect(rowsOf(fields, table)).toBe(expected))

  test('takes the only field of its kind, whatever else that is called', () => {
    expect(rowsOf({ Task: TEXT, Note: TEXT, 'Due date': DATE }, 'Task|Date / a|2026-01-05')).toBe('a||2026-01-05')
  })

  test('may end in a colon, below a dated title', () => {
    expect(rowsOf(COSTS, 'Date:|2026-01-05 / Item:|Cost: / Tent|2')).toBe('Tent|2')
  })

  test('may end in a colon, beside one that does not', () => {
    const table = 'Date:|2026-01-05 / Item:|Cost:|Paid? / Tent|2|no'
    expect(rowsOf({ ...COSTS, Paid: TEXT }, table)).toBe('Tent|2|no')
  })

  test('above weekdays with dates gives way to the plain dates', () => {
    expect(rowsOf({ Task: TEXT, Due: DATE }, 'Task|Made|When / a|Mon 2026-01-05|2026-02-01')).toBe('a|2026-02-01')
  })

  test('above days gives way, although those look like fractions', () => {
    expect(rowsOf(COSTS, 'Item|Day|Paid / Taxi|3/15|23')).toBe('Taxi|23')
  })

  test('that the author has named is no guess', () => {
    const fields = { ...INVOICE, 'Unit price': NUMBER.replace('@', '@ data-cocooned-headings="Rate, Preis"') }
    expect([rowsOf(fields, 'Product|preis / Tent|120'), guesses()]).toEqual(['Tent||120', []])
  })
})
