import { describe, expect, test } from 'vitest'
import { alertText, DATE, NUMBER, openForm, paste, rows, TEXT } from '../../../testing/pasting.js'
import { pickerParser } from './pickers.js'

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
  ['time', '6:30 PM', '18:30'],
  ['time', '12:05:00 a.m.', '00:05'],
  ['time', '9am', undefined],
  ['time', '13:00 PM', undefined],
  ['month', '2026-12', '2026-12'],
])('a %s field takes %s as %s', (type, cell, expected) => {
  openForm({ Item: TEXT, Value: `<input type="${type}" @>` })
  paste(`a\t${cell}`)
  expect(alertText() ? undefined : rows()[0].slice(2)).toBe(expected)
})

test.each([
  ['the day first', 'en-GB', '31/01/2026', '2026-01-31'],
  ['a named month', 'en-US', '2 Sep 2026', '2026-09-02'],
])('a column for a date picker is read with %s', (_, language, cell, expected) => {
  const [format] = pickerParser({ type: 'date', reads: () => false }).formats([cell], [language])
  expect([format.read(cell), format.read('')]).toEqual([expected, ''])
})

test("a cell in a picker's own format stays as it is, unless the spreadsheet states its date", () => {
  const [format] = pickerParser({ type: 'date', reads: () => true }).formats(['02/01/2026'], ['en-US'])
  expect([format.read('02/01/2026'), format.read('02/01/2026', 46024)]).toEqual(['02/01/2026', '2026-01-02'])
})
