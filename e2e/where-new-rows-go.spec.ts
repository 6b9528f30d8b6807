import { LIST } from './support/page-scripts.js'
import { expect, test } from './support/test.js'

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
