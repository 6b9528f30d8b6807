import { expect, test } from 'vitest'
import { $, $$, errors, listen, on, settle } from '../../testing/page.js'
import { alertText, DATE, guesses, NUMBER, openForm, paste, rows, TEXT } from '../../testing/pasting.js'

const INVOICE = { Product: TEXT, Quantity: NUMBER, 'Unit price': NUMBER }
const GUESTS = { Name: TEXT, Guest: TEXT, Table: TEXT }
const SWAPPED = 'Item\tCost\tCount\nBag\t4.5\t50\nMug\t6\t24'
const REPORT = '[data-cocooned-paste-report]'

const entry = (start) => $$('li').find((it) => it.textContent.startsWith(start))
const press = (words, scope = $(REPORT)) =>
  $$('button', scope)
    .find((it) => it.textContent === words)
    .click()
const key = (name, more) =>
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key: name, bubbles: true, cancelable: true, ...more }),
  )

function choose(column, field, by) {
  const select = $('select', entry(`Column ${column}`))
  select.focus()
  if (by) key(by)
  select.selectedIndex = [...select.options].findIndex((it) => it.textContent === field)
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }))
}

test("the report lists the guesses in the table's order, with no button for a line that cannot fit", () => {
  openForm(INVOICE)
  paste(`Offer\n${SWAPPED}\nTotal\t10.5\t74`)
  expect(guesses()).toEqual([
    'Copied line 1 was left out: "Offer". [Add as a row]',
    'Copied line 2 was taken for headings: "Item, Cost, Count".',
    'Column 1, "Item": [Product]',
    'Column 2, "Cost": [Quantity]',
    'Column 3, "Count": [Unit price]',
    'Copied line 5 was left out: "Total, 10.5, 74". [Add as a row]',
  ])
})

test('a header that names every field, and could be no row, is no guess', () => {
  openForm(INVOICE)
  paste('Product\tQuantity\nBag\t5')
  expect([rows(), guesses()]).toEqual([['Bag|5|'], []])
})

test.each([
  ['a title', INVOICE, `Offer\n${SWAPPED}`, 1, ['Offer||', 'Bag|4.5|50', 'Mug|6|24']],
  ['a header', GUESTS, 'Guest\tAnn\tRose\nBo\tHost\tLily', 1, ['Guest|Ann|Rose', 'Bo|Host|Lily']],
  ['a header of names', GUESTS, 'Table\tName\nBo\tHost', 1, ['Table|Name|', 'Bo|Host|']],
  ['a total', INVOICE, 'Anil\t2\nSuma\t3\t1', 2, ['Anil|2|', 'Suma|3|1']],
  ['a subtotal', INVOICE, 'A\t1\nB\t2\nSum\t3\nC\t4\nSum\t4', 3, ['A|1|', 'B|2|', 'Sum|3|', 'C|4|']],
])('%s is added as a row in its place, and left out again', (_, fields, text, number, expected) => {
  openForm(fields)
  paste(text)
  const before = [rows(), guesses()]
  press('Add as a row', entry(`Copied line ${number}`))
  expect([rows(), document.activeElement.textContent]).toEqual([expected, 'Leave out'])
  document.activeElement.click()
  expect([rows(), guesses()]).toEqual(before)
})

test('a full list offers no more rows', () => {
  openForm(INVOICE, { options: { limit: 1 } })
  paste('Anil\t2\nSuma\t3')
  expect(guesses()).toEqual(['Copied line 2 was left out: "Suma, 3".'])
})

test('one choice swaps two columns, keeps the focus, and is announced', async () => {
  openForm(INVOICE)
  paste(SWAPPED)
  const [changes, edits] = [listen('cocooned:change'), []]
  on('change', ({ target }) => edits.push(target.localName))
  choose(2, 'Unit price')
  expect(rows()).toEqual(['Bag|50|4.5', 'Mug|24|6'])
  expect(document.activeElement).toBe($('select', entry('Column 2')))
  expect([changes.map(({ detail }) => detail.action), edits.includes('select')]).toEqual([['unpaste', 'paste'], false])
  await settle(70)
  expect($('[role=status]').textContent).toContain('Column 2 went to Unit price. Column 3 went to Quantity.')
})

test('a column is left out, or takes the field of one that is named', () => {
  openForm(INVOICE)
  paste('Product\tQuantity\tCost\tBoxes\nBag\t50\t4.5\t2')
  choose(4, 'Quantity')
  expect([rows(), guesses()[1]]).toEqual([['Bag|2|4.5'], 'Column 2, "Quantity": [Leave out]'])
  choose(3, 'Leave out')
  expect(rows()).toEqual(['Bag|2|'])
})

test('the fields that an arrow key passes leave no trace', () => {
  openForm(GUESTS)
  paste(
    'A\tB\tC\nAnn\tb\tc',
    '<table><tr><th>A</th><th>B</th><th>C</th></tr><tr><td>Ann</td><td>b</td><td>c</td></tr></table>',
  )
  for (const field of ['Guest', 'Table']) choose(1, field, 'ArrowDown')
  expect(rows()).toEqual(['c|b|Ann'])
})

test('a field that a column cannot fit is disabled, and changes nothing if it is chosen all the same', () => {
  openForm(INVOICE)
  paste(SWAPPED)
  choose(2, 'Product')
  const offered = [...document.activeElement.options].filter((it) => !it.disabled).map((it) => it.textContent)
  expect([rows(), offered]).toEqual([
    ['Bag|4.5|50', 'Mug|6|24'],
    ['Quantity', 'Unit price', 'Leave out'],
  ])
  expect($(REPORT).textContent).toContain('Nothing was changed.')
})

test('Ctrl+Z takes back one correction and then the paste, and the button takes back all', async () => {
  openForm(INVOICE)
  paste(`${SWAPPED}\nTotal\t10.5\t74`)
  const seen = [rows()]
  choose(2, 'Unit price')
  seen.unshift(rows())
  press('Add as a row')
  for (const expected of [...seen, ['||']]) {
    await settle()
    key('z', { ctrlKey: true })
    expect(rows()).toEqual(expected)
  }
  paste(SWAPPED)
  choose(2, 'Unit price')
  press('Undo paste')
  expect([rows(), $$(REPORT)]).toEqual([['||'], []])
})

test('a correction that gives a column two meanings asks first', () => {
  openForm({ Name: TEXT, Note: TEXT, Due: DATE }, { lang: 'en-GB', locale: 'en-US' })
  paste('Name\tWhen\nAnn\t1/2/2026')
  choose(2, 'Due')
  expect([rows(), document.activeElement.textContent]).toEqual([['Ann|1/2/2026|'], '2 January 2026'])
  document.activeElement.click()
  expect([rows(), document.activeElement.localName]).toEqual([['Ann||2026-01-02'], 'select'])
})

test('a table that a guess keeps from fitting is corrected in its refusal', () => {
  openForm(INVOICE)
  paste('Count\tItem\tUnit price\n50\tBag\t4.5')
  expect(alertText()).toContain('"Bag" does not fit Quantity')
  choose(2, 'Product')
  expect([rows(), document.activeElement]).toEqual([['Bag|50|4.5'], $(`${REPORT} li:nth-child(3) select`)])
})

test.each([
  ['cancels the new rows', 'before-paste', (event) => event.preventDefault(), 0],
  ['keeps an old row', 'before-remove', (event) => event.preventDefault(), 0],
  ['gives a field that there is not', 'before-paste', ({ detail }) => detail.values.push({ colour: 'red' }), 1],
])('if a listener %s, a correction loses nothing', (_, type, listener, mistakes) => {
  const logged = errors()
  openForm(INVOICE)
  paste(SWAPPED)
  on(`cocooned:${type}`, listener)
  choose(2, 'Unit price')
  expect([rows(), guesses()[2], logged.length]).toEqual([
    ['Bag|4.5|50', 'Mug|6|24'],
    'Column 2, "Cost": [Quantity]',
    mistakes,
  ])
})

test.each([
  ['Escape', () => key('Escape')],
  ['its button', () => press('Close')],
])('%s closes the report, and Ctrl+Z still takes the paste back', (_, close) => {
  openForm(INVOICE)
  paste(SWAPPED)
  $(`${REPORT} select`).focus()
  close()
  expect([$$(REPORT), document.activeElement, key('Escape')]).toEqual([[], $('input'), true])
  key('z', { ctrlKey: true })
  expect(rows()).toEqual(['||'])
})

test("a page's own words for a column stay, if it has none for the select", () => {
  openForm(INVOICE, { options: { messages: { pasteAssigned: 'Spalte {column}: {field}' } } })
  paste(SWAPPED)
  expect(guesses()[1]).toBe('Spalte 1: Product [Product]')
})

test.each([
  ['en-GB', 'en-US', '1/2/2026', '2 January 2026'],
  ['en-US', 'en-GB', '1/2/2026', '1 February 2026'],
  ['en-GB', 'en-US', '1-2-2026', '2 January 2026'],
])('on a page in %s, a browser in %s has its own reading of %s first', (lang, locale, cell, first) => {
  openForm({ Name: TEXT, Due: DATE }, { lang, locale })
  paste(`Ann\t${cell}`)
  expect(document.activeElement.textContent).toBe(first)
})

test('a correction fills the first row again, although the page has written a total into it', () => {
  openForm({ ...INVOICE, Sum: '<input readonly @>' })
  on('input', ({ target }) => {
    const [, quantity, price, sum] = $$('input', target.closest('[data-cocooned-item]') ?? target)
    if (sum) sum.value = quantity.value * price.value
  })
  paste(SWAPPED)
  choose(2, 'Unit price')
  expect(rows()).toEqual(['Bag|50|4.5|225', 'Mug|24|6|'])
})

test('lines with as many commas each stay one column, until they are split', async () => {
  openForm(GUESTS)
  paste('Ann,"Lee, Bo"\nCy,Di')
  expect(rows()).toEqual(['Ann,"Lee, Bo"||', 'Cy,Di||'])
  press('Split into columns')
  expect(rows()).toEqual(['Ann|Lee, Bo|', 'Cy|Di|'])
  await settle()
  key('z', { ctrlKey: true })
  expect(rows()).toEqual(['Ann,"Lee, Bo"||', 'Cy,Di||'])
  paste('Ann,Lee\nCy')
  expect($(REPORT).textContent).not.toContain('Split')
})

test('a split leaves the columns that do not fit to the person', () => {
  openForm(INVOICE)
  paste('2;Tent;120\n3;Pegs;5')
  press('Split into columns')
  choose(1, 'Quantity')
  choose(2, 'Product')
  expect(rows()).toEqual(['Tent|2|120', 'Pegs|3|5'])
})

test('a clean paste has its other readings folded away', () => {
  openForm(GUESTS)
  paste('Who\tWith\nAnn\tBo')
  expect([guesses(), $('details').open]).toEqual([[], false])
  choose(1, 'Table')
  expect(rows()).toEqual(['|With|Who', '|Bo|Ann'])
  press('Use the first line as headings')
  expect([rows(), guesses()[0]]).toEqual([
    ['Ann|Bo|'],
    'Copied line 1 was taken for headings: "Who, With". [Add as a row]',
  ])
})

test.each([
  ['another order', '2\tTent\t120', () => choose(1, 'Quantity')],
  ['a column too many', 'Tent\t2\t120\t240', () => choose(4, 'Leave out')],
  [
    'a header of words',
    'what\tTBD\teach\nTent\t2\t120',
    () => press('Use the first line as headings', $('[role=alert]')),
  ],
])('a table without a header is corrected in its refusal: %s', (_, text, correct) => {
  openForm(INVOICE)
  paste(text)
  expect($('[role=alert]').textContent).toContain('the paste is tried again')
  correct()
  expect(rows()).toEqual(['Tent|2|120'])
})

test('a page that has translated the report and the refusal gets no English added', () => {
  const messages = { pasteAdded: '{count} rader.', pasteUndo: 'Ångra', pasteClose: 'Stäng', pasteCell: 'Fel.' }
  openForm(INVOICE, { options: { messages } })
  paste('a,b\nc,d')
  expect($(REPORT).textContent).toBe('2 rader. Ångra Stäng')
  paste('2\tTent')
  expect($('[role=alert]').textContent).toBe('Fel.')
})

test('there is room for "1 row"', () => {
  openForm(INVOICE, { options: { limit: 1 } })
  paste('a\t1\nb\t2')
  expect(alertText()).toBe('Nothing was pasted. There is room for 1 row, so copied line 2 is too many.')
})
