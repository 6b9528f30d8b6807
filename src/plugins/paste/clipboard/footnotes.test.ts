import { expect, test } from 'vitest'
import { alertText, DATE, NUMBER, openForm, paste, rows, TEXT } from '../../../testing/pasting.js'

/** Pastes one line as a browser copies it, with the raised text in both flavours. */
function pasteCells(...cells) {
  const text = cells.map((cell) => cell.replace(/<.*?>/g, '')).join('\t')
  paste(text, `<table><tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr></table>`)
}

test.each([
  '<sup>[4]</sup>',
  '<sup>[note 1]</sup><sup>[b]</sup>',
  '<sup>†</sup>',
  ' <sup>1)</sup>',
  '<sup><a href="https://example.com/peaks#fn4">4</a></sup>',
  '<a href="#fn4"><sup>4</sup></a>',
])('the footnote mark %s is no part of a number or a date', (mark) => {
  openForm({ Peak: TEXT, Height: NUMBER, Climbed: DATE })
  pasteCells('Eiger', `3,967${mark}`, `11 August 1858${mark}`)
  expect(rows()).toEqual(['Eiger|3967|1858-08-11'])
})

test.each([
  ['12 m<sup>2</sup>', '12 m2'],
  ['10<sup>3</sup>', '103'],
  ['1<sup>st</sup>', '1st'],
  ['K2<sup>[4]</sup>', 'K2[4]'],
])('a text field gets all of %s', (cell, text) => {
  openForm({ Peak: TEXT, Height: NUMBER })
  pasteCells(cell, '5')
  expect(rows()).toEqual([`${text}|5`])
})

test('a raised star still picks its option', () => {
  openForm({ Hotel: TEXT, Class: '<select @><option>4</option><option>4*</option></select>' })
  pasteCells('Alpina', '4<sup>*</sup>')
  expect(rows()).toEqual(['Alpina|4*'])
})

test('raised cents behind a point are read', () => {
  openForm({ Item: TEXT, Price: NUMBER })
  pasteCells('Rope', '$12.<sup>99</sup>')
  expect(rows()).toEqual(['Rope|12.99'])
})

test('a power is refused, and not read as more digits', () => {
  openForm({ Peak: TEXT, Height: NUMBER })
  pasteCells('Eiger', '10<sup>3</sup>')
  expect([rows(), alertText()]).toEqual([['|'], expect.stringContaining('"10^3" does not fit Height')])
})
