import { form, saved } from '../../src/testing/forms.js'
import { FULL } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { lexxy, richText, TRIX, valuesOf } from '../support/widgets.js'

test('a copy has the current value of every kind of control, and the original keeps its own', async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<textarea ${field('text')}>old</textarea>
    <select ${field('one')}><option selected>a<option>b</select>
    <select multiple name="${field.prefix}[many][]"><option selected>a<option>b<option>c</select>
    <input type="checkbox" ${field('box')}><input type="date" ${field('date')}><input type="file" ${field('file')}>
    <input type="radio" name="${field.prefix}[pick]" value="a" checked><input type="radio" name="${field.prefix}[pick]" value="b">
    <input type="radio" name="list[main]" value="row" checked>${richText(field)}`
  await site.open(form({ rows: saved('A'), extra }), FULL + TRIX)
  await page.locator('textarea').fill('new')
  await page.locator('select').first().selectOption('b')
  await page.locator('select').last().selectOption(['b', 'c'])
  await page.getByRole('checkbox').check()
  await page.locator('[type=date]').fill('2026-12-18')
  await page
    .locator('[name$="[file]"]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') })
  await page.locator('[type=radio][value=b]').check()
  await page.locator('trix-editor').pressSequentially('rich')
  await ui.click('duplicate items', 'A')

  const entries = await page.evaluate(() =>
    [...new FormData(document.forms[0])].map(([key, it]) => [key, it.name ?? it]),
  )
  const expected = {
    text: ['new'],
    one: ['b'],
    many: ['b', 'c'],
    box: ['on'],
    date: ['2026-12-18'],
    file: ['a.txt'],
    pick: ['b'],
  }
  for (const [name, values] of Object.entries(expected)) expect(valuesOf(entries, name)).toEqual([...values, ...values])
  expect(await page.locator('[name="list[main]"]').evaluateAll((all) => all.map((it) => it.checked))).toEqual([
    true,
    false,
  ])

  await page.locator('trix-editor').last().click()
  await page.keyboard.press('End')
  await page.locator('trix-toolbar').last().getByTitle('Bold').click()
  await page.keyboard.type('er')
  const bodies = ['<div>rich</div>', '<div>rich<strong>er</strong></div>']
  await expect.poll(async () => valuesOf(await ui.entries(), 'body')).toEqual(bodies)
})

for (const [source, pattern] of Object.entries({ 'its template': /^/, 'a clone': /<template.*<\/template>/s })) {
  test(`a copy of Lexxy from ${source} submits the text that it shows`, async ({ site, ui, page }) => {
    const extra = (field) => `<lexxy-editor ${field('body')} value="<p>old</p>" attachments="false"></lexxy-editor>`
    await site.open(form({ rows: saved('A'), extra }).replace(pattern, ''), FULL + (await lexxy(site)))
    const editors = page.locator('lexxy-editor [contenteditable=true]')
    await editors.click()
    await page.keyboard.press('Control+a')
    await page.keyboard.type('new')
    await expect.poll(async () => valuesOf(await ui.entries(), 'body')).toEqual(['<p>new</p>'])
    await ui.click('duplicate items', 'A')
    await expect(editors).toHaveText(['new', 'new'])
    await expect.poll(async () => valuesOf(await ui.entries(), 'body')).toEqual(['<p>new</p>', '<p>new</p>'])
  })
}
