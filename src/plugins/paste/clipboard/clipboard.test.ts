import { expect, test } from 'vitest'
import { alertText, openForm, paste, reportText, rows, TEXT } from '../../../testing/pasting.js'

const AREA = '<textarea @></textarea>'
const table = (...lines) => `<table>${lines.map((line) => `<tr>${line}</tr>`).join('')}</table>`

test.each([
  ['<br>', 'a\nb\tc\nd\ne\tf', table('<td>a<br>b</td><td>c<br>d</td>', '<td>e</td><td>f</td>'), ['a b|c\nd|', 'e|f|']],
  ['<div> and <p>', 'a\nb\n\nc', table('<td><div>a</div></td><td><p>b</p>\n  <p>c</p></td>'), ['a|b\nc|']],
  [
    'a merged cell',
    'a\tb\tc\nd\te',
    table('<td rowspan="2">a</td><td>b</td><td>c</td>', '<td>d</td><td>e</td>'),
    ['a|b|c', '|d|e'],
  ],
  ['a wide cell', 'a\tb', table('<td colspan="2">a</td><td>b</td>'), ['a||b']],
  [
    'what is not seen',
    'a\nb',
    table('<td>a<style>.x{}</style><i style="display: none">x</i></td><td>b<comment>x</comment></td>'),
    ['a|b|'],
  ],
  [
    'text that looks like markup',
    'x\ny',
    table('<td>&lt;b style=1&gt;a</td><td>1 &amp; 2</td>'),
    ['<b style=1>a|1 & 2|'],
  ],
  ['a frame around it', 'a\nb', table(`<td>${table('<td>a</td><td>b</td>')}</td>`), ['a|b|']],
  ['a frame around lines', 'a\nb', table('<td>a<br>b</td>'), ['a||', 'b||']],
  [
    "a spreadsheet's spaces and empty lines",
    'a  b\t"c\n\nd"',
    table('<td>a  b</td><td>c<br><br>d</td>'),
    ['a  b|c\n\nd|'],
  ],
])('a copied table with %s keeps its grid', (_, text, html, expected) => {
  openForm({ One: TEXT, Two: AREA, Three: TEXT })
  paste(text, html)
  expect(rows()).toEqual(expected)
})

test("a web table's caption and its row of <th> are no rows", () => {
  openForm({ One: TEXT, Two: TEXT })
  paste(
    'Kit\nThing\tColour\nPeg\tRed',
    table('<th>Thing</th><th>Colour</th>', '<td>Peg</td><td>Red</td>').replace('<tr>', '<caption>Kit</caption>$&'),
  )
  expect([rows(), reportText()]).toEqual([['Peg|Red'], expect.stringContaining('Row 1 was left out: "Kit"')])
})

test.each([
  [AREA, '•\tTent\n•\tStove', ''],
  [AREA, '1.\tTent\n2.\tStove', ''],
  [AREA, '\tFirst paragraph\n\tSecond', ''],
  [AREA, 'Dear\tSir\nThanks', '<p>Dear\tSir</p><p>Thanks</p>'],
  [AREA, 'a\nb', table('<td>a</td>', '<td>b</td>')],
  [AREA, 'Tent\t', ''],
  [TEXT, 'Tent\t\r\n', ''],
  [TEXT, 'Tent\t', table('<td>Tent</td><td></td>')],
])('in %s, %j is left to the browser', (control, text, html) => {
  openForm({ One: control, Two: TEXT })
  expect([paste(text, html), rows()]).toEqual([true, ['|']])
})

test("in a text field, a list's bullets are no column, and in a text area a table is still one", () => {
  openForm({ One: TEXT, Two: TEXT })
  paste('•\tTent\n•\tStove')
  expect(rows()).toEqual(['Tent|', 'Stove|'])
  openForm({ One: AREA, Two: TEXT })
  paste('Tent\t2\nStove\t1')
  expect(rows()).toEqual(['Tent|2', 'Stove|1'])
})

test.each([
  ['lines', 'a\t1\n'.repeat(100_001)],
  ['characters', `a\t${'b'.repeat(10_000_000)}`],
])('a clipboard with far too many %s is refused', (_, text) => {
  openForm({ One: TEXT, Two: TEXT })
  expect([paste(text), rows(), alertText()]).toEqual([false, ['|'], expect.stringContaining('far too large')])
})

test("the empty lines of a sheet's whole columns do not count", () => {
  openForm({ One: TEXT, Two: TEXT })
  paste(`a\tb\n${'\t\r\n'.repeat(200_000)}`)
  expect(rows()).toEqual(['a|b'])
})
