import { expect, test } from 'vitest'
import { NUMBER, openForm, paste, rows, TEXT } from '../../../testing/pasting.js'

test.each([' ', '(', '.', 'a', '\u0301\u0323'])('a cell with 100,000 of %j arrives whole', (piece) => {
  openForm({ Name: TEXT, Count: NUMBER })
  const cell = `a${piece.repeat(100_000)}z`
  paste(`${cell}\t1\nb\t2`)
  expect(rows()).toEqual([`${cell}|1`, 'b|2'])
})

test('in a field of one line, only the spaces around a line break become one', () => {
  openForm({ Name: TEXT, Count: NUMBER })
  paste('"a  b \n  c"\t1')
  expect(rows()).toEqual(['a  b c|1'])
})
