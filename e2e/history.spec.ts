import { form } from '../src/testing/forms.js'
import { documentOf } from './support/site.js'
import { expect, test } from './support/test.js'

// Playwright has the back/forward cache off, so Back loads the page again and the browser refills its fields.

async function leaveAndComeBack({ site, page }) {
  site.routes['/away'] = documentOf('', '')
  await page.goto(`${site.url}/away`)
  await page.goBack()
}

test('Back refills the blank rows at the start, and the rest of the form', async ({ site, page, ui }) => {
  const html = form({ options: { startWith: 2 }, child: { name: 'notes', options: { startWith: 1 } } })
  await site.open(
    html.replace(/<input name="list\[name.*?>/, '').replace('</form>', '<textarea name="list[notes]"></textarea>$&'),
  )
  for (const [i, field] of (await page.getByRole('textbox').all()).entries()) await field.fill(`t${i}`)
  await leaveAndComeBack({ site, page })
  await expect.poll(ui.submitted).toEqual(['t0@[t1@]', 't2@[t3@]'])
  await expect(page.locator('textarea')).toHaveValue('t4')
})
