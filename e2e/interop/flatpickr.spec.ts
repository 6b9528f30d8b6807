import { form, saved } from '../../src/testing/forms.js'
import { sent } from '../support/pasting.js'
import { FULL, library } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { controller } from '../support/widgets.js'

const HEAD = `${FULL}${library('flatpickr/dist/flatpickr.js')}<link rel="stylesheet" href="/node_modules/flatpickr/dist/flatpickr.css">`
const extra = (field) => `<span data-controller="w"><input data-input ${field('due')}></span>`
const picker = (options) =>
  controller(`connect() { const field = this.element.firstChild, options = { altFormat: 'Y-m-d', ${options} }
    this.picker = flatpickr(options.wrap ? this.element : field, options) }
    disconnect() { this.picker.destroy() }`)
const shown = (page) => page.locator('[data-controller]>input:visible').evaluateAll((all) => all.map((it) => it.value))

for (const options of ['', 'altInput: true', 'wrap: true', 'wrap: true, altInput: true']) {
  test(`flatpickr shows and sends the picked date, not its defaultDate, with { ${options} }`, async ({
    site,
    ui,
    page,
  }) => {
    await site.open(form({ rows: saved('A'), extra }), HEAD + picker(`defaultDate: '2026-03-01', ${options}`))
    await ui.add('items', 'N')
    await ui.settled()
    await (await ui.row('N')).locator('span>input:visible').click()
    await page.locator('.open [aria-label="March 12, 2026"]').click()
    for (const text of ['up items', 'Remove items']) await ui.click(text, 'N')
    await ui.click('Undo items')
    await ui.click('duplicate items', 'N')
    const expected = ['2026-03-12', '2026-03-12', '2026-03-01']
    expect([await shown(page), ...(await sent(ui, 'due'))]).toEqual([expected, expected])
  })
}

const FROM_ISO = `defaultDate: new Date(field.value + 'T00:00')`

for (const [name, options, expectedShown, expectedSent] of [
  [
    'is before its minDate',
    `defaultDate: '2032-01-01', minDate: '2032-01-01', altInput: true`,
    '2031-03-15',
    '2031-03-15',
  ],
  [
    'is not in its format',
    `defaultDate: '01.01.2032', dateFormat: 'd.m.Y', altInput: true`,
    '2031-03-15',
    '2031-03-15',
  ],
  ['its controller puts into its format', `${FROM_ISO}, dateFormat: 'd.m.Y'`, '15.03.2031', '15.03.2031'],
]) {
  test(`flatpickr keeps a given day that ${name}`, async ({ site, ui, page }) => {
    await site.open(form({ extra }), HEAD + picker(options))
    await page.evaluate(() => {
      Cocooned.getInstance(document.querySelector('[data-cocooned-container]')).add({ values: { due: '2031-03-15' } })
    })
    expect([await shown(page), ...(await sent(ui, 'due'))]).toEqual([[expectedShown], [expectedSent]])
  })
}
