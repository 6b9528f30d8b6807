import { describe, expect, test } from 'vitest'
import { guesses, NUMBER, openForm, paste, rows, TEXT } from '../../../testing/pasting.js'
import { readTable } from '../index.js'

const COSTS = { Item: TEXT, Cost: NUMBER }

/** In these tables, a bar stands for a tab and a slash for a line's end. */
function rowsOf(fields, table, setting) {
  openForm(fields, setting)
  paste(table.replaceAll('|', '\t').replaceAll(' / ', '\n'))
  return rows().join(' / ')
}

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
