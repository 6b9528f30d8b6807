import { parseParams } from '../src/server/index.js'
import { form, saved } from '../src/testing/forms.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { TOM_SELECT, valuesOf } from './support/widgets.js'

const options = { reorderable: true }

test('a copy is a new record at every level, with working triggers', async ({ site, ui, page }) => {
  const rows = [
    { id: 1, title: 'A', rows: [...saved('a'), { id: 2, title: 'gone', destroy: '1' }] },
    { id: 2, title: 'B' },
  ]
  const html = form({ options, rows, child: { name: 'notes', options } })
  await site.open(html.replaceAll('data-cocooned-trigger="remove"', '$& data-cocooned-persisted="true"'), FULL)
  const original = 'A#1@1[a#1@1 gone#2!]'
  await ui.click('duplicate items', 'A')
  await page.keyboard.press('Control+a')
  await page.keyboard.type('Copy')
  await ui.add('notes', 'b', 'Copy')
  expect(await ui.submitted()).toEqual([original, 'Copy@2[a@1 b@2]', 'B#2@3'])
  const names = await (await ui.row('Copy')).locator('[name$="[title]"]').evaluateAll((all) => all.map((it) => it.name))
  for (const name of names) expect(name).not.toMatch(/\[\d]/)

  await (await ui.row('Copy')).getByText('Remove notes').first().click()
  expect((await ui.submitted())[1]).toBe('Copy@2[b@1]')
  await ui.click('Remove items', 'Copy')
  await ui.settled()
  expect(await ui.submitted()).toEqual([original, 'B#2@2'])
})

test('ids without the prefix are renewed, and the limit holds', async ({ site, ui, page }) => {
  const extra = () => '<label for="note_42">Note</label><input id="note_42" aria-describedby="help">'
  await site.open(`<p id="help">Help</p>${form({ rows: saved('A'), extra, options: { limit: 2 } })}`, FULL)
  await ui.click('duplicate items', 'A')
  await ui.click('duplicate items', 'A')
  expect(await ui.submitted()).toEqual(['A#1@1', 'A@1'])
  await expect(await ui.trigger('duplicate items', 'A')).toHaveAttribute('aria-disabled', 'true')
  await page.getByText('Note').last().click()
  await expect(page.locator('[aria-describedby=help]').last()).toBeFocused()
})

test("a copy of Tom Select is one live widget, with the page's ordinary listener", async ({ site, ui, page }) => {
  const extra = (field) => `<select ${field('size')}><option value=""><option>S<option>M</select>`
  await site.open(form({ rows: saved('A'), extra }), FULL + TOM_SELECT)
  await page.evaluate(() => void new TomSelect('select', { create: true }).createItem('XL'))
  await ui.click('duplicate items', 'A')
  await expect(page.locator('.ts-control .item')).toHaveText(['XL', 'XL'])
  await ui.settled()
  // The copy renders its options only once it is open. Until then, the page's last option is the original's.
  const copy = page.locator('[data-row]').last()
  await copy.locator('.ts-control').click()
  await copy.locator('.ts-dropdown [data-value=M]').click()
  expect(valuesOf(await ui.entries(), 'size')).toEqual(['XL', 'M'])
})

for (const [kind, field, expected] of [
  ['a list field', '[tag_ids][]', { tag_ids: ['x'] }],
  ['a has_one', '[owner_attributes][name]', { owner_attributes: { name: 'x' } }],
]) {
  test(`a row that holds only ${kind} is copied under a new index`, async ({ site, ui }) => {
    await site.open(
      `<form data-cocooned-container><p data-cocooned-item><input name="l[items_attributes][0]${field}" value="x">
      <button data-cocooned-trigger="duplicate">Copy</button></p></form>`,
      FULL,
    )
    await ui.click('Copy')
    expect(parseParams(await ui.entries()).l.items_attributes).toEqual([expected, expected])
  })
}

test("a copy's children have rising indices, and a has_one in it loses its key", async ({ site, ui }) => {
  const extra = ({ prefix }) => `<input type="hidden" name="${prefix}[owner_attributes][id]" value="5">`
  const rows = [{ id: 1, title: 'A', rows: saved('a', 'b', 'c') }]
  await site.open(form({ rows, extra, child: { name: 'notes' } }), FULL)
  await ui.click('duplicate items', 'A')
  const entries = await ui.entries()
  const indices = entries.flatMap(([name]) => name.match(/notes_attributes]\[(\d{9,})]\[title/)?.[1] ?? [])
  expect([indices.length, valuesOf(entries, 'owner_attributes')]).toEqual([3, ['5']])
  expect(indices).toEqual(indices.toSorted())
})

test("a copy's <output> shows what its slider sends, before and after a reset", async ({ site, ui, page }) => {
  const extra = (field) =>
    `<input type="range" value="50" ${field('share')} oninput="this.nextSibling.value = this.value"><output>50</output>`
  await site.open(form({ rows: saved('A'), extra }), FULL)
  await page.getByRole('slider').fill('40')
  await ui.click('duplicate items', 'A')
  const state = async () => [await page.locator('output').allTextContents(), valuesOf(await ui.entries(), 'share')]
  expect((await state()).flat()).toEqual(['40', '40', '40', '40'])
  await page.getByText('Reset').click()
  expect((await state()).flat()).toEqual(['50', '50', '50', '50'])
})

for (const indices of ['timestamp', 'sequential']) {
  test(`nested lists without containers are copied and filled, with ${indices} indices`, async ({ site, ui, page }) => {
    const rows = [{ id: 1, title: 'A', rows: [{ id: 2, title: 'a', rows: saved('x') }] }]
    const html = form({ rows, options: { ...options, indices }, child: { name: 'notes', child: { name: 'tags' } } })
    await site.open(html.replaceAll('<div data-cocooned-container >', '<div>'), FULL)
    await page.getByText('duplicate items').click()
    const values = { title: 'B', notes_attributes: [{ title: 'b', tags_attributes: [{ title: 'y' }] }] }
    await page.evaluate((values) => void Cocooned.getInstance(document.querySelector('div')).add({ values }), values)
    expect(await ui.submitted()).toEqual(['A#1@1[a#2@1[x#1@1]]', 'A@2[a@1[x@1]]', 'B@3[b@1[y@1]]'])
    expect((await ui.entries()).some(([name]) => /\d{13}/.test(name))).toBe(indices === 'timestamp')
  })
}

test("a file that is chosen in a copy is sent after the stored file's hidden field, and so wins", async ({
  site,
  ui,
  page,
}) => {
  const stored = ({ prefix }) =>
    prefix.includes('new_') ? '' : `<input type="hidden" name="${prefix}[photo]" value="signed">`
  await site.open(
    form({ rows: saved('A'), extra: (field) => `${stored(field)}<input type="file" ${field('photo')}>` }),
    FULL,
  )
  await ui.click('duplicate items', 'A')
  await page
    .locator('[type=file]')
    .last()
    .setInputFiles({ name: 'new.png', mimeType: 'image/png', buffer: Buffer.from('1') })
  const photos = await page.evaluate(() =>
    [...new FormData(document.forms[0])]
      .filter(([name]) => /\d{13}]\[photo]/.test(name))
      .map(([, it]) => it.name ?? it),
  )
  expect(photos).toEqual(['signed', 'new.png'])
})
