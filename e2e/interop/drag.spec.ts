import { form, saved } from '../../src/testing/forms.js'
import { bottomOf, drag } from '../support/dragging.js'
import { FULL, library } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { richText, STIMULUS_TOM_SELECT, TINYMCE, TRIX, valuesOf } from '../support/widgets.js'

const options = { reorderable: true }
const HEAD = `${FULL}<style>[data-row] { padding: 12px }</style>`

test('a dragged row keeps its radio button and its Trix text', async ({ site, ui, page }) => {
  const extra = (field) => `<input type="radio" value="on" ${field('pick')}>${richText(field)}`
  await site.open(form({ options, rows: saved('A', 'B'), extra }), HEAD + TRIX)
  await page.getByRole('radio').first().check()
  await page.locator('trix-editor').first().pressSequentially('text')
  await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('B')))
  await expect.poll(ui.submitted).toEqual(['B#2@1', 'A#1@2'])
  const entries = await ui.entries()
  expect([valuesOf(entries, 'pick'), valuesOf(entries, 'body')]).toEqual([['on'], ['', '<div>text</div>']])
})

test("a dragged row keeps its choice, its editor's toolbar and the editor in its frame", async ({ site, ui, page }) => {
  const extra = (field) => `<select data-controller="select" ${field('size')}><option>S<option>L</select>
    ${richText(field)}<textarea ${field('note')}></textarea>`
  await site.open(form({ options, rows: saved('A', 'B'), extra }), HEAD + TRIX + STIMULUS_TOM_SELECT + TINYMCE)
  await page.evaluate(() => attachEditor(document))
  await page.evaluate(() => document.querySelector('select').tomselect.setValue('L'))
  await drag(page, await ui.trigger('drag items', 'A'), (await (await ui.row('B')).boundingBox()).y + 20)
  await expect.poll(ui.submitted).toEqual(['B#2@1', 'A#1@2'])

  await page.frameLocator('iframe').locator('body').pressSequentially('alive')
  await page.evaluate(() => tinymce.triggerSave())
  const entries = await ui.entries()
  expect([valuesOf(entries, 'size'), valuesOf(entries, 'note')]).toEqual([
    ['S', 'L'],
    ['', '<p>alive</p>'],
  ])
  await expect(page.locator('trix-toolbar')).toHaveCount(2)
})

for (const order of ['before', 'after']) {
  test(`a drag throws nothing in Active Storage's script, loaded ${order} ours`, async ({ site, ui, page, errors }) => {
    const storage = `${library('@rails/activestorage/app/assets/javascripts/activestorage.js')}<script>ActiveStorage.start()</script>`
    await site.open(form({ options, rows: saved('A', 'B') }), order === 'before' ? storage + HEAD : HEAD + storage)
    const until = () => expect(page.locator('.sortable-ghost')).not.toHaveCSS('translate', 'none')
    await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('B')), { until })
    await expect.poll(ui.submitted).toEqual(['B#2@1', 'A#1@2'])
    await ui.click('Save')
    await expect.poll(() => site.posts[0]?.get('list[items_attributes][0][position]')).toBe('2')
    expect(errors).toEqual([])
  })
}
