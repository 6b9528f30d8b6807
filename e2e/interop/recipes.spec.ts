import { examples } from '../support/docs.js'
import { CORE, library } from '../support/site.js'
import { test as base, expect } from '../support/test.js'
import { valuesOf } from '../support/widgets.js'

const [FORM] = examples('docs/recipes.md', 'html')

/** `open` loads the recipe that the test is named after. */
const test = base.extend({
  open: ({ site }, use, { title }) =>
    use((head = '', form = FORM) =>
      site.open(`${form}<script>${examples('docs/recipes.md', 'js', title)[0]}</script>`, CORE + head),
    ),
})
const styled = (script, sheet) => `${library(script)}<link rel="stylesheet" href="/node_modules/${sheet}">`

test('A running total', async ({ open, page, ui }) => {
  await open()
  await page.getByLabel('Price').fill('10')
  await ui.click('Add a line')
  await page.getByLabel('Price').last().fill('5')
  await expect(page.locator('output')).toHaveText('15')
  await page.getByText('Remove').first().click()
  expect(await page.locator('output').textContent()).toBe('5')
})

test('A row picked from a search', async ({ open, page, ui }) => {
  await open()
  await page.getByLabel('Find a product').fill('Stove')
  await page.keyboard.press('Tab')
  const entries = await ui.entries()
  expect([valuesOf(entries, 'product'), valuesOf(entries, 'price')]).toEqual([
    ['', 'Stove'],
    ['', '45'],
  ])
})

test('Insert below', async ({ open, page, ui }) => {
  await open()
  await ui.click('Add a line')
  await page.keyboard.type('Last')
  await page.getByText('Insert below').first().click()
  await page.keyboard.type('Middle')
  expect(valuesOf(await ui.entries(), 'product')).toEqual(['', 'Middle', 'Last'])
  await expect(page.locator('summary')).toHaveText(['Line 1', 'Line 2', 'Line 3'])
})

test('Collapsible rows', async ({ open, page }) => {
  await open()
  await page.locator('summary').click()
  await expect(page.getByLabel('Product', { exact: true })).toBeHidden()
  await page.getByText('Save').click()
  await expect(page.getByLabel('Product', { exact: true })).toBeFocused()
})

test('Tom Select in rows', async ({ open, page, ui }) => {
  await open(styled('tom-select/dist/js/tom-select.complete.js', 'tom-select/dist/css/tom-select.css'))
  await ui.click('Add a line')
  await ui.settled()
  await expect(page.locator('.ts-control')).toHaveCount(2)
  await page.locator('.ts-control').last().click()
  await page.locator('.ts-wrapper').last().locator('[data-value=L]').click()
  expect(valuesOf(await ui.entries(), 'size')).toEqual(['S', 'L'])
})

test('A date picker in rows', async ({ open, page, ui }) => {
  const dateFirst = FORM.replace(/<input[^>]*(product|price)]"[^>]*>/g, '')
  await open(styled('flatpickr/dist/flatpickr.js', 'flatpickr/dist/flatpickr.css'), dateFirst)
  await ui.click('Add a line')
  await expect(page.getByLabel('Due').last()).toBeFocused()
  await expect(page.locator('.flatpickr-calendar.open')).toHaveCount(0)
  await page.keyboard.press('ArrowDown')
  await expect(page.locator('.flatpickr-calendar.open')).toHaveCount(1)
})

test('Your own confirmation dialog', async ({ open, page, ui }) => {
  await open('', FORM.replace('trigger="remove"', '$& data-cocooned-confirm="Remove this line?"'))
  for (const [answer, products] of [
    ['No', ['']],
    ['Yes', []],
  ]) {
    await ui.click('Remove')
    await page.getByRole('button', { name: answer, exact: true }).click()
    await expect.poll(async () => valuesOf(await ui.entries(), 'product')).toEqual(products)
  }
  await expect(page.getByText('No lines yet.')).toBeVisible()
})
