import { form, saved } from '../src/testing/forms.js'
import { expect, test } from './support/test.js'

test('a file stays when the page gives its row another key and index', async ({ site, page }) => {
  await site.open(form({ rows: saved('A'), key: 'inside', extra: (field) => `<input type="file" ${field('photo')}>` }))
  const field = page.locator('[type=file]')
  await field.setInputFiles({ name: 'a.png', mimeType: '', buffer: Buffer.from('a') })
  await page.locator('[data-row]').evaluate((row) => {
    row.querySelector('[name$="[id]"]').value = 42
    for (const it of row.querySelectorAll('[name]')) it.name = it.name.replace('[0]', '[5]')
  })
  await expect(field).toHaveValue(/a.png/)
})
