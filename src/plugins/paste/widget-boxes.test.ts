import { expect, test } from 'vitest'
import { $ } from '../../testing/page.js'
import { openForm, paste, rows, TEXT } from '../../testing/pasting.js'

const OPTIONS = '<option value=""></option><option value="1">Tent</option><option value="2">Stove</option>'

test("a paste into the box after a hidden select starts at the select's column", () => {
  openForm({ Note: TEXT, Item: `<select aria-hidden="true" @>${OPTIONS}</select><span class="box"></span>` })
  paste('Tent\nStove', '', $('.box'))
  expect(rows()).toEqual(['|1', '|2'])
})

test('a blank row with Choices.js is replaced, since that would not show a new value', () => {
  openForm({ Note: TEXT, Item: `<div class="choices" data-type="select-one"><select @>${OPTIONS}</select></div>` })
  const blank = $('[data-cocooned-item]')
  paste('a\tTent\nb\tStove')
  expect([rows(), blank.isConnected]).toEqual([['a|1', 'b|2'], false])
})
