// What a page writes on purpose stands. Where the list cannot tell, the cure in docs/widgets.md works.
import { form, saved } from '../../src/testing/forms.js'
import { examples } from '../support/docs.js'
import { sent } from '../support/pasting.js'
import { FULL } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { ALPINE, controller } from '../support/widgets.js'

const LIST = `Cocooned.getInstance(document.querySelector('[data-cocooned-container]'))`
const cure = (heading, language) => examples('docs/widgets.md', language, heading)[0]

test('two rows exchange the ranks that a controller gives them, though one was typed', async ({ site, ui, page }) => {
  const extra = (field) => `<input class="rank" data-w-target="rank" ${field('rank')}>`
  const numbers = controller(`static targets = ['rank']
    rankTargetConnected() { this.rankTargets.forEach((it, i) => { it.value = i + 1 }) }`)
  await site.open(`<div data-controller="w">${form({ rows: saved('A', 'B'), extra })}</div>`, FULL + numbers)
  for (const text of '92') await page.locator('.rank').last().fill(text)
  await ui.click('up items', 'B')
  expect(await sent(ui, 'title', 'rank')).toEqual([[...'BA'], [...'12']])
})

test('a hidden number that the page writes with an event stands after an undo', async ({ site, ui, page }) => {
  const numbers = `<script>new MutationObserver(() => document.querySelectorAll('.line').forEach((field, i) => {
    field.value = i + 1; field.dispatchEvent(new Event('change', { bubbles: true })) })).observe(document.forms[0], { childList: true, subtree: true })</script>`
  const extra = (field) => `<input type="hidden" class="line" ${field('line')}>`
  await site.open(form({ extra, options: { animate: false } }) + numbers)
  for (const title of 'ABC') await ui.add('items', title)
  const last = await (await ui.row('C')).elementHandle()
  for (const title of 'CA') await ui.click('Remove items', title)
  await page.evaluate(
    (item) => Cocooned.getInstance(document.querySelector('[data-cocooned-container]')).restore(item),
    last,
  )
  expect(await sent(ui, 'title', 'line')).toEqual([[...'BC'], [...'12']])
})

for (const [name, button, script] of [
  [
    "a page's own button",
    '<button type="button" class="mine">',
    `document.querySelector('.mine').onclick = (originalEvent) => copy(${LIST}, { originalEvent })`,
  ],
  [
    "a plugin's action",
    '<button data-cocooned-trigger="mine">',
    'Cocooned.use({ actions: { mine: (list, item, cause) => copy(list, cause) } })',
  ],
]) {
  test(`${name} empties a field of the copy that it has made`, async ({ site, ui, page }) => {
    const extra = (field) => `<input class="code" ${field('code')}>${button}Copy</button>`
    const copy = `const copy = (list, cause) => { document.body.append('busy')
      Cocooned.duplicateItem(list, list.items[0], cause).querySelector('.code').value = '' }`
    await site.open(`${form({ rows: saved('A'), extra })}<script>${copy}; ${script}</script>`, FULL + controller(''))
    await page.locator('.code').fill('X1')
    await ui.click('Copy', 'A')
    expect(await sent(ui, 'code')).toEqual([['X1', '']])
  })
}

test('stars from x-for, and their bound hidden field, outlast an undo', async ({ site, ui, page }) => {
  const extra = (
    field,
  ) => `<p x-data="{ rating: 0 }"><template x-for="i in 5"><u @click="rating = i" x-text="i <= rating ? '*' : '-'"></u></template>
    <input type="hidden" :value="rating" ${field('rating')}></p>`
  await site.open(form({ extra }), FULL + ALPINE)
  await ui.add('items', 'N')
  await page.locator('u').nth(3).click()
  await ui.click('Remove items', 'N')
  await ui.click('Undo items')
  await expect(page.locator('u')).toHaveText([...'****-'])
  expect(await sent(ui, 'rating')).toEqual([['4']])
})

test('a removed row with such buttons still gets its destroy()', async ({ site, ui, page }) => {
  const extra = (field) => `<p x-data="{ count: 2, destroy() { document.title = 'Gone' } }">
    <template x-if="count > 1"><u @click="count--">Less</u></template><input type="hidden" :value="count" ${field('count')}></p>`
  await site.open(form({ extra }), FULL + ALPINE)
  await ui.add('items', 'N')
  await ui.click('Remove items', 'N')
  await expect(page).toHaveTitle('Gone')
})

test('an undo gives such a row what its buttons chose, and no other state', async ({ site, ui, page }) => {
  const extra = (field) => `<p x-data="{ count: 1, rate: window.rate, isOpen: false, isFirst: false, rank: 0,
    more() { this.count++; this.rank++; this.isFirst = this.rate > 0 } }" @ranked.window="rank = 0">
    <i @click="isOpen = true">Menu</i><template x-if="isOpen"><u @click="more()">More</u></template>
    <input type="hidden" :value="count" ${field('count')}><input type="hidden" :value="rate" ${field('rate')}>
    <input type="hidden" :value="isFirst" ${field('first')}><input type="hidden" :value="rank" ${field('rank')}></p>`
  await site.open(form({ extra }), `${FULL}<script>rate = 19</script>${ALPINE}`)
  await ui.add('items', 'N')
  for (const text of ['Menu', 'More']) await page.getByText(text).click()
  await ui.click('Remove items', 'N')
  await page.evaluate('rate = 7')
  await ui.click('Undo items')
  await expect(page.locator('u')).toHaveCount(0)
  expect(await sent(ui, 'count', 'rate', 'first', 'rank')).toEqual([['2'], ['7'], ['false'], ['0']])
})

for (const [source, attributes] of Object.entries({
  'the variable that its x-data is made of': 'x-data="taxed(rate)"',
  'a method of the component around it': 'x-data="{ tax: 0 }" x-init="follow($data)"',
})) {
  test(`an undo starts such a row from ${source}`, async ({ site, ui, page }) => {
    const extra = (field) => `<p ${attributes}><template x-for="it in [7, 19]"><u @click="tax = it">Pick</u></template>
      <input type="hidden" :value="tax" ${field('tax')}></p>`
    const html = `<div x-data="{ follow(row) { row.tax = window.rate } }">${form({ extra })}</div>`
    await site.open(html, `${FULL}<script>rate = 19; taxed = (tax) => ({ tax })</script>${ALPINE}`)
    await ui.add('items', 'N')
    await ui.click('Remove items', 'N')
    await page.evaluate('rate = 7')
    await ui.click('Undo items')
    expect(await sent(ui, 'tax')).toEqual([['7']])
  })
}

test('the cure for a price that Alpine fetches keeps the typed one', async ({ site, ui, page }) => {
  const select = cure('A price that Alpine fetches', 'html')
  const extra = (field) => `<span x-data="{ product: '', price: '' }">${select.replace(/name=".*?"/, field('product'))}
    <input class="price" x-model="price" ${field('price')}></span>`
  const fetches =
    '<script>let asked = 0; const priceOf = async () => { asked++; await new Promise(requestAnimationFrame); return 120 }</script>'
  await site.open(form({ extra }), FULL + fetches + ALPINE)
  await ui.add('items', 'N')
  await page.getByRole('combobox').press('ArrowDown')
  await expect(page.locator('.price')).toHaveValue('120')
  await page.locator('.price').fill('99')
  await ui.click('duplicate items', 'N')
  await ui.click('Remove items', 'N')
  await ui.click('Undo items')
  await page.evaluate(`void ${LIST}.add({ values: { product: 'tent', price: 5 } })`)
  await ui.settled()
  expect([await page.evaluate('asked'), ...(await sent(ui, 'price'))]).toEqual([1, ['99', '99', '5']])
})

for (const kind of ['readonly', 'type="hidden"']) {
  test(`the cure for a serial number empties it in a copy, as ${kind}`, async ({ site, ui }) => {
    const extra = (field) => `<p x-data="{ note: '' }"><input x-model="note" ${field('note')}>
      <input ${kind} value="${field.prefix.includes('new') ? '' : 'SN-1'}" ${field('serial_number')}></p>`
    const script = `<script>${cure('A value that a copy must not have', 'js')}</script>`
    await site.open(form({ rows: saved('A'), extra }), FULL + ALPINE + script)
    await ui.click('duplicate items', 'A')
    await ui.settled()
    expect(await sent(ui, 'serial_number')).toEqual([['SN-1', '']])
  })
}

test('the cure for an x-data that spells a name keeps its state, and gives the new name', async ({
  site,
  ui,
  page,
}) => {
  const extra = ({ prefix }) => cure('State in a row that gets another index', 'html').replaceAll('lines[0]', prefix)
  await site.open(form({ extra, options: { removal: 'omit', indices: 'sequential' } }), FULL + ALPINE)
  for (const title of 'AB') await ui.add('items', title)
  await ui.click('More', 'B')
  await ui.click('Remove items', 'A')
  await expect(page.locator('[data-row]')).toHaveCount(1)
  expect(await ui.entries()).toContainEqual(['list[items_attributes][0][quantity]', '2'])
})
