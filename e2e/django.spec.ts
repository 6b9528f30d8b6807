import { django } from '../src/testing/dialects.js'
import { form, saved } from '../src/testing/forms.js'
import { FULL, JQUERY } from './support/site.js'
import { expect, test } from './support/test.js'

test("the admin's events reach native listeners, and those written for django.jQuery", async ({ site, ui, page }) => {
  const listeners = `<script>const seen = [], django = (window.django = { jQuery: jQuery.noConflict(true) })
    for (const type of ['formset:added', 'formset:removed']) {
      document.addEventListener(type, ({ target, detail }) => seen.push([type, target.nodeName, detail.formsetName]))
      django.jQuery(document).on(type, (_, row, name) => seen.push([type, row.find('label').length, name]))
    }</script>`
  await site.open(form({ rows: saved('A') }, django), JQUERY + FULL + listeners)
  await ui.add('items', 'B')
  for (const title of ['B', 'A']) await ui.click('Remove items', title)
  await ui.settled()
  expect(await page.evaluate('seen')).toEqual([
    ['formset:added', 'DIV', 'items'],
    ['formset:added', 1, 'items'],
    ['formset:removed', '#document', 'items'],
    ['formset:removed', 1, 'items'],
  ])
})

test('a row that a script adds while the page loads gets an index of its own', async ({ site, ui }) => {
  const adding = `<script>document.querySelector('[data-cocooned-trigger=add]').click()</script>`
  await site.open(form({ rows: saved('A') }, django) + adding, FULL)
  const sent = (await ui.entries()).filter(([name]) => /title|TOTAL/.test(name))
  expect(sent).toEqual([
    ['items-TOTAL_FORMS', '2'],
    ['items-0-title', 'A'],
    ['items-1-title', ''],
  ])
})
