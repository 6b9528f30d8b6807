import { expect, test } from '../support/test.js'
import { DJANGO } from './servers.js'

async function save(ui, page) {
  await ui.click('Save')
  return JSON.parse(await page.locator('pre').textContent())
}

test('removing a new row from the middle still validates, and the order is saved', async ({ ui, page }) => {
  await page.goto(`${DJANGO}/new?title=A&title=B`)
  for (const title of ['C', 'D', 'E']) await ui.add('items', title)
  await ui.click('Remove items', 'D')
  await ui.click('Remove items', 'A')
  await ui.click('up items', 'E')
  // The extra form that Django rendered is still there, untouched.
  expect(await save(ui, page)).toEqual([
    ['B', 1],
    ['E', 2],
    ['C', 3],
  ])
})

test('after a failed validation, moves and removals stay, and new ones are saved once', async ({ ui, page }) => {
  await page.goto(`${DJANGO}/new?title=A&title=B`)
  await ui.click('Remove items', 'A')
  for (const title of ['C', 'D', ' ']) await ui.add('items', title)
  await ui.click('Remove items', 'C')
  await ui.click('Undo items')
  for (const _ of ['past the extra form', 'past B']) await ui.click('up items', 'C')
  await (await ui.row(' ')).getByLabel('Quantity').fill('2')
  await ui.click('Save')

  await expect(page.getByText('This field is required.')).toHaveCount(1)
  await expect(await ui.row('A')).toBeHidden()
  await ui.click('Remove items', ' ')
  await ui.add('items', 'F')
  expect(await save(ui, page)).toEqual([
    ['C', 1],
    ['B', 2],
    ['D', 3],
    ['F', 4],
  ])
})

test('MIN_NUM_FORMS and MAX_NUM_FORMS hold', async ({ ui, page }) => {
  await page.goto(`${DJANGO}/new?title=A`)
  await ui.click('Remove items', '')
  await ui.click('Remove items', 'A')
  for (const title of 'BCDEF') await ui.add('items', title)
  await ui.click('Add items')
  await expect(page.locator('[data-row]')).toHaveCount(6)
  expect((await save(ui, page)).map(([title]) => title).join('')).toBe('ABCDEF')
})
