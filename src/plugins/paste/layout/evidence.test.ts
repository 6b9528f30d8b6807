import { describe, expect, test } from 'vitest'
import { alertText, DATE, guesses, NUMBER, openForm, paste, rows, TEXT } from '../../../testing/pasting.js'
import { readTable } from '../index.js'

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

describe('what stands around a table', () => {
  const PEOPLE = { Name: TEXT, City: TEXT }

  test.each([
    ['a chat', 'One\n\nTwo\nThree\nFour:\n\n| Name | City |\n|-|-|\n| Ann | Oslo |\n\nAnything else?', 5],
    ['a code fence', 'Here:\n```tsv\nName\tCity\nAnn\tOslo\n```\nEnjoy', 2],
    ['a title above commas', 'Guests, March\n\nName,City\nAnn,Oslo', 1],
    ['a title that has the header in it', 'Export of Name,City x\nName,City\nAnn,Oslo', 1],
    ['labels', 'Name:\tDana Cole\nWeek:\t12\nTeam:\tB\nRoom:\t4\nName\tCity\nAnn\tOslo', 4],
  ])('is left out, and reported: %s', (_, text, count) => {
    const list = openForm(PEOPLE)
    paste(text)
    expect([rows(), guesses().filter((it) => it.includes('was left out')).length]).toEqual([['Ann|Oslo'], count])
    expect(readTable(list, text)).toEqual([{ f0: 'Ann', f1: 'Oslo' }])
  })

  test('is not a column of labels, one of whose lines names fields', () => {
    for (const table of ['Age:|number / Name:|city / Town:|text', 'Age:|9 / Size:|L / Name|City / Town:|Oslo'])
      expect(rowsOf(PEOPLE, table)).toBe(table)
  })

  test('is not a first row that has a label', () => {
    const table = 'Host:|Ann| / Driver|Bob|Ask Ann / Cook|Cyd|555 1234'
    expect(rowsOf({ Job: TEXT, ...PEOPLE }, table)).toBe(table)
  })

  test('is not the start of a list, one of whose entries names fields', () => {
    const table = 'Fields / Name,City / Street'
    expect(rowsOf(PEOPLE, table)).toBe('Fields| / Name,City| / Street|')
  })

  test("is not the lines above a rule that sets a Markdown table's total off", () => {
    openForm(COSTS)
    paste('| Tent | 2 |\n\n| Stove | 5 |\n|-|-|\n| Total | 7 |')
    expect(rows()).toEqual(['Tent|2', 'Stove|5'])
  })

  test.each(['+ Cheese|1 / + Bacon|2', '- 14 days before|1 / - 2 days before|2'])('is not the sign in %s', (table) => {
    expect(rowsOf(COSTS, table)).toBe(table)
  })

  test.each([
    ['- Tent\n- 2 stoves', ['Tent', '2 stoves']],
    ['* [ ] Tent\n* [ ] Stove', ['Tent', 'Stove']],
    ['* [ ] Tent\n* [x] Stove', ['* [ ] Tent', '* [x] Stove']],
    ['- 12,50 EUR\n- USD 4', ['- 12,50 EUR', '- USD 4']],
    ['- RM 12.50\n- 1 250 Ft', ['- RM 12.50', '- 1 250 Ft']],
    ['- 20 °C\n- 80 °C', ['- 20 °C', '- 80 °C']],
    ['- Tent\nStove', ['- Tent', 'Stove']],
    ['- 5\n- 6', ['- 5', '- 6']],
  ])('the bullets of %j', (text, expected) => {
    openForm({ Task: TEXT })
    paste(text)
    expect(rows()).toEqual(expected)
  })
})

test.each([
  ['[Ann](https://example.com/a_(b)) and Bo <bo@example.com>', 'Ann and Bo <bo@example.com>'],
  ['https://example.com/_a_/b C:\\_old', 'https://example.com/_a_/b C:\\_old'],
  ['**_id**', '_id'],
  ['\\\\srv\\data\\_old', '\\\\srv\\data\\_old'],
  ['__init__ a[i](x) (a)*(b)*(c)', '__init__ a[i](x) (a)*(b)*(c)'],
  ['<ann@example.com>', 'ann@example.com'],
  ['__init__.py, \\\\server\\.ssh', '__init__.py, \\\\server\\.ssh'],
  ['**Bob** (*host*), ~~late~~<br>___now___', 'Bob (host), ~~late~~ now'],
  ['bob\\_b \\*1\\* `a*b*c`', 'bob_b *1* a*b*c'],
  ['snake_case_name, 2*3*4, 2 * 3, C:\\temp, <b>', 'snake_case_name, 2*3*4, 2 * 3, C:\\temp, <b>'],
])('the Markdown cell %s loses only its marks', (cell, expected) => {
  openForm({ Name: TEXT, Note: TEXT })
  paste(`| Name | Note |\n|-|-|\n| a | ${cell} |`)
  expect(rows()).toEqual([`a|${expected}`])
})

test('a Markdown line without a bar is a row amid others, and a link gives a URL field its address', () => {
  openForm({ Name: TEXT, Link: '<input type="url" @>' })
  paste('Name | Link\n-|-\nAnn | [here](https://example.com/a)\nBo\nDi\nCy | https://example.com/c')
  expect(rows()).toEqual(['Ann|https://example.com/a', 'Bo|', 'Di|', 'Cy|https://example.com/c'])
})

describe('a cell', () => {
  const read = (control, cell, lang, html) => {
    openForm({ Item: TEXT, Value: control }, { lang })
    paste(`a\t${cell}`, html)
    return alertText() ? undefined : rows()[0].slice(2)
  }

  test.each([
    ['1/2', 'en', '0.5'],
    ['1 1/2', 'de', '1.5'],
    ['2¾', 'en', '2.75'],
    ['Fr. 35.–', 'de-CH', '35'],
    ['Rs.35', 'en-IN', '35'],
    ['1.200,- €', 'de', '1200'],
    ['3/2', 'en', undefined],
    ['01/02', 'en', undefined],
    ['0:15', 'en', undefined],
  ])('%s in %s is the number %s', (cell, lang, expected) => expect(read(NUMBER, cell, lang)).toBe(expected))

  test.each([
    ['Mon 02/03/2026', 'en', '2026-03-02'],
    ['Tuesday, 02/03/2026', 'en', '2026-02-03'],
    ['Mo., 2.3.2026', 'de', '2026-03-02'],
    ['segunda-feira 2026-03-02', 'pt', '2026-03-02'],
    ['Fri 02/03/2026', 'en-GB', undefined],
  ])('%s in %s is the date %s', (cell, lang, expected) => expect(read(DATE, cell, lang)).toBe(expected))

  test("has the date that Sheets states, against the page's language", () => {
    const html = `<table><tr><td>a</td><td data-sheets-value='{"1":3,"3":46024}'>02/01/2026</td></tr></table>`
    expect(read(DATE, '02/01/2026', 'en-US', html)).toBe('2026-01-02')
  })
})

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
