import { cocoon } from '../src/testing/dialects.js'
import { form, saved } from '../src/testing/forms.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'

test("a link with a gem's class makes a tree, if its template has it too", async ({ site, ui }) => {
  const link = '<p><a href="#" class="cocooned-add" data-association="items" data-template="items">Add child</a></p>'
  await site.open(form({ rows: saved('A'), extra: () => link }))
  await ui.add('child', 'a', 'A')
  expect(await ui.submitted()).toEqual(['A#1@1[a@]'])
})

test("Cocoon's link in a row that has only children adds a child there", async ({ site, page }) => {
  const inner = form({ rows: saved('a') }, cocoon).match(/<div class="items">(.*)<div class="links">(.*?)<\/div>/s)
  await site.open(`<form><div><div class="nested-fields" id="group">${inner[1]}${inner[2]}</div></div></form>`, FULL)
  await page.getByText('Add items').click()
  await expect(page.locator('#group>[data-row]')).toHaveCount(2)
})
