import { form, saved } from '../src/testing/forms.js'
import { LIST, on } from './support/page-scripts.js'
import { sent } from './support/pasting.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { controller } from './support/widgets.js'

test.describe('a hidden rating that its controller starts with an event', () => {
  const stars = (start) =>
    controller(`connect() { this.pick(${start}) } five() { this.pick(5) }
    pick(value) { const field = this.element.firstChild; field.value = value; field.dispatchEvent(new Event('change', { bubbles: true })) }`)
  const extra = (field) =>
    `<p data-controller="w"><input type="hidden" ${field('stars')}><a data-action="w#five">Five</a></p>`

  test('outlasts a move', async ({ site, ui }) => {
    await site.open(form({ rows: saved('A', 'B'), extra }), FULL + stars(3))
    for (const text of ['Five', 'up items']) await ui.click(text, 'B')
    expect(await sent(ui, 'stars')).toEqual([['5', '3']])
  })

  test('outlasts the undo of the only row', async ({ site, ui, page }) => {
    await site.open(form({ rows: saved('A'), extra, options: { removal: 'omit' } }), FULL + stars('window.start ?? 2'))
    await page.evaluate('window.start = 1')
    for (const text of ['Five', 'Remove items']) await ui.click(text, 'A')
    await ui.click('Undo items')
    expect(await sent(ui, 'stars')).toEqual([['5']])
  })
})

test("a typed value outlasts a move by the page's own button, which has closed its menu", async ({
  site,
  ui,
  page,
}) => {
  const move = `this.classList.toggle('open'); { const list = ${LIST}; list.move(list.items[1], 0, { originalEvent: event }) }`
  const extra = (field) =>
    `<input data-controller="w" ${field('count')}><button type="button" onclick="${move}">First</button>`
  await site.open(form({ rows: saved('A', 'B'), extra }), FULL + controller('connect() { this.element.value = 1 }'))
  await page.locator('[data-controller]').last().fill('7')
  await ui.click('First', 'B')
  expect(await sent(ui, 'count')).toEqual([['7', '1']])
})

test('what a listener empties in a row that replaces another stays empty', async ({ site, ui }) => {
  const replace = `this.classList.toggle('open'); { const list = ${LIST}; list.remove(list.items[0], { originalEvent: event });
    list.add({ values: { code: 'S1' }, originalEvent: event }) }`
  const extra = (field) =>
    `<input class="code" ${field('code')}><button type="button" onclick="${replace}">Swap</button>`
  const empties = on('after-insert', `node.querySelector('.code').value = ''`)
  await site.open(
    form({ rows: saved('A'), extra, options: { removal: 'omit', animate: false } }) + empties,
    FULL + controller(''),
  )
  await ui.click('Swap', 'A')
  expect(await sent(ui, 'code')).toEqual([['']])
})
