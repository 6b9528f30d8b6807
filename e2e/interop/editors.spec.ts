import { form } from '../../src/testing/forms.js'
import { CORE } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { lexxy, richText, TOM_SELECT, TRIX, valuesOf } from '../support/widgets.js'

for (const [name, head] of [
  ['with moveBefore', CORE],
  ['without moveBefore', `<script>delete Element.prototype.moveBefore</script>${CORE}`],
]) {
  test(`Trix in added rows submits its text, also after a move ${name}`, async ({ site, ui, page }) => {
    await site.open(form({ extra: richText }), head + TRIX)
    const write = async (title, text) => {
      await (await ui.row(title)).locator('trix-editor').click()
      await page.keyboard.press('End')
      await page.keyboard.type(text)
    }
    for (const title of ['A', 'B']) {
      await ui.add('items', title)
      await write(title, title.toLowerCase())
    }
    await ui.click('up items', 'B')
    await write('B', '2')
    await expect.poll(async () => valuesOf(await ui.entries(), 'body')).toEqual(['<div>b2</div>', '<div>a</div>'])
  })

  test(`Tom Select in added rows submits its choice, also after a move ${name}`, async ({ site, ui, page }) => {
    const extra = (field) => `<select required ${field('size')}><option value=""><option>S<option>M<option>L</select>`
    await site.open(form({ extra }), head + TOM_SELECT)
    const choose = async (title, size) => {
      const row = await ui.row(title)
      await row.locator('.ts-control').click()
      await row.locator(`.ts-dropdown [data-value=${size}]`).click()
    }
    for (const title of ['A', 'B', 'Blank']) await ui.add('items', title)
    await choose('A', 'S')
    await choose('B', 'M')
    await ui.click('up items', 'B')
    expect(valuesOf(await ui.entries(), 'size')).toEqual(['M', 'S', ''])
    await choose('B', 'L')
    await ui.click('Remove items', 'Blank')
    expect(valuesOf(await ui.entries(), 'size')).toEqual(['L', 'S'])
    expect(await page.locator('form').evaluate((it) => it.checkValidity())).toBe(true)
  })
}

test('an empty, required Trix in a removed row does not block the submit', async ({ site, ui, page }) => {
  await site.open(form({ extra: richText, rows: [{ id: 1, title: 'A' }] }), CORE + TRIX)
  const isValid = () => page.locator('form').evaluate((it) => it.checkValidity())
  await expect.poll(isValid).toBe(false)
  await ui.click('Remove items', 'A')
  expect(await isValid()).toBe(true)
  await ui.click('Undo items')
  expect(await isValid()).toBe(false)
})

test('values fill Trix, a custom element, a multiple select and a file field, and a bad date is an error', async ({
  site,
  page,
}) => {
  const extra = (field) => `${richText(field)}<lexxy-editor ${field('note')} attachments="false"></lexxy-editor>
    <select multiple name="${field.prefix}[sizes][]"><option>S<option>M<option>L</select>
    <input type="file" ${field('photo')}><input type="date" ${field('day')}>`
  await site.open(form({ extra }), CORE + TRIX + (await lexxy(site)))
  const add = (values) =>
    page.evaluate((values) => {
      const list = Cocooned.getInstance(document.querySelector('[data-cocooned-container]'))
      list.add({ values: { ...values, photo: new File([''], 'a.png') } })
    }, values)
  await expect(add({ day: 'Monday' })).rejects.toThrow('cannot take "Monday"')
  await add({ body: '<div>rich</div>', note: '<p>note</p>', sizes: ['S', 'L'] })

  await expect(page.locator('trix-editor, lexxy-editor [contenteditable=true]')).toHaveText(['rich', 'note'])
  const entries = await page.evaluate(() =>
    [...new FormData(document.forms[0])].map(([key, it]) => [key, it.name ?? it]),
  )
  expect(['body', 'note', 'sizes', 'photo'].map((key) => valuesOf(entries, key))).toEqual([
    ['<div>rich</div>'],
    ['<p>note</p>'],
    ['S', 'L'],
    ['a.png'],
  ])
})
