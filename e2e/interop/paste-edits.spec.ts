import { pasteInto } from '../support/browser.js'
import { pasting, sent } from '../support/pasting.js'
import { FULL, JQUERY, library } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { TINYMCE } from '../support/widgets.js'

const REPORT = '[data-cocooned-paste-report]'
const sheet = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`
const numbers = (field) =>
  ['quantity', 'rate'].map((it) => `<input type="number" aria-label="${it}" ${field(it)}>`).join('')
const unit = (field) => `<select ${field('unit')}><option value="">none<option>kg<option>box</select>`

/** Widgets that send no `input`. `edit` makes a change in the last row, if the report lets it, and `held` reads that. */
const WIDGETS = {
  Select2: {
    head: JQUERY + library('select2/dist/js/select2.js') + sheet('select2/dist/css/select2.css'),
    markup: unit,
    attach: `$(row).find('select').select2({ width: 100 })`,
    async edit(page) {
      await page.locator('.select2-selection').last().click()
      await page.locator('.select2-results__option', { hasText: 'box' }).click()
    },
    held: (page) => page.locator('[name$="[unit]"]').last().inputValue(),
  },
  Choices: {
    head: library('choices.js/public/assets/scripts/choices.js') + sheet('choices.js/public/assets/styles/choices.css'),
    markup: unit,
    attach: `new Choices(row.querySelector('select'))`,
    async edit(page) {
      await page.locator('.choices__inner').last().click()
      await page.locator('.is-open .choices__item--choice', { hasText: 'box' }).click()
    },
    held: (page) => page.locator('[name$="[unit]"]').last().inputValue(),
  },
  "jQuery UI's date picker": {
    head: JQUERY + library('jquery-ui-dist/jquery-ui.js') + sheet('jquery-ui-dist/jquery-ui.structure.css'),
    markup: (field) => `<input readonly class="date" ${field('due')}>`,
    attach: `$(row).find('.date').datepicker({ dateFormat: "'box'", showAnim: '' })`,
    async edit(page) {
      await page.locator('.date').last().click()
      await page.locator('.ui-datepicker-calendar a', { hasText: /^1$/ }).click()
    },
    held: (page) => page.locator('.date').last().inputValue(),
  },
  TinyMCE: {
    head: TINYMCE,
    markup: (field) => `<textarea ${field('body')}></textarea>`,
    attach: 'attachEditor(row)',
    async edit(page) {
      await page.waitForFunction(() => tinymce.get().filter((it) => it.initialized).length === 2)
      await page.frameLocator('iframe').last().locator('body').click()
      await page.keyboard.type('box')
    },
    held: (page) => page.frameLocator('iframe').last().locator('body').textContent(),
  },
}

async function pasteTwo({ site, page, ui }, { head = '', markup, attach }) {
  const script = `<script>addEventListener('cocooned:after-insert', ({ detail: { node: row } }) => { ${attach} })</script>`
  await site.open(pasting({ extra: (field) => numbers(field) + markup(field) }), head + script + FULL)
  await ui.click('Add items')
  await pasteInto(page.getByLabel('Title'), 'Item\tCost\nStove\t45\nLamp\t12')
  await ui.settled()
}

const STEPS = {
  'a correction': (page) => page.getByLabel('Column 2').selectOption('rate'),
  'Undo paste': (page) => page.getByText('Undo paste').click(),
  'Ctrl+Z': (page) => page.getByText('Add items').press('ControlOrMeta+z'),
}

for (const [name, widget] of Object.entries(WIDGETS)) {
  for (const [step, take] of Object.entries(STEPS)) {
    test(`${step} keeps an edit in ${name}`, async ({ site, page, ui }) => {
      await pasteTwo({ site, page, ui }, widget)
      await widget.edit(page)
      await take(page)
      await expect(page.locator(REPORT)).toHaveText(step === 'Ctrl+Z' ? [] : [/would lose what you have entered/])
      expect([await widget.held(page), ...(await sent(ui, 'title'))]).toEqual(['box', ['Stove', 'Lamp']])
    })
  }

  test(`${name} that nobody has edited lets a paste be corrected`, async ({ site, page, ui }) => {
    await pasteTwo({ site, page, ui }, widget)
    await page.getByLabel('Title').last().click()
    await STEPS['a correction'](page)
    expect(await sent(ui, 'rate')).toEqual([['45', '12']])
  })
}

for (const [when, attributes, before] of [
  ['before the person does anything', '', () => {}],
  ['after a click elsewhere', '', (page) => page.getByLabel('Name').click()],
  ['after a look at a select in its row', '', (page) => page.locator('[name$="[unit]"]').last().focus()],
  ['after a click in its row', 'readonly', (page) => page.getByLabel('Title').last().click()],
]) {
  test(`a value that the page derives ${when} is no edit`, async ({ site, page, ui }) => {
    await pasteTwo(
      { site, page, ui },
      { markup: (field) => `<input class="sum" ${attributes} ${field('sum')}>${unit(field)}` },
    )
    await before(page)
    await page.locator('.sum').evaluateAll((all) => all.map((it) => Object.assign(it, { value: 9 })))
    await STEPS['a correction'](page)
    expect(await sent(ui, 'rate')).toEqual([['45', '12']])
  })
}

test('a number that the page formats when the focus leaves is no edit', async ({ site, page, ui }) => {
  await pasteTwo({ site, page, ui }, { markup: () => '' })
  await page.getByLabel('quantity', { exact: true }).last().click()
  await page.evaluate(() => Object.assign(document.activeElement, { value: '12.00' }))
  await STEPS['a correction'](page)
  expect(await sent(ui, 'rate')).toEqual([['45', '12']])
})

for (const [was, now] of [
  ['33.3333', '33.33'],
  ['5551234567', '(555) 123-4567'],
  ['', '0'],
]) {
  test(`"${was}" that the page turns into ${now} when the focus leaves is no edit`, async ({ site, page, ui }) => {
    const markup = (field) => `<input class="text" value="${was}" onblur="value = '${now}'" ${field('text')}>`
    await pasteTwo({ site, page, ui }, { markup })
    await page.locator('.text').last().press('ArrowDown')
    await page.getByLabel('Name').click()
    await STEPS['a correction'](page)
    expect(await sent(ui, 'rate', 'text')).toEqual([
      ['45', '12'],
      [was, was],
    ])
  })
}

for (const [was, now] of [
  ['ab-1', 'AB-1'],
  ['20123456', '20 12 34 56'],
  ['0000012345', '12345'],
  ['555-123-4567', '(555) 123-4567'],
]) {
  test(`${was} that the page turns into ${now} at any time is no edit`, async ({ site, page, ui }) => {
    await pasteTwo({ site, page, ui }, { markup: (field) => `<input class="text" value="${was}" ${field('text')}>` })
    await page.locator('.text').last().click()
    await page.evaluate((value) => Object.assign(document.activeElement, { value }), now)
    await STEPS['a correction'](page)
    expect(await sent(ui, 'rate')).toEqual([['45', '12']])
  })
}

test('a zero that a keypad has written into a blank field is an edit', async ({ site, page, ui }) => {
  await pasteTwo({ site, page, ui }, { markup: (field) => `<input class="text" ${field('text')}>` })
  await page.locator('.text').last().click()
  await page.getByLabel('Name').click()
  await page
    .locator('.text')
    .last()
    .evaluate((it) => Object.assign(it, { value: 0 }))
  await STEPS['a correction'](page)
  expect(await sent(ui, 'text')).toEqual([['', '0']])
})

test('the version that an autosave writes is no edit', async ({ site, page, ui }) => {
  await pasteTwo({ site, page, ui }, { markup: (field) => `<input type="hidden" ${field('lock_version')}>` })
  await page.getByLabel('Title').last().click()
  await page.getByLabel('Name').click()
  await page.getByLabel('Title').last().press('ArrowDown')
  await page.locator('[name$="[lock_version]"]').evaluateAll((all) => all.map((it) => Object.assign(it, { value: 1 })))
  await STEPS['a correction'](page)
  expect(await sent(ui, 'rate')).toEqual([['45', '12']])
})

test('the report stays at the bottom above labels that are positioned in their rows', async ({ site, page, ui }) => {
  const head = '<style>[data-row] { position: relative; height: 90vh } i { position: absolute; inset: 0 }</style>'
  await pasteTwo({ site, page, ui }, { head, markup: () => '<i>Label</i>' })
  await page.getByLabel('Title').first().focus()
  await page.evaluate(async () => {
    for (const _ of [1, 2, 3, 4]) await new Promise(requestAnimationFrame)
  })
  await expect(page.locator(REPORT)).toHaveCSS('position', 'sticky')
})

test("a page's own position and colours for the report stay", async ({ site, page, ui }) => {
  await pasteTwo({ site, page, ui }, { markup: () => '' })
  await page.locator(REPORT).evaluate((it) => Object.assign(it.style, { position: 'fixed', background: 'black' }))
  await page.getByLabel('Name').click()
  await page.evaluate(async () => {
    for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame)
  })
  await expect(page.locator(REPORT)).toHaveCSS('position', 'fixed')
  await expect(page.locator(REPORT)).toHaveCSS('background-color', 'rgb(0, 0, 0)')
})

test('a correction keeps what a picker outside the row has written to a hidden field', async ({ site, page, ui }) => {
  const pick = `document.querySelector('.code').value = 'x'`
  const head = `<script>addEventListener('load', () => document.body.insertAdjacentHTML('afterbegin', '<p class="picker">Pick</p>'))
    addEventListener('click', ({ target }) => { if (target.matches('.picker')) ${pick} })</script>`
  await pasteTwo({ site, page, ui }, { head, markup: (field) => `<input type="hidden" class="code" ${field('code')}>` })
  await page.getByLabel('Title').first().click()
  await page.locator('.picker').click()
  await STEPS['a correction'](page)
  expect(await sent(ui, 'code')).toEqual([['x', '']])
})
