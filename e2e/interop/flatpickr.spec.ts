import { form, saved } from '../../src/testing/forms.js'
import { pasteInto } from '../support/browser.js'
import { pasting, sent } from '../support/pasting.js'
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
    '15.03.2031',
  ],
  ['its controller puts into its format', `${FROM_ISO}, dateFormat: 'd.m.Y'`, '15.03.2031', '15.03.2031'],
]) {
  test(`flatpickr keeps a given day that ${name}`, async ({ site, ui, page }) => {
    await site.open(form({ extra }), HEAD + picker(options))
    await page.evaluate(() => {
      Cocooned.getInstance(document.querySelector('[data-cocooned-container]')).add({ values: { due: '2031-03-15' } })
    })
    await expect
      .poll(async () => [await shown(page), ...(await sent(ui, 'due'))])
      .toEqual([[expectedShown], [expectedSent]])
  })
}

const listening = (
  type,
  options,
  defer = '(it) => it()',
) => `<script>addEventListener('cocooned:${type}', ({ detail }) =>
  (${defer})(() => flatpickr(detail.node.querySelector('[data-input]'), { altFormat: 'Y-m-d', ${options} })))</script>`
const ATTACHED = {
  'before the insert': (options) => listening('before-insert', options),
  'after the insert': (options) => listening('after-insert', options),
  'after the change': (options) => listening('change', options),
  'by a controller': picker,
  'some time later': (options) => listening('after-insert', options, 'requestAnimationFrame'),
}
const DOTS = `dateFormat: 'd.m.Y'`

const give = (page, due) =>
  page.evaluate((due) => void Cocooned.getInstance(document.querySelector('div')).add({ values: { due } }), due)
/** What the form sends, and what the calendar has selected. */
const held = async (page, ui) => [
  ...(await sent(ui, 'due')).flat(),
  await page
    .locator('[name$="[due]"]')
    .evaluate(({ _flatpickr: it }) => it?.selectedDates.map((date) => it.formatDate(date, 'Y-m-d')).join()),
]

for (const [when, attach] of Object.entries(ATTACHED)) {
  test(`flatpickr that is attached ${when} sends a given day in its own spelling`, async ({ site, ui, page }) => {
    for (const [options, given, expected, days = '2031-03-15'] of [
      [DOTS, '2031-03-15', '15.03.2031'],
      [DOTS, '15.3.2031', '15.03.2031'],
      [`${DOTS}, altInput: true`, '2031-03-15', '15.03.2031'],
      [`${DOTS}, defaultDate: '01.01.2032'`, '2031-03-15', '15.03.2031'],
      [`dateFormat: 'F j, Y'`, '2031-03-15', 'March 15, 2031'],
      [`dateFormat: 'd.m.Y h:i K', enableTime: true`, '2031-03-15T18:30', '15.03.2031 6:30 PM'],
      [`${DOTS}, mode: 'range'`, '2031-03-15 to 2031-04-02', '15.03.2031 to 02.04.2031', '2031-03-15,2031-04-02'],
      [`${DOTS}, mode: 'multiple'`, '2031-03-15, 2031-04-02', '15.03.2031, 02.04.2031', '2031-03-15,2031-04-02'],
      [`dateFormat: 'h:i K', enableTime: true, noCalendar: true`, '00:30', '12:30 AM', expect.any(String)],
    ]) {
      await site.open(form({ extra }), HEAD + attach(options))
      await give(page, given)
      await expect.poll(() => held(page, ui), options).toEqual([expected, days])
    }
  })

  test(`flatpickr that is attached ${when} refuses a text that it would misread`, async ({
    site,
    ui,
    page,
    errors,
  }) => {
    for (const given of ['16/03/2031', '2031-02-30']) {
      await site.open(form({ extra }), HEAD + attach(''))
      await give(page, given)
      await expect.poll(() => held(page, ui)).toEqual(['', ''])
      await expect.poll(() => errors.splice(0)).toEqual([expect.stringContaining(`would misread "${given}"`)])
    }
  })
}

test('a day that a listener gives its picker stands', async ({ site, ui, page }) => {
  const own = `<script>addEventListener('cocooned:after-insert', ({ detail }) =>
    detail.node.querySelector('[data-input]')._flatpickr.setDate('16.03.2031'))</script>`
  await site.open(form({ extra }), HEAD + ATTACHED['after the insert'](DOTS) + own)
  await give(page, '3/16/2031')
  expect(await held(page, ui)).toEqual(['16.03.2031', '2031-03-16'])
})

const pasteDays = async ({ site, page }, attach, options, cells) => {
  await site.open(
    pasting({ extra, options: { startWith: 1 } }).replace('lang="de"', 'lang="en-GB"'),
    HEAD + attach(`allowInput: true, ${options}`),
  )
  await pasteInto(page.getByLabel('Title'), cells.map((cell, i) => `Stop ${i}\t${cell}`).join('\n'))
}

for (const when of ['after the insert', 'by a controller']) {
  for (const [options, cells, expected] of [
    ['', ['15/03/2031', '16/03/2031', ''], ['2031-03-15', '2031-03-16', '']],
    [DOTS, ['2031-03-15', '2031-03-16'], ['15.03.2031', '16.03.2031']],
    [DOTS, ['5.3.2031', '6.3.2031'], ['05.03.2031', '06.03.2031']],
    [DOTS, ['15 March 2031', '16 March 2031'], ['15.03.2031', '16.03.2031']],
    [`dateFormat: 'm/d/Y'`, ['03/04/2031', '15/04/2031'], ['04/03/2031', '04/15/2031']],
    ['enableTime: true', ['15/03/2031 6:30 pm', '16/03/2031 07:00'], ['2031-03-15 18:30', '2031-03-16 07:00']],
    ['enableTime: true, noCalendar: true', ['6:30 pm', '7:00 am'], ['18:30', '07:00']],
  ]) {
    test(`${cells[0]} is pasted into flatpickr { ${options} }, attached ${when}`, async ({ site, ui, page }) => {
      await pasteDays({ site, page }, ATTACHED[when], options, cells)
      await expect.poll(() => sent(ui, 'due')).toEqual([expected])
    })
  }
}

test('a pasted range that the picker would misread is refused, with its cell', async ({ site, ui, page }) => {
  await pasteDays({ site, page }, picker, `mode: 'range'`, ['15/03/2031 to 18/03/2031', '16/03/2031'])
  await expect(page.getByRole('alert')).toContainText('15/03/2031 to 18/03/2031')
  expect(await sent(ui, 'due')).toEqual([['']])
})
