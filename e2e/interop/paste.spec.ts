import { saved } from '../../src/testing/forms.js'
import { pasteInto } from '../support/browser.js'
import { pasting, sent } from '../support/pasting.js'
import { FULL, library } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { ALPINE, richText, STIMULUS_TOM_SELECT, TRIX } from '../support/widgets.js'

test('widgets show what was pasted, in the blank row and in the new one, and markup stays text', async ({
  site,
  page,
  ui,
}) => {
  const extra = (field) => `<select data-controller="select" ${field('size')}><option>S<option>M<option>L</select>
    <span x-data="{ count: '' }"><input ${field('count')} x-model="count"><u x-text="count"></u></span>${richText(field)}`
  await site.open(pasting({ extra }), FULL + STIMULUS_TOM_SELECT + ALPINE + TRIX)
  await ui.click('Add items')
  await pasteInto(page.getByLabel('Title'), 'A\tM\t2\t<b>a</b>\nB\tL\t3\tb')
  await expect(page.locator('.ts-control .item, u, trix-editor')).toHaveText(['M', '2', '<b>a</b>', 'L', '3', 'b'])
  expect(await sent(ui, 'size', 'count')).toEqual([
    ['M', 'L'],
    ['2', '3'],
  ])
})

const sizes =
  (attributes = '') =>
  (field) =>
    `<select data-controller="select" ${attributes} ${field('size')}><option value=""><option>S<option>M<option>L</select>`
const CHOICES = `${library('choices.js/public/assets/scripts/choices.js')}
  <link rel="stylesheet" href="/node_modules/choices.js/public/assets/styles/choices.css">
  <script>addEventListener('cocooned:after-insert', ({ detail }) => new Choices(detail.node.querySelector('select')))</script>`

for (const [name, head, box, search, shown] of [
  ['Tom Select', STIMULUS_TOM_SELECT, '.ts-control', '.ts-control input', '.ts-control .item'],
  [
    'Choices',
    CHOICES,
    '.choices__inner',
    'input.choices__input',
    '.choices__list--single .choices__item:not(.choices__placeholder)',
  ],
]) {
  test(`a table pasted into the search box of ${name} is shown and sent from the first row on, and taken back`, async ({
    site,
    page,
    ui,
  }) => {
    await site.open(pasting({ extra: sizes(), options: { limit: 2, indices: 'sequential' } }), FULL + head)
    await ui.click('Add items')
    await ui.settled()
    const before = await ui.entries()
    await page.locator(box).click()
    await pasteInto(page.locator(search), 'Zelt\tM\nHerd\tL')
    await expect(page.locator(shown)).toHaveText(['M', 'L'])
    expect(await sent(ui, 'title', 'size')).toEqual([
      ['Zelt', 'Herd'],
      ['M', 'L'],
    ])
    await page.getByRole('button', { name: 'Undo paste' }).click()
    await expect(page.locator(shown).filter({ hasText: /\w/ })).toHaveCount(0)
    expect(await ui.entries()).toEqual(before)
  })

  test(`${name} shows what is sent after each correction`, async ({ site, page, ui }) => {
    await site.open(pasting({ extra: sizes() }), FULL + head)
    await ui.click('Add items')
    await pasteInto(page.getByLabel('Title'), 'Title\tFit\nZelt\tM\nHerd\tL')
    const fit = page.getByLabel('Column 2, "Fit":')
    for (const [field, expected] of [
      ['Leave out', ['', '']],
      ['size', ['M', 'L']],
    ]) {
      await fit.selectOption(field)
      await expect(page.locator(shown).filter({ hasText: /\w/ })).toHaveText(expected.filter(Boolean))
      await expect(fit).toBeFocused()
      expect(await sent(ui, 'title', 'size')).toEqual([['Zelt', 'Herd'], expected])
    }
  })
}

test('lines pasted into a Tom Select with several choices are left to it', async ({ site, page, ui }) => {
  await site.open(pasting({ rows: saved('A'), extra: sizes('multiple') }), FULL + STIMULUS_TOM_SELECT)
  await page.locator('.ts-control').click()
  await pasteInto(page.locator('.ts-control input'), 'S\nM')
  await expect(page.locator('.ts-control input')).toHaveValue('S M')
  expect(await sent(ui, 'title')).toEqual([['A']])
})
