import { expect, test } from 'vitest'
import { $$ } from '../../../testing/page.js'
import { alertText, NUMBER, openForm, paste, reportText, rows, TEXT } from '../../../testing/pasting.js'

const PARCELS = { Parcel: TEXT, Width: NUMBER, Height: NUMBER }
const HEADER = 'Parcel\tWidth\tHeight'

test('a line with values only in a column that is left out makes no row', () => {
  openForm(PARCELS)
  paste(`${HEADER}\tArea\nBox\t2\t3\t6\n\t\t\t0\n\t0\t\t0\nTube\t1\t9\t9`)
  expect(rows()).toEqual(['Box|2|3', '|0|', 'Tube|1|9'])
})

test('that line becomes a row when its column gets a field', () => {
  openForm(PARCELS)
  paste(`${HEADER}\tDepth\nBox\t2\t3\t6\n\t\t\t4`)
  expect(rows()).toEqual(['Box|2|3'])
  const [select] = $$('[data-cocooned-paste-report] select')
  select.selectedIndex = 2
  select.dispatchEvent(new Event('change'))
  expect(rows()).toEqual(['Box|2|6', '||4'])
})

test('a table of such lines alone is refused', () => {
  openForm(PARCELS)
  paste(`${HEADER}\tArea\n\t\t\t0\n\t\t\t0`)
  expect([rows(), alertText()]).toEqual([['||'], 'Nothing was pasted. The table has no rows.'])
})

test.each([
  ['with gaps', 'Goods\tSize\t'],
  ['repeated', 'Goods\tSize\tSize'],
  ['of which one is a year', 'Goods\t2031\t'],
  ['of which one names a field', 'Parcel\tSize\t'],
  ['below a title', 'Shipment\nGoods\tSize\t'],
])('group names %s are left out, and the person is told', (_, above) => {
  openForm(PARCELS)
  paste(`${above}\n${HEADER}\nBox\t2\t3`)
  expect([rows(), reportText()]).toEqual([['Box|2|3'], expect.stringContaining('Copied line 1 was left out')])
})

test('so are those in a web table with two rows of <th>', () => {
  openForm(PARCELS)
  const head = '<tr><th>Goods</th><th colspan="2">Size</th></tr><tr><th>Parcel</th><th>Width</th><th>Height</th></tr>'
  paste(`Goods\tSize\n${HEADER}\nBox\t2\t3`, `<table>${head}<tr><td>Box</td><td>2</td><td>3</td></tr></table>`)
  expect(rows()).toEqual(['Box|2|3'])
})

test('a row above a repeated header is not taken for group names', () => {
  openForm(PARCELS)
  paste(`Tube\t1\t\n${HEADER}\nBox\t2\t3`)
  expect([rows(), alertText()]).toEqual([['||'], expect.stringContaining('"Width" does not fit')])
})
