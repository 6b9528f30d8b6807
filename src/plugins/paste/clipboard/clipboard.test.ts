import { expect, test } from 'vitest'
import { alertText, NUMBER, openForm, paste, reportText, rows, TEXT } from '../../../testing/pasting.js'
import { readTable } from '../index.js'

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
  expect([rows(), reportText()]).toEqual([['Peg|Red'], expect.stringContaining('Copied line 1 was left out: "Kit"')])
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

test.each([
  ['comment', '<a class=msocomanchor>[A1]</a>', '<div style="mso-element:comment-list"><p>Really?</p></div>'],
  [
    'footnote',
    "<a style='mso-footnote-id:ftn1'>[1]</a>",
    "<div style='mso-element:footnote-list'><p>[1] Ibid.</p></div>",
  ],
  ['tracked deletion', '<span class=msoDel><del>ding</del></span>', ''],
])("Word's %s is no part of a cell, and no row", (_, mark, note) => {
  openForm({ One: TEXT, Two: TEXT })
  paste('Peg\nshed', table(`<td>Peg</td><td><p>shed${mark}</p></td>`) + note)
  expect(rows()).toEqual(['Peg|shed'])
})

test.each([
  ['"Night Ferry"', '"Night Ferry"', '"Night Ferry"'],
  ['"""Night Ferry"""', '"Night Ferry"', '"Night Ferry"'],
  ['"Night\n\nFerry"', 'Night<br><br>Ferry', 'Night\n\nFerry'],
])('the text %j with the HTML %j has the quotation marks of the HTML', (text, html, expected) => {
  openForm({ One: TEXT, Two: AREA })
  paste(`a\t${text}`, table(`<td>a</td><td>${html}</td>`))
  expect(rows()).toEqual([`a|${expected}`])
})

test.each([
  ['a\t"\t1\nb\t"\t2', ['a|"|1', 'b|"|2']],
  ['a\t1\t"\r\nb\t2\t"\r\n', ['a|1|"', 'b|2|"']],
  ['"\t1\n"\t2', ['"|1|', '"|2|']],
  ['a\t"\t1\nb\t12"\t2', ['a|"|1', 'b|12"|2']],
  ['a\n"\n"\nb', ['a||', '"||', '"||', 'b||']],
  ['a\t"\nb\nc\n"\t1', ['a|b c|1']],
])('in %j, a ditto mark is a cell, and a quoted cell is one', (text, expected) => {
  openForm({ One: TEXT, Two: TEXT, Three: TEXT })
  paste(text)
  expect(rows()).toEqual(expected)
})

const excel = (sign, cells) =>
  `<style>table {mso-displayed-decimal-separator:"\\${sign}";}</style>${table(...cells.map((it) => `<td>a</td><td>${it}</td>`))}`

test.each([
  [',', ['1,250', '2,375'], 'en-US', 'en-US', ['1.250', '2.375']],
  [',', ['1.250', '300'], 'en-US', 'en-US', ['1250', '300']],
  [',', ['1.250,5 €'], 'en-US', 'en-US', ['1250.5']],
  [',', ['1,250'], 'en-US', 'de', ['1.250']],
  ['.', ['1,250'], 'de', 'de', ['1250']],
  ['.', ['1,250'], 'en-US', 'en-US', ['1250']],
  [',', ['1.5'], 'en-US', 'en-US', ['1.5']],
])(
  'where Excel names %j, %j is read so, on a page in %s and a browser in %s',
  (sign, cells, lang, locale, expected) => {
    openForm({ One: TEXT, Two: NUMBER }, { lang, locale })
    paste(cells.map((it) => `a\t${it}`).join('\n'), excel(sign, cells))
    expect(rows()).toEqual(expected.map((it) => `a|${it}`))
  },
)

test.each([
  ['1.250', `data-sheets-value='{"1":3,"3":1250}'`, '1250'],
  ['1,250', 'sdval="1.25"', '1.250'],
  ['1,250', 'x:num="1250000"', '1250'],
])('on an English page, %s with %s is %s', (cell, exact, expected) => {
  openForm({ One: TEXT, Two: NUMBER })
  paste(`a\t${cell}`, table(`<td>a</td><td ${exact}>${cell}</td>`))
  expect(rows()).toEqual([`a|${expected}`])
})

test.each([
  ['1,250円', ['a|1250']],
  ['12 元', ['a|12']],
  ['12 Euro', ['a|12']],
  ['12 kr.', ['a|12']],
  ['12万円', ['|']],
  ['12 pounds', ['|']],
])('a number with a word, %s, gives %j', (cell, expected) => {
  openForm({ One: TEXT, Two: NUMBER })
  paste(`a\t${cell}`)
  expect(rows()).toEqual(expected)
})

test.each([
  ['Markdown', '| Cost | Item |\n|--:|:--|\n| 2 | Peg, "big" |\n| 5 | a\\|b |'],
  ['Markdown without outer bars', 'Item | Cost\r\n--- | ---\r\nPeg, "big" | 2\r\na\\|b | 5\r\n'],
  ['Markdown from a chat', 'Here it is:\n\n```\n| Thing | Sum |\n|-|-|\n| `Peg, "big"` | **2** |\n| a\\|b | 5 |\n```'],
  ['commas', 'Cost,Item\n2,"Peg, ""big"""\n5,a|b'],
  ['commas and spaces', '\ufeff"Item", "Cost"\r\n"Peg, ""big""", "2"\r\na|b, 5\r\n'],
  ['a fence, with a hint for Excel', '```csv\nsep=;\nitem;cost\nPeg, "big";2\na|b;5\n```'],
  ['semicolons', 'item;cost\nPeg, "big";2\na|b;5'],
])('a table in %s is read, but not in a text area', (_, text) => {
  const list = openForm({ Item: TEXT, Cost: NUMBER })
  paste(text)
  expect(rows()).toEqual(['Peg, "big"|2', 'a|b|5'])
  expect(readTable(list, text).map(({ f0 }) => f0)).toEqual(['Peg, "big"', 'a|b'])
  openForm({ Item: AREA, Cost: NUMBER })
  expect([paste(text), rows()]).toEqual([true, ['|']])
})

test.each(['Doe, Jane\nRoe, Ann', 'Item, large\nItem, small', 'Item, item\na, b', 'a | b\nc | d', 'a\n---\nb'])(
  '%j stays one column',
  (text) => {
    openForm({ Item: TEXT, Cost: TEXT })
    paste(text)
    expect(rows()).toEqual(text.split('\n').map((it) => `${it}|`))
  },
)
