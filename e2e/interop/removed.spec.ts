import { form, saved } from '../../src/testing/forms.js'
import { CORE, JQUERY, library } from '../support/site.js'
import { expect, test } from '../support/test.js'

const rows = saved('A', 'B')

test('a row that the server renders as removed stays hidden after htmx settles', async ({ site, page, ui }) => {
  const render = (destroy) => {
    let count = 0
    return form({ rows: [{ ...rows[0], destroy }, rows[1]] })
      .replace('<form', '$& hx-post="/save" hx-swap="outerHTML"')
      .replaceAll('data-row', (it) => `${it} id="row${count++}"`)
  }
  site.routes['/save'] = render('1')
  await site.open(render(), CORE + library('htmx.org/dist/htmx.js'))
  await ui.click('Remove items', 'A')
  await ui.settled()
  const settled = page.evaluate(() => new Promise((resolve) => addEventListener('htmx:afterSettle', () => resolve())))
  await page.getByText('Save').click()
  await settled
  await expect(await ui.row('A')).toBeHidden()
  expect(await ui.submitted()).toEqual(['A#1!', 'B#2@2'])
})

test('Parsley overlooks a removed row, and checks a restored one', async ({ site, page, ui }) => {
  const extra = (field) => `<input ${field('size')} required data-parsley-type="digits">`
  await site.open(form({ rows: saved('A'), extra }), CORE + JQUERY + library('parsleyjs/dist/parsley.js'))
  const isValid = () => page.evaluate(() => $('form').parsley().isValid())
  expect(await isValid()).toBe(false)
  await ui.click('Remove items', 'A')
  expect(await isValid()).toBe(true)
  await ui.click('Undo items')
  expect(await isValid()).toBe(false)
})
