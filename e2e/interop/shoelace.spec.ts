import { form, saved } from '../../src/testing/forms.js'
import { summarize } from '../../src/testing/submission.js'
import { pasteInto } from '../support/browser.js'
import { CORE, FULL, library } from '../support/site.js'
import { expect, test } from '../support/test.js'

const SHOELACE = library('@shoelace-style/shoelace/cdn/shoelace.js', 'module')
const isDefined = (page) => page.evaluate(() => customElements.whenDefined('sl-input').then(() => {}))

for (const tag of ['sl-input', 'sl-textarea', 'sl-select', 'sl-checkbox', 'sl-radio-group']) {
  test(`a blank, required ${tag} blocks the submit only while its row is live`, async ({ site, ui, page }) => {
    await site.open(
      form({ rows: saved('A'), extra: (field) => `<${tag} required ${field('v')}></${tag}>` }),
      CORE + SHOELACE,
    )
    await isDefined(page)
    const isValid = () => page.locator('form').evaluate((it) => it.checkValidity())
    await ui.click('Remove items', 'A')
    await ui.click('Undo items')
    await expect.poll(isValid).toBe(false)
    await ui.click('Remove items', 'A')
    await ui.click('Save')
    await expect.poll(() => site.posts.map(summarize)).toEqual([['A#1!']])
  })
}

test('a Shoelace field with a wrong value, in a row that came removed, is sent and does not block', async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<sl-input type="email" value="nobody" ${field('v')}></sl-input>`
  await site.open(form({ rows: [{ id: 1, title: 'A', destroy: '1' }], extra }), CORE + SHOELACE)
  await isDefined(page)
  await ui.click('Save')
  await expect.poll(() => site.posts.map((post) => post.get('list[items_attributes][0][v]'))).toEqual(['nobody'])
})

test("a row that is removed from its own Shoelace dialog gives the page's scrolling back", async ({
  site,
  ui,
  page,
}) => {
  const extra = () => '<sl-dialog><button data-cocooned-trigger="remove">Delete</button></sl-dialog>'
  await site.open(form({ rows: saved('A'), extra }), CORE + SHOELACE)
  await isDefined(page)
  await page.locator('sl-dialog').evaluate((it) => it.show())
  await expect(page.locator('html')).toHaveClass(/sl-scroll-lock/)
  await ui.click('Delete')
  await expect(page.locator('html')).not.toHaveClass(/sl-scroll-lock/)
})

test('a blank, required field blocks the submit no longer once its row has left, and again when it is back', async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<sl-input required ${field('v')} ${field.id.includes('new') ? '' : 'value="x"'}></sl-input>`
  const html = form({ rows: saved('A'), extra }).replace('data-cocooned-container', '$& data-cocooned-paste')
  await site.open(html.replace('<form', '$& action="/save"'), FULL + SHOELACE)
  await isDefined(page)
  await ui.add('items', 'N')
  await ui.click('Remove items', 'N')
  await ui.click('Undo items')
  await ui.click('Save')
  await expect((await ui.row('N')).locator('sl-input')).toHaveAttribute('data-user-invalid')
  await ui.click('Remove items', 'N')
  await expect(page.locator('[data-row]')).toHaveCount(1)
  await pasteInto(page.getByLabel('Title'), 'P\nQ')
  await ui.click('Undo paste')
  await ui.click('Save')
  await expect.poll(() => site.posts.map(summarize)).toEqual([['A#1@1']])
})
