import { form, saved } from '../src/testing/forms.js'
import { pasteInto } from './support/browser.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { ALPINE, richText, STIMULUS_TOM_SELECT, TRIX, valuesOf } from './support/widgets.js'

const pasting = (spec) => form(spec).replace('data-cocooned-container', '$& data-cocooned-paste lang="de"')
const sent = async (ui, ...keys) => {
  const entries = await ui.entries()
  return keys.map((key) => valuesOf(entries, key))
}

test('columns go to the visible fields, in the language of the page', async ({ site, page, ui }) => {
  const extra = (field) => `<input style="display: none" ${field('secret')}><input readonly ${field('total')}>
    <input type="number" step="any" ${field('price')}><input type="date" ${field('day')}>
    <label><input type="radio" value="s" name="${field.prefix}[size]">Klein</label><label><input type="radio" value="l" name="${field.prefix}[size]">Groß</label>`
  await site.open(pasting({ rows: saved('A'), extra }), FULL)
  await pasteInto(page.getByLabel('Title'), 'Zelt\t1.234,5 €\t31.12.2026\tgroß\r\n')
  await expect
    .poll(() => sent(ui, 'title', 'price', 'day', 'size'))
    .toEqual([['A', 'Zelt'], ['', '1234.5'], ['', '2026-12-31'], ['l']])
})

test('one cell is pasted into its field', async ({ site, page, ui }) => {
  await site.open(pasting({ rows: saved('') }), FULL)
  await pasteInto(page.getByLabel('Title'), 'Zelt\r\n')
  await expect.poll(ui.submitted).toEqual(['Zelt#1@1'])
})

test('a table is pasted into a select that has the focus', async ({ site, page, ui }) => {
  await site.open(
    pasting({ rows: saved('A'), extra: (field) => `<select ${field('size')}><option>S<option>L</select>` }),
    FULL,
  )
  await pasteInto(page.getByRole('combobox'), 'l\ns\n')
  await expect.poll(() => sent(ui, 'size')).toEqual([['S', 'L', 'S']])
})

test('a refusal is in view as an alert, and does not block the submit', async ({ site, page, ui }) => {
  await site.open(pasting({ rows: saved('A'), extra: (field) => `<input type="date" ${field('day')}>` }), FULL)
  await pasteInto(page.getByLabel('Title'), 'Zelt\t1.1.2026\nHerd\tMontag')
  await expect(page.getByRole('alert')).toHaveText('Nothing was pasted. In row 2, column 2, "Montag" does not fit day.')
  await expect(page.getByRole('alert')).toBeInViewport()
  await ui.click('Save')
  await expect.poll(() => site.posts.map((post) => valuesOf([...post], 'title'))).toEqual([['A']])
})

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
