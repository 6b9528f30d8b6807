import { DIALECTS } from '../src/testing/dialects.js'
import { form, saved } from '../src/testing/forms.js'
import { CORE, FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { ALPINE, HTMX, richText, STIMULUS_TOM_SELECT, TINYMCE, TRIX, valuesOf } from './support/widgets.js'

const WITHOUT_MOVE_BEFORE = '<script>delete Element.prototype.moveBefore</script>'
const rows = saved('A', 'B')
const size = (field) => `<select data-controller="select" ${field('size')}><option selected>S<option>L</select>`
const count = (field) => `<span x-data="{ count: 1, isGift: false, colour: 'red' }">
  <input aria-label="Count" ${field('count')} x-model="count"><input ${field('colour')} x-model="colour">
  <input type="checkbox" ${field('gift')} x-model="isGift"><b x-text="count + ' ' + isGift"></b></span>`
const sent = async (ui, key) => valuesOf(await ui.entries(), key)
const inList = (page, code) =>
  page.evaluate(
    `{ const list = Cocooned.getInstance(document.querySelector('[data-cocooned-container]')); ${code}; undefined }`,
  )
const frames = (page) =>
  page.evaluate(async () => {
    for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame)
  })

for (const [name, head] of Object.entries({ with: FULL, without: WITHOUT_MOVE_BEFORE + FULL })) {
  test(`a moved row keeps its choice and its toolbar, ${name} moveBefore`, async ({ site, ui, page }) => {
    await site.open(form({ rows, extra: (field) => size(field) + richText(field) }), head + STIMULUS_TOM_SELECT + TRIX)
    await page.evaluate(() => document.querySelectorAll('select')[1].tomselect.addOption({ value: 'XL', text: 'XL' }))
    await page.evaluate(() => document.querySelectorAll('select')[1].tomselect.setValue('XL'))
    await ui.click('up items', 'B')
    await frames(page)
    expect(await sent(ui, 'size')).toEqual(['XL', 'S'])
    await expect(page.locator('.ts-control .item')).toHaveText(['XL', 'S'])
    await expect(page.locator('trix-toolbar')).toHaveCount(2)
  })
}

test('a new row keeps its choice through a removal and an undo', async ({ site, ui, page }) => {
  await site.open(form({ extra: size }), FULL + STIMULUS_TOM_SELECT)
  await ui.add('items', 'N')
  await page.evaluate(() => document.querySelector('select').tomselect.setValue('L'))
  await ui.click('Remove items', 'N')
  await ui.click('Undo items')
  expect(await sent(ui, 'size')).toEqual(['L'])
  await expect(page.locator('.ts-control .item')).toHaveText(['L'])
})

test("Alpine's state follows a restored, a copied and a filled row", async ({ site, ui, page }) => {
  await site.open(form({ extra: count }), FULL + ALPINE)
  await ui.add('items', 'N')
  await page.getByLabel('Count').fill('7')
  await page.getByRole('checkbox').check()
  await ui.click('Remove items', 'N')
  await ui.click('Undo items')
  await ui.click('duplicate items', 'N')
  await inList(page, 'list.add({ values: { count: 3 } })')
  await expect(page.locator('b')).toHaveText(['7 true', '7 true', '3 false'])
  expect([await sent(ui, 'count'), await sent(ui, 'colour')]).toEqual([['7', '7', '3'], Array(3).fill('red')])
})

test('a script that has changed the page first still keeps a choice, and its own later value', async ({
  site,
  ui,
  page,
}) => {
  await site.open(form({ rows, extra: size }), FULL + STIMULUS_TOM_SELECT)
  await inList(
    page,
    `const item = list.items[1]; item.querySelector('select').tomselect.setValue('L'); document.body.append('busy')
    list.move(item, 0); item.querySelector('input').value = 'Later'`,
  )
  expect([await ui.submitted(), await sent(ui, 'size')]).toEqual([
    ['Later#2@2', 'A#1@1'],
    ['L', 'S'],
  ])
})

test('a custom element that resets its field when it connects is given the value again', async ({ site, ui, page }) => {
  const element = `<script>customElements.define('x-note', class extends HTMLElement {
    connectedCallback() { if (this.firstChild) this.firstChild.value = '' } })</script>`
  await site.open(
    form({ rows, extra: (field) => `<x-note><input aria-label="Note" ${field('note')}></x-note>` }),
    FULL + element,
  )
  await page.getByLabel('Note').last().fill('kept')
  await ui.click('up items', 'B')
  expect(await sent(ui, 'note')).toEqual(['kept', ''])
})

test("a hidden field that the page's observer computes after a move stays computed", async ({ site, ui, page }) => {
  await site.open(form({ rows }))
  await page.evaluate(() => {
    const number = () => {
      for (const [i, field] of document.querySelectorAll('[name$="[position]"]').entries()) field.value = 10 + i
    }
    new MutationObserver(number).observe(document.forms[0], { childList: true, subtree: true })
  })
  await ui.click('up items', 'B')
  expect(await ui.submitted()).toEqual(['B#2@10', 'A#1@11'])
})

test('a removed row with an editor in a frame sends nothing, and comes back alive', async ({ site, ui, page }) => {
  await site.open(form({ extra: (field) => `<textarea ${field('body')}></textarea>` }), CORE + TINYMCE)
  await ui.add('items', 'N')
  await page.evaluate(() => attachEditor(document))
  const editor = page.frameLocator('iframe').locator('body')
  await editor.pressSequentially('one')
  await ui.click('Remove items', 'N')
  await expect(page.locator('[data-row]')).toBeHidden()
  expect(await ui.submitted()).toEqual([])
  await ui.click('Undo items')
  await editor.press('End')
  await editor.pressSequentially(' two')
  await page.evaluate(() => tinymce.triggerSave())
  expect(await sent(ui, 'body')).toEqual(['<p>one two</p>'])
})

test('htmx attributes work in a new row and in a copy', async ({ site, ui, page }) => {
  site.routes['/price'] = '12'
  const extra = () => '<button type="button" hx-get="/price">Price</button>'
  await site.open(form({ extra }), FULL + HTMX)
  await ui.add('items', 'N')
  await ui.click('duplicate items', 'N')
  await ui.settled()
  for (const button of await page.locator('[hx-get]').all()) await button.click()
  await expect(page.locator('[hx-get]')).toHaveText(['12', '12'])
})

for (const name of ['native', 'cocoon']) {
  test(`editors from a ${name} template with a fixed id write to their own rows`, async ({ site, ui, page }) => {
    const extra = ({ prefix }) =>
      `<input type="hidden" id="fixed" name="${prefix}[body]"><trix-editor input="fixed"></trix-editor>`
    await site.open(form({ extra }, DIALECTS[name]), FULL + TRIX)
    for (const title of 'ABC') await ui.add('items', title)
    for (const [i, editor] of (await page.locator('trix-editor').all()).entries())
      await editor.pressSequentially(`${i}`)
    await expect.poll(() => sent(ui, 'body')).toEqual([0, 1, 2].map((it) => `<div>${it}</div>`))
  })
}
