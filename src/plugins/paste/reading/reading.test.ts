import { describe, expect, test, vi } from 'vitest'
import { alertText, choices, DATE, NUMBER, openForm, paste, rows, TEXT } from '../../../testing/pasting.js'
import { PasteError, readTable } from '../index.js'

/** Pastes cells into one column. Returns their values, the choices that are offered, or the reason for a refusal. */
function read(control, cells, languages, exact = []) {
  const [lang, locale] = languages.split(' ')
  openForm({ Name: TEXT, Value: control }, { lang, locale })
  const texts = [cells].flat()
  const html = texts.map((cell, i) => `<tr><td>1</td><td sdval="${exact[i]}">${cell}</td></tr>`).join('')
  paste(texts.map((cell) => `1\t${cell}`).join('\n'), exact.length > 0 ? `<table>${html}</table>` : '')
  if (choices().length > 0) return { asks: choices().map((it) => it.textContent) }
  if (alertText()) return { refuses: alertText().split('does not fit Value. ')[1] }
  return rows()
    .map((row) => row.slice(2))
    .join(' ')
}
const refusal = (part) => ({ refuses: expect.stringContaining(part) })

test.each([
  ['de', '1.234,5 €', '1234.5'],
  ['de', '1.234', '1234'],
  ['de', '−3,00 EUR', '-3.00'],
  ['de', '1.5', refusal('decimal sign is not the one in use here. Write it like 1234,5')],
  ['de', '0.123', refusal('decimal sign')],
  ['en', '-$1,234.50', '-1234.50'],
  ['en', '($5)', '-5'],
  ['en', '.5', '0.5'],
  ['en', '1.2E+03', '1.2E+03'],
  ['en', '1,5', refusal('decimal sign')],
  ['en', '5 kg', refusal('takes a number, such as 1234.5')],
  ['en', '1-2', refusal('takes a number')],
  ['en', '5 (net)', refusal('takes a number')],
  ['en', '$', refusal('takes a number')],
  ['en', '.', refusal('takes a number')],
  ['en', 'n-a', refusal('takes a number')],
  ['fr', '1\u202f234,5', '1234.5'],
  ['fr', '1.234', refusal('decimal sign')],
  ['de-CH', 'CHF 1’234.50', '1234.50'],
  ['pl', '12,5 zł', '12.5'],
  ['en-IN', '₹12,34,567', '1234567'],
  ['ar-EG', '١٢٫٥', '12.5'],
  ['en', ['$ (12.00)', '$(1,200)', '(3) €', '$ -', '-', '—', '-$ 4', '£ - 5'], '-12.00 -1200 -3 0 0 0 -4 -5'],
  ['de', ['-   €', '- 12,00 €'], '0 -12.00'],
  ['en', ['50%', '7.5 %', '(2%)'], '50 7.5 -2'],
  ['tr', '%19', '19'],
  ['en de', ['4,20 €', '1.250 €'], '4.20 1250'],
  ['en de', ['4.20', '1.250'], '4.20 1.250'],
  ['de de-CH', ["1'234.50", '12.50'], '1234.50 12.50'],
  ['en de', ['800', '1.250 €'], { asks: ['1250', '1.25'] }],
  ['de en-US', '1,250', { asks: ['1250', '1,25'] }],
  ['en de', ['4,20', '4.20'], refusal('written another way, such as "4,20"')],
])('in %s, the numbers %j give %j', (languages, cells, expected) => {
  expect(read(NUMBER, cells, languages)).toEqual(expected)
})

test('a percentage is a fraction in a field whose max is at most 1', () => {
  expect(read('<input type="number" step="any" max="1" @>', ['7%', '0.5', '100%', '1.1%'], 'en')).toBe(
    '0.07 0.5 1 0.011',
  )
  expect(read('<input type="number" max="100" @>', '7%', 'en')).toBe('7')
})

test.each([
  ['de', '31.12.2026', '2026-12-31'],
  ['de', '1.2.2026', '2026-02-01'],
  ['de', '3. März 2026', '2026-03-03'],
  ['de', '2026-02-01', '2026-02-01'],
  ['de', '30.02.2026', refusal('takes a date, such as 31.12.2026')],
  ['de', '1/2/2026', { asks: ['1. Februar 2026', '2. Januar 2026'] }],
  ['en-US', '1/2/2026', '2026-01-02'],
  ['en-GB', '01/02/2026', '2026-02-01'],
  ['en-US', '31/12/2026', refusal('such as 12/31/2026')],
  ['en', '1/2/2026', { asks: ['1 February 2026', '2 January 2026'] }],
  ['en', '12/31/2026', '2026-12-31'],
  ['en', 'Dec 31, 2026', '2026-12-31'],
  ['en', '46022', refusal('takes a date')],
  ['ja', '2026年12月31日', '2026-12-31'],
  ['ko', '2026년 1월 2일', '2026-01-02'],
  ['ru', '31 декабря 2026 г.', '2026-12-31'],
  ['fr', 'mar. 3 févr. 2026', '2026-02-03'],
  ['en', ['1/2/2026', '1/31/2026'], '2026-01-02 2026-01-31'],
  ['en', ['1/1/2026', '', '2/2/2026'], '2026-01-01  2026-02-02'],
  ['en', ['13/1/2026', '1/13/2026'], refusal('written another way')],
  ['en-US en-GB', ['1/1/2026', '02/01/2026'], { asks: ['2 January 2026', '1 February 2026'] }],
  ['en-US en-GB', ['02/01/2026', '31/01/2026'], '2026-01-02 2026-01-31'],
  ['en-US en', '02/01/2026', '2026-02-01'],
  ['de en-US', '01.02.2026', '2026-02-01'],
  ['en de', '01.02.2026', '2026-02-01'],
  ['de', ['31.12.26', '3. Mrz 26'], '2026-12-31 2026-03-03'],
  ['nl', '02-01-26', '2026-01-02'],
  ['ja', '26/01/02', '2026-01-02'],
  ['en-GB', ['02-Sep-2026', '2-Sept-26', 'Sep 2, 26'], '2026-09-02 2026-09-02 2026-09-02'],
  ['de', '02-Oct-2026', '2026-10-02'],
  ['en de', '2. Dez. 2026', '2026-12-02'],
  ['en-US', ['1/2/2026 0:00', '1/2/26 12:00:00 AM', '2026-01-02T00:00:00'], '2026-01-02 2026-01-02 2026-01-02'],
  ['en-US', '1/2/2026 9:30', refusal('without a time')],
  ['en-US', '2-Sep', refusal('has no year')],
  ['en-US', '1/2/6', refusal('takes a date')],
])('in %s, the dates %j give %j', (languages, cells, expected) => {
  expect(read(DATE, cells, languages)).toEqual(expected)
})

test.each([
  ['', ['1/2/46', '1/2/47', '1/2/00'], '2046-01-02 1947-01-02 2000-01-02'],
  ['max="2026-06-01"', ['1/2/26', '7/2/26', '1/2/40'], '2026-01-02 1926-07-02 1940-01-02'],
  ['min="2026-01-01"', ['1/2/60'], '2060-01-02'],
  ['min="2026-01-01" max="2026-12-31"', ['1/2/25'], '2025-01-02'],
])('a short year is at most 20 years ahead, unless the field has %j', (limits, cells, expected) => {
  vi.useFakeTimers({ now: new Date(2026, 5), toFake: ['Date'] })
  expect(read(`<input type="date" ${limits} @>`, cells, 'en-US')).toBe(expected)
})

test.each([
  ['en-US', '12/31/2026 12:05 AM', '2026-12-31T00:05'],
  ['de', '31.12.2026, 18:30:15', '2026-12-31T18:30:15'],
  ['de', '2026-12-31T18:30', '2026-12-31T18:30'],
  ['de', '31.12.2026', refusal('such as 31.12.2026 18:30')],
])('in %s, the moment %s gives %j', (languages, cell, expected) => {
  expect(read('<input type="datetime-local" @>', cell, languages)).toEqual(expected)
})

test.each([
  [NUMBER, 'en de', '1.250 €', '1250', '1250'],
  [NUMBER, 'en de', '1.250', '1,2504', '1.250'],
  [NUMBER, 'en de', '1.250%', '0.0125', '1.250'],
  [NUMBER, 'en', '1.23', '1.2345', '1.23'],
  [DATE, 'en', '02/01/2026', '46024', '2026-01-02'],
  [DATE, 'en-US', '01/02/26', '9499', '1926-01-02'],
  [DATE, 'ja', '1月2日', '46024', '2026-01-02'],
  [DATE, 'en-US', '2-Jan', '46024', '2026-01-02'],
  [DATE, 'en-US', 'Jan-26', '46023', refusal('has no year')],
  [DATE, 'en-US', '1/2/2026', '44562', '2026-01-02'],
])(
  "a spreadsheet's own number only chooses a reading, or gives the year: %s %s %s",
  (control, languages, cell, exact, expected) => {
    expect(read(control, cell, languages, [exact])).toEqual(expected)
  },
)

const RATES =
  '<select @><option value="">-</option><option value="7">19 %</option><option value="19">7 %</option><option value="x">5.5 %</option></select>'

test.each([
  ['en', ['19', '19.00%', '7%', '5.50 %', 'x'], '7 7 19 x x'],
  ['en de', '5,50 %', 'x'],
  ['en', '0', refusal('one of these: 19 %, 7 %, 5.5 %.')],
])('in %s, %j choose among rates', (languages, cells, expected) => {
  expect(read(RATES, cells, languages)).toEqual(expected)
})

test('a check box takes yes and no in many languages', () => {
  const box = '<input type="checkbox" value="1" @>'
  const [yes, no] = [
    'WAHR Oui VERDADERO sí Sim WAAR PRAWDA ИСТИНА はい 是',
    'FALSCH Non FALSO No Não ONWAAR FAŁSZ ЛОЖЬ いいえ 否',
  ]
  expect(read(box, yes.split(' '), 'en')).toBe(Array(10).fill('1').join(' '))
  expect(read(box, no.split(' '), 'en')).toBe(Array(10).fill('').join(' '))
  expect(read(box, 'maybe', 'en')).toEqual(refusal('yes or no'))
})

test('a text that is too long is told its length and the room', () => {
  expect(read('<input maxlength="3" @>', 'Tents', 'en')).toEqual(
    refusal('has 5 characters, and the field takes at most 3'),
  )
})

describe('a question', () => {
  const open = (options) =>
    openForm({ From: DATE, To: DATE, Price: NUMBER }, { lang: 'en-US', locale: 'pt-BR', options })

  test('adds nothing yet, and its one answer serves every column', () => {
    open()
    paste('1/1/2026\t3/4/2026\t1.250\n02/01/2026\t5/6/2026\t8')
    expect([rows(), alertText()]).toEqual([
      ['||'],
      'Nothing was pasted yet. In copied line 2, column 1, what does "02/01/2026" mean?',
    ])
    choices()[0].click()
    expect([rows(), alertText()]).toEqual([['2026-01-01|2026-04-03|1250', '2026-01-02|2026-06-05|8'], undefined])
  })

  test('comes after any refusal, and can be translated', () => {
    open({ messages: { pasteAsk: 'Was heißt {value}?', pasteNumber: 'Etwa {example}.' } })
    paste('1/2/2026\t\tmany')
    expect(alertText()).toMatch(/does not fit Price. Etwa 1234.5.$/)
    paste('1/2/2026\t\t1')
    expect(alertText()).toBe('Was heißt 1/2/2026?')
  })

  test('about the order of a date does not decide a number', () => {
    openForm({ Day: DATE, Price: NUMBER }, { lang: 'en', locale: 'de' })
    paste('1/2/2026\t1.250')
    choices()[0].click()
    choices()[0].click()
    expect(rows()).toEqual(['2026-02-01|1250'])
  })
})

test.each([
  ['en-US en-GB', '02/01/2026\t1', { f0: '2026-02-01', f1: '1' }],
  ['en de', '2026-01-02\t1.250', { f0: '2026-01-02', f1: '1.250' }],
  ['en', '13/1/2026\t1\n1/13/2026\t1', { f0: '2026-01-13', f1: '1' }],
  ['en de', '31.01.26\t4,20', { f0: '2026-01-31', f1: '4.20' }],
  ['en', '1/2/2026\t1', 'It may mean 1 February 2026 / 2 January 2026.'],
  ['en-US en-GB', '1/2/26\t1', 'It may mean'],
])("readTable in %s keeps to the page's language, or else throws, for %j", (languages, text, expected) => {
  const [lang, locale] = languages.split(' ')
  const list = openForm({ Day: DATE, Price: NUMBER }, { lang, locale })
  if (typeof expected === 'object') expect(readTable(list, text)[0]).toEqual(expected)
  else
    expect(() => readTable(list, text)).toThrow(
      expect.objectContaining({ constructor: PasteError, message: expect.stringContaining(expected) }),
    )
})
