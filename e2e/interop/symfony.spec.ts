import { expect, test } from '../support/test.js'
import { PHP } from './servers.js'

/** Clicks one of the buttons of the row whose first field has this value. */
async function press(page, ui, text, value) {
  await ui.settled()
  const rows = page.locator('[data-cocooned-item]')
  const index = await rows.evaluateAll(
    (all, value) => all.findIndex((it) => it.querySelector('input').value === value),
    value,
  )
  await rows.nth(index).getByRole('button', { name: text }).last().click()
}

async function save(page, ui) {
  await ui.click('Save')
  await expect(page.locator('form')).toHaveCount(0)
  return page.locator('body').textContent()
}

const open = (page, layout, options = {}) =>
  page.goto(`${PHP}/symfony?layout=${layout}&options=${JSON.stringify(options)}`)
const titles = (page) => page.locator('[name$="[title]"]').evaluateAll((all) => all.map((it) => it.value))

for (const layout of ['div', 'bootstrap', 'table']) {
  test(`in the ${layout} layout, rows are added, removed, moved and copied at two levels, and keep their records`, async ({
    page,
    ui,
  }) => {
    await open(page, layout)
    await press(page, ui, 'Remove', 'B')
    await ui.add('items', 'N')
    for (const note of ['n1', 'n2', 'n3']) {
      await press(page, ui, 'Add notes', 'N')
      await page.keyboard.type(note)
    }
    await press(page, ui, 'Remove', 'n2')
    await press(page, ui, 'Up', 'N')
    await press(page, ui, 'Copy', 'A')
    await expect(page.locator('form')).not.toContainText(/__|\d{9}/)
    await expect(page.locator('input[type=text].form-control')).toHaveCount(layout === 'bootstrap' ? 9 : 0)
    expect(await save(page, ui)).toBe('A#1[a] A#[a] N#[n1,n3] C#3[]')
  })
}

test("after a failed validation, a new row's error is at its field, and the person's order stands", async ({
  page,
  ui,
}) => {
  await open(page, 'bootstrap')
  await press(page, ui, 'Remove', 'C')
  for (const title of ['gone', 'invalid']) await ui.add('items', title)
  await press(page, ui, 'Remove', 'gone')
  await press(page, ui, 'Up', 'invalid')
  await ui.click('Save')
  await expect(page.locator('.is-invalid')).toHaveValue('invalid')
  expect(await titles(page)).toEqual(['A', 'invalid', 'B'])
  await page.locator('.is-invalid').fill('N')
  expect(await save(page, ui)).toBe('A#1[a] N#[] B#2[]')
})

for (const [field, options] of Object.entries({
  items: {},
  line_items: {},
  stops: { property_path: 'items' },
  product_attributes: { property_path: 'items' },
})) {
  for (const [theme, query] of Object.entries({ "the guide's theme": '', "0.3.0's theme": '&released' })) {
    test(`after a failed validation, a new row of ${field} does not take a removed record, with ${theme}`, async ({
      page,
      ui,
    }) => {
      await open(page, `div&field=${field}${query}`, options)
      await press(page, ui, 'Remove', 'C')
      await page.getByLabel('Title').first().fill('invalid')
      await ui.click('Save')
      await expect(page.getByText('should not be equal')).toBeVisible()
      await page.getByLabel('Title').first().fill('A')
      await ui.add(field, 'N')
      expect(await save(page, ui)).toBe('A#1[a] B#2[] N#[]')
    })
  }
}

for (const [where, attr, atField] of [
  ['above the form', {}, 0],
  ['at its field, if the form states the next key', { 'data-cocooned-next-key': 3 }, 1],
]) {
  test(`the error of a row that was added after a failed validation is shown ${where}`, async ({ page, ui }) => {
    await open(page, 'bootstrap', { attr })
    await page.getByLabel('Title').first().fill('invalid')
    await ui.click('Save')
    await page.locator('.is-invalid').fill('A')
    await ui.add('items', 'invalid')
    await Promise.all([page.waitForEvent('load'), ui.click('Save')])
    await expect(page.locator('[value=invalid]')).toHaveCount(1)
    await expect(page.getByText('should not be equal')).toBeVisible()
    await expect(page.locator('[value=invalid].is-invalid')).toHaveCount(atField)
  })
}

test('every row can be removed', async ({ page, ui }) => {
  await open(page, 'div')
  for (const title of 'ABC') await press(page, ui, 'Remove', title)
  expect(await save(page, ui)).toBe('')
})

for (const word of ['item_index', 'title']) {
  test(`the prototype_name ${word} works`, async ({ page, ui }) => {
    await open(page, 'div', { prototype_name: word })
    for (const title of 'DE') await ui.add('items', title)
    await press(page, ui, 'Add notes', 'E')
    await page.keyboard.type('e')
    expect(await save(page, ui)).toBe('A#1[a] B#2[] C#3[] D#[] E#[e]')
  })
}

test('without allow_add, a row can be removed', async ({ page, ui }) => {
  await open(page, 'div', { allow_add: false })
  await press(page, ui, 'Remove', 'A')
  expect(await save(page, ui)).toBe('B#2[] C#3[]')
})

test('without allow_delete, the theme offers no Remove', async ({ page }) => {
  await open(page, 'div', { allow_delete: false })
  // The one that is left is a note's.
  await expect(page.getByRole('button', { name: 'Remove' })).toHaveCount(1)
})

test('sequential indices are refused for entities', async ({ browser }) => {
  const page = await browser.newPage()
  const logged = page.waitForEvent('console', (message) => message.text().includes('Cocooned'))
  await open(page, 'div', { attr: { 'data-cocooned-options': '{"indices": "sequential"}' } })
  expect((await logged).text()).toContain("one object's data into another")
  await page.close()
})
