import { form, row, saved } from '../src/testing/forms.js'
import { CORE, documentOf } from './support/site.js'
import { expect, test } from './support/test.js'
import { valuesOf } from './support/widgets.js'

// Playwright has the back/forward cache off, so Back loads the page again and the browser refills its fields.

async function leaveAndComeBack({ site, page }) {
  site.routes['/away'] = documentOf('', '')
  await page.goto(`${site.url}/away`)
  await page.goBack()
  // The browser refills the fields in a task after the load.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))))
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

test("Back does not give a new row's text to a record that was streamed in under its index", async ({
  site,
  page,
  ui,
}) => {
  const spec = { options: { removal: 'omit', indices: 'sequential' }, destroy: 'none' }
  const serve = (rows) => {
    site.routes['/'] = { headers: { 'cache-control': 'no-store' }, body: documentOf(form({ ...spec, rows })) }
  }
  serve(saved('A'))
  await page.goto(site.url)
  await ui.add('items', 'New')
  const streamed = row(spec, { id: 2, title: 'B' }, 1)
  await page.locator('p').evaluate((it, html) => it.insertAdjacentHTML('beforebegin', html), streamed)
  serve(saved('A', 'B'))
  await leaveAndComeBack({ site, page })
  expect(await ui.submitted()).toEqual(['A#1@1', 'B#2@2'])
})

for (const [kind, spec] of Object.entries({
  sequential: { options: { removal: 'omit', indices: 'sequential' }, destroy: 'none' },
  unindexed: { shape: 'unindexed', key: 'inside' },
})) {
  test(`Back never gives a record another's text, with ${kind} names`, async ({ site, page, ui }) => {
    await site.open(form({ ...spec, rows: saved('A', 'B', 'C', 'D') }))
    for (const title of 'ABCD') await (await ui.row(title)).getByRole('textbox').fill(`${title}2`)
    await ui.click('up items', 'C2')
    await leaveAndComeBack({ site, page })
    const titles = async () => (await ui.submitted()).map((row) => row.replace(/@.*/, ''))
    await expect.poll(titles).toEqual(['A2#1', 'B#2', 'C#3', kind === 'sequential' ? 'D2#4' : 'D#4'])
  })
}

const X_TEXT = `<script>customElements.define('x-text', class extends HTMLElement {
  static formAssociated = true
  internals = this.attachInternals()
  connectedCallback() { this.value ??= this.getAttribute('value') }
  get value() { return this.text }
  set value(text) { this.text = text; this.internals.setFormValue(text) }
  formStateRestoreCallback(state) { this.value = state }
})</script>`

function openWithCustomFields(site, extra = () => '') {
  const notes = ['a', 'b', 'c', '']
  const fields = (field) => `<x-text ${field('note')} value="${notes.shift()}"></x-text>${extra(field)}`
  const options = { removal: 'omit', indices: 'sequential' }
  return site.open(form({ options, destroy: 'none', rows: saved('A', 'B', 'C'), extra: fields }), CORE + X_TEXT)
}

test("Back never gives a custom element another record's value, and refills one that has stayed", async ({
  site,
  page,
  ui,
}) => {
  await openWithCustomFields(site)
  await page.locator('x-text').evaluateAll((all) => all.map((it) => Object.assign(it, { value: `${it.value}2` })))
  await ui.click('up items', 'B')
  await leaveAndComeBack({ site, page })
  await expect.poll(async () => valuesOf(await ui.entries(), 'note')).toEqual(['a', 'b', 'c2'])
})

test('a page that saves a draft as it is left gets the true names, and returns from the cache as it was', async ({
  site,
  page,
  ui,
}) => {
  await openWithCustomFields(site, (field) => `<input autocomplete="street-address" ${field('street')}>`)
  await ui.click('up items', 'B')
  await ui.settled()
  const [html, entries] = [await page.locator('form').innerHTML(), await ui.entries()]
  const send = (type) => page.evaluate((it) => dispatchEvent(new PageTransitionEvent(it, { persisted: true })), type)
  await send('pagehide')
  expect(await page.locator('form').innerHTML()).not.toBe(html)
  expect(await ui.entries()).toEqual(entries)
  await send('pageshow')
  expect(await page.locator('form').innerHTML()).toBe(html)
})
