import { django } from '../../src/testing/dialects.js'
import { form, saved } from '../../src/testing/forms.js'
import { pasteInto } from '../support/browser.js'
import { sent } from '../support/pasting.js'
import { FULL } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { ALPINE, controller, TOM_SELECT_FILES } from '../support/widgets.js'

const rows = saved('A', 'B')
const add = (page, values) =>
  page.evaluate(
    (it) => void Cocooned.getInstance(document.querySelector('[data-cocooned-container]')).add({ values: it }),
    values,
  )

/** Moves the new row N, removes it and brings it back. */
async function disturb(ui) {
  for (const text of ['up items', 'Remove items']) await ui.click(text, 'N')
  await ui.settled()
  await ui.click('Undo items')
}

/** A listener that changes the page calls the observers early, and the list then cannot wait for the script's end. */
const BUSY = `<script>for (const type of ['move', 'remove', 'restore'])
  addEventListener('cocooned:before-' + type, () => document.body.append('.'))</script>`

for (const [name, more] of Object.entries({ '': '', ', on a page whose listeners are busy': BUSY })) {
  test(`what was typed, cleared or ticked outlasts a controller's own values${name}`, async ({ site, ui }) => {
    const extra = (field) => `<span data-controller="w"><input ${field('qty')}><input ${field('note')}>
      <input type="checkbox" checked ${field('gift')}></span>`
    const starts = controller(`connect() { const [qty, note, gift] = this.element.children
      qty.value = 1; note.value = 'none'; gift.checked = false }`)
    await site.open(form({ rows: saved('A'), extra }), FULL + starts + more)
    await ui.add('items', 'N')
    const fields = (await ui.row('N')).locator('span>input')
    await fields.nth(0).fill('7')
    await fields.nth(1).fill('')
    await fields.nth(2).check()
    await disturb(ui)
    expect(await sent(ui, 'qty', 'note', 'gift')).toEqual([['7', '1'], ['', 'none'], ['on']])
  })
}

test('a value that a handler has tidied is still the one that was typed', async ({ site, ui }) => {
  const tidies = controller(`connect() { this.element.value = '0.00' }
    tidy() { this.element.value = Number(this.element.value).toFixed(2) }`)
  const extra = (field) => `<input class="price" data-controller="w" data-action="change->w#tidy" ${field('price')}>`
  await site.open(form({ rows, extra }), FULL + tidies)
  await (await ui.row('B')).locator('.price').fill('7')
  await ui.click('up items', 'B')
  expect(await sent(ui, 'price')).toEqual([['7.00', '0.00']])
})

test('numbers that a page writes with an event stand, and so does what a listener writes over a typed value', async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<input class="line" ${field('line')}><input class="note" ${field('note')}>`
  await site.open(form({ rows, extra }), FULL)
  await page.evaluate(() => {
    const number = () => {
      for (const [i, field] of document.querySelectorAll('.line').entries()) {
        field.value = i + 1
        field.dispatchEvent(new Event('change', { bubbles: true }))
      }
    }
    number()
    new MutationObserver(number).observe(document.forms[0], { childList: true, subtree: true })
    addEventListener('cocooned:after-move', ({ target }) =>
      Object.assign(target.querySelector('.note'), { value: 'moved' }),
    )
  })
  await page.locator('.note').last().fill('typed')
  await ui.click('up items', 'B')
  expect(await sent(ui, 'line', 'note')).toEqual([
    ['1', '2'],
    ['moved', ''],
  ])
})

test('a read-only field that a script filled, and that falls to nothing, is put back', async ({ site, ui, page }) => {
  const extra = (field) => `<input readonly class="code" value="old" data-controller="w" ${field('code')}>`
  await site.open(form({ rows, extra }), FULL + controller(`disconnect() { this.element.value = '' }`))
  await page
    .locator('.code')
    .last()
    .evaluate((it) => Object.assign(it, { value: 'found' }))
  await ui.click('up items', 'B')
  expect(await sent(ui, 'code')).toEqual([['found', 'old']])
})

const PRODUCTS = '<option value=""><option data-price="120">Tent<option data-price="45">Stove'

test('Tom Select under x-model keeps its choice in an undo', async ({ site, ui, page }) => {
  const extra = (
    field,
  ) => `<span x-data="{ product: '', init() { this.field = this.$refs.field; new TomSelect(this.field) },
    destroy() { this.field.tomselect.destroy() } }"><select x-ref="field" x-model="product" ${field('product')}>${PRODUCTS}</select></span>`
  await site.open(form({ rows: saved('A'), extra }), FULL + TOM_SELECT_FILES + ALPINE)
  await ui.add('items', 'N')
  await page
    .locator('select')
    .last()
    .evaluate((it) => it.tomselect.setValue('Stove'))
  await disturb(ui)
  await expect(page.locator('.ts-control .item')).toHaveText(['Stove'])
  expect(await sent(ui, 'product')).toEqual([['Stove', '']])
})

const DERIVE = 'price = $event.target.selectedOptions[0].dataset.price ?? 0'

for (const attributes of [`x-model="product" @change="${DERIVE}"`, `x-on:input.stop="${DERIVE}"`]) {
  const priced = (price) => (field) =>
    `<span x-data="{ product: '', price: 0 }"><select ${attributes} ${field('product')}>${PRODUCTS}</select>${price(field('price'))}</span>`
  const kind = attributes.split('=')[0]

  test(`a price that Alpine derives, with ${kind}, follows an undo, a copy, values and a paste`, async ({
    site,
    ui,
    page,
  }) => {
    const html = form({ extra: priced((name) => `<input type="hidden" value="0" :value="price" ${name}>`) })
    await site.open(html.replace('data-cocooned-container', '$& data-cocooned-paste'), FULL + ALPINE)
    await ui.add('items', 'N')
    await page.getByRole('combobox').selectOption('Tent')
    await disturb(ui)
    await ui.click('duplicate items', 'N')
    await add(page, [{ product: 'Stove' }, { title: 'blank' }])
    await ui.click('Add items')
    await pasteInto(page.getByLabel('Title').last(), 'P\tTent\nQ\tStove')
    await expect.poll(() => sent(ui, 'price')).toEqual([['120', '120', '45', '0', '120', '45']])
  })

  test(`a typed or given price outlasts the one that Alpine derives, with ${kind}`, async ({ site, ui, page }) => {
    await site.open(form({ extra: priced((name) => `<input class="price" x-model="price" ${name}>`) }), FULL + ALPINE)
    await ui.add('items', 'N')
    await page.getByRole('combobox').selectOption('Tent')
    await page.locator('.price').fill('99')
    await disturb(ui)
    await ui.click('duplicate items', 'N')
    await add(page, { product: 'Stove', price: 5 })
    await ui.settled()
    expect(await sent(ui, 'price')).toEqual([['99', '99', '5']])
  })
}

for (const [server, dialect, options] of [
  ['sequential indices', undefined, { removal: 'omit', indices: 'sequential' }],
  ['a formset', django, {}],
]) {
  test(`with ${server}, an x-data that spells a name follows the index, and keeps what was typed`, async ({
    site,
    ui,
    page,
  }) => {
    const extra = ({ prefix }) => `<span x-data="{ name: '${prefix}[note]', text: '', tags: [] }">
      <input class="note" name="${prefix}[note]" x-model="text"><u @click="tags.push('')">Tag</u><b x-text="name + '=' + text"></b>
      <template x-for="(tag, i) in tags"><input class="tag" x-model="tags[i]"></template></span>`
    await site.open(form({ extra, options }, dialect), FULL + ALPINE)
    for (const title of 'ABC') await ui.add('items', title)
    for (const [i, note] of (await page.locator('.note').all()).entries()) await note.fill(`typed ${i}`)
    await page.getByText('Tag').last().click()
    await page.locator('.tag').fill('red')
    await ui.click('Remove items', 'A')
    await expect(page.locator('[data-row]')).toHaveCount(2)
    await page.locator('.note').last().press('End')
    await page.keyboard.type('!')
    const notes = (await ui.entries()).filter(([name]) => name.includes('note'))
    expect(notes.map(([name, value]) => [/\d+/.exec(name)[0], value])).toEqual([
      ['0', 'typed 1'],
      ['1', 'typed 2!'],
    ])
    await expect(page.locator('b')).toHaveText(notes.map((it) => it.join('=')))
    await expect(page.locator('.tag')).toHaveValue('red')
  })
}

test('Alpine ends a removed row whose x-if has no field and no button', async ({ site, ui, page }) => {
  const extra = () =>
    `<i x-data="{ destroy() { document.title = 'ended' } }"><template x-if="true"><b>Gift</b></template><input type="hidden" name="sum" :value="1"></i>`
  await site.open(form({ extra }), FULL + ALPINE)
  await ui.add('items', 'N')
  await ui.click('Remove items', 'N')
  await expect(page).toHaveTitle('ended')
})

test('a picked hidden value outlasts a move, under a controller that announces its start', async ({
  site,
  ui,
  page,
}) => {
  const extra = (field) => `<input type="hidden" class="stars" data-controller="w" ${field('stars')}>`
  const start = `connect() { this.element.value = 3; if (window.isPicked) this.element.dispatchEvent(new Event('change', { bubbles: true })) }`
  await site.open(form({ rows, extra }), FULL + controller(start))
  await expect.poll(() => sent(ui, 'stars')).toEqual([['3', '3']])
  await page
    .locator('.stars')
    .last()
    .evaluate((field) => {
      window.isPicked = true
      Object.assign(field, { value: 5 }).dispatchEvent(new Event('change', { bubbles: true }))
    })
  await ui.click('up items', 'B')
  await ui.settled()
  expect(await sent(ui, 'stars')).toEqual([['5', '3']])
})

test("a copy keeps a typed 0 under a controller that starts at the row's default of 1", async ({ site, ui, page }) => {
  const extra = (field) => `<input class="qty" value="1" data-controller="w" ${field('qty')}>`
  await site.open(form({ rows: saved('A'), extra }), FULL + controller('connect() { this.element.value = 1 }'))
  await page.locator('.qty').fill('0')
  await ui.click('duplicate items', 'A')
  await ui.settled()
  expect(await sent(ui, 'qty')).toEqual([['0', '0']])
})

test("a value that a plugin gives as an attribute outlasts Alpine's start", async ({ site, ui, page }) => {
  const extra = (field) =>
    `<p x-data="{ note: 'none' }"><input x-model="note" ${field('note')}><b x-text="note"></b></p>`
  const plugin = `<script type="importmap">{"imports": {"cocooned-ts": "/dist/cocooned.js"}}</script>
    <script type="module">import Cocooned from 'cocooned-ts'; import { markGiven } from '/dist/plugin.js'
    const fill = (item) => markGiven(Object.assign(item.querySelector('[x-model]'), { defaultValue: 'x' }))
    Cocooned.use({ insertion: () => ({ fill }) }); Cocooned.start()</script>`
  await site.open(form({ extra }), plugin + ALPINE)
  await ui.click('Add items')
  await expect(page.locator('b')).toHaveText('x')
  expect(await sent(ui, 'note')).toEqual([['x']])
})
