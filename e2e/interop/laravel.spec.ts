import { expect, test } from '../support/test.js'
import { PHP } from './servers.js'

test.beforeEach(({ page }) => page.goto(`${PHP}/laravel`))

test('validated() has the rows in view, in their order, also after a failed validation', async ({ page, ui }) => {
  await ui.click('Remove', 'A')
  for (const title of ['N', 'Much too long']) await ui.add('an item', title)
  await ui.click('Up', 'N')
  await Promise.all([page.waitForEvent('load'), ui.click('Save')])
  await expect(await ui.row('Much too long')).toContainText('validation.max')
  await ui.click('Remove', 'Much too long')
  await ui.add('an item', 'M')
  await ui.click('Save')
  await expect(page.locator('body')).toHaveText('N# B#2 M#')
})

test("without the template's empty id, validated() puts the saved rows first", async ({ page, ui }) => {
  await page.evaluate(() => document.querySelector('template').content.querySelector('[type=hidden]').remove())
  await ui.add('an item', 'N')
  await ui.click('Up', 'N')
  await ui.click('Save')
  await expect(page.locator('body')).toHaveText('A#1 B#2 N#')
})
