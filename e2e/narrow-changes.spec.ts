// Pages that stand close to a fault, and that its mend has to leave alone.
import { cocoon } from '../src/testing/dialects.js'
import { form, saved } from '../src/testing/forms.js'
import { sent } from './support/pasting.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { controller } from './support/widgets.js'

const LIST = `Cocooned.getInstance(document.querySelector('[data-cocooned-container]'))`
const on = (type, code) =>
  `<script>addEventListener('cocooned:${type}', ({ detail: { node } }) => { ${code} })</script>`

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

test.describe('a new entry', () => {
  const entry = (index) => `<li data-cocooned-item><input name="list[items_attributes][${index}][title]"></li>`
  const ADD = '<p><button data-cocooned-trigger="add" data-association="items" data-template="item">Add</button></p>'
  const section = (id, index) => `<section><ul id="${id}">${entry(index)}</ul>${ADD}</section>`

  for (const [name, html, code] of [
    ['an empty list beside a second Add', `${ADD}<ul id="rows">${entry(0)}</ul><div><ul></ul>${ADD}</div>`],
    ['one Add between two lists', `<ul>${entry(0)}</ul>${ADD}<ul id="rows">${entry(1)}</ul>`],
    ['two Adds under a heading', `<ul>${entry(0)}</ul><h3>New</h3>${ADD}${ADD}<ul id="rows">${entry(1)}</ul>`],
    [
      'two Adds around it, under a styled heading',
      `<ul>${entry(0)}</ul><p class="h5">New</p>${ADD}<ul id="rows">${entry(1)}</ul><p><button data-cocooned-trigger="add" data-association="items" data-template="item">More</button></p>`,
    ],
    ['sections, and a call from code', section('first', 0) + section('rows', 1), `void ${LIST}.add()`],
    ['a hidden list of error pages', `<ul id="rows" class="error_pages" hidden></ul>${ADD}`],
  ]) {
    test(`goes to the rows, with ${name}`, async ({ site, page }) => {
      await site.open(
        `<form data-cocooned-container><template data-name="item">${entry('new_items')}</template>${html}</form>`,
      )
      const count = await page.locator('#rows>li').count()
      await (code ? page.evaluate(code) : page.getByText('Add').last().click())
      await expect(page.locator('#rows>li')).toHaveCount(count + 1)
    })
  }
})

test('a new line does not go to an empty table that has other columns', async ({ site, page }) => {
  const line = (index) => `<tr data-cocooned-item><td><input name="list[items_attributes][${index}][title]"></td></tr>`
  const section = (head, body) => `<div><table><thead><tr>${head}</tr></thead>${body}</table>
    <p><button data-cocooned-trigger="add" data-association="items" data-template="item">Add</button></p></div>`
  await site.open(`<form data-cocooned-container><template data-name="item">${line('new_items')}</template>
    ${section('<th>Title', `<tbody id="rows">${line(0)}</tbody>`)}${section('<th>Tax', '<tbody></tbody>')}</form>`)
  await page.getByText('Add').last().click()
  await expect(page.locator('#rows>tr')).toHaveCount(2)
})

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

test('a part that the page takes off and puts back by itself is usable again', async ({ site, ui, page }) => {
  const cure = `<script>let part</script>${on('after-remove', `part = node.nextElementSibling; part.remove()`)}${on('after-restore', 'node.after(part)')}`
  await site.open(form({ rows: saved('A'), hasParts: true, options: { animate: false } }) + cure)
  await ui.click('Remove items', 'A')
  await ui.click('Undo items')
  await page.locator('aside input').fill('typed')
  expect(await sent(ui, 'note')).toEqual([['typed']])
})

test('a kept row that the page has hidden stays hidden', async ({ site, ui, page }) => {
  const hides = on('after-remove', `node.style.setProperty('display', 'none', 'important')`)
  await site.open(form({ rows: saved('A'), options: { keepRemoved: true } }) + hides)
  await ui.click('Remove items', 'A')
  await page.evaluate(`${LIST}.refresh()`)
  await expect(await ui.row('A')).toBeHidden()
})

test('a double click on an Add that the page renders anew adds two rows', async ({ site, ui, page }) => {
  const renews = on(
    'change',
    `const add = document.querySelector('[data-template]'); add.replaceWith(add.cloneNode(true))`,
  )
  await site.open(`${form()}${renews}<style>[data-template] { position: fixed; bottom: 0 }</style>`)
  await page.getByText('Add items').dblclick()
  expect(await ui.submitted()).toHaveLength(2)
})
