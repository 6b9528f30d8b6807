import { SEED } from '../../demo/seed.js'
import { loadRecipe, saveRecipe } from '../../demo/store.js'
import { axeFindings, namesOfButtons, pasteInto } from '../support/browser.js'
import { startDemo } from '../support/demo.js'
import { test as base, expect } from '../support/test.js'

const test = base.extend({
  demo: async ({ page }, use) => {
    const { url, database, close } = await startDemo()
    const questions = []
    page.on('dialog', (dialog) => questions.push(dialog.message()) && dialog.accept())
    const response = await page.goto(url)
    await use({ questions, database, response, recipe: (id = '1') => loadRecipe(database, id) })
    close()
  },
})

const sections = (recipe) =>
  recipe.sections_attributes.map(({ name, ingredients_attributes: rows }) => `${name}: ${rows.map((it) => it.name)}`)
const steps = (parent) => parent.steps_attributes.map((it) => (it.steps_attributes[0] ? [it.text, steps(it)] : it.text))
const button = (page, name) => page.getByRole('button', { name })
const field = (page, name) => page.getByRole('textbox', { name, exact: true })
const expectSaved = (page) => expect(page.getByText('Saved.', { exact: true })).toBeVisible()

test('the whole editor works by keyboard alone', async ({ page, demo }) => {
  const { keyboard } = page
  /** Tabs to the next control with this name, and presses a key on it. */
  const press = async (name, key = 'Enter', tab = 'Tab') => {
    const focusedName = () => document.activeElement.ariaLabel ?? document.activeElement.textContent
    for (let tabs = 0; !(await page.evaluate(focusedName)).startsWith(name); tabs++) {
      expect(tabs, `tabs to reach "${name}"`).toBeLessThan(60)
      await keyboard.press(tab)
    }
    await keyboard.press(key)
  }

  await press('Drag ingredient', 'End')
  await expect(page.getByRole('status')).toHaveText('Moved Flour to position 3 of 3')
  await press('Remove ingredient', 'Enter', 'Shift+Tab')
  await press('Restore ingredient')
  await press('Move ingredient up', 'Space')
  await press('Remove ingredient')
  await press('Add ingredient')
  for (const text of ['1', 'pinch', 'Salt']) {
    await keyboard.type(text)
    await keyboard.press('Tab')
  }
  await press('Duplicate section')
  await keyboard.type('More ')
  await press('Remove section')
  await press('Undo section')
  await keyboard.press('Control+a')
  await keyboard.type('Topping')
  await press('Add sub-step')
  await keyboard.type('Work fast')
  await keyboard.press('Enter')

  await expectSaved(page)
  expect(sections(demo.recipe())).toEqual([
    'Pastry: Cold butter,Flour,Salt',
    'Filling: Lemons,Crème fraîche',
    'Topping: Lemons,Crème fraîche',
  ])
  expect(steps(demo.recipe())[0]).toEqual([
    'Make the pastry',
    [['Rub the butter into the flour', ['Work fast']], 'Chill it'],
  ])
})

test('a failed validation loses nothing, and any text comes back as typed', async ({ page, demo }) => {
  const text = `<script>alert(1)</script> "'&amp; 日本語 عربى 🍋'); DROP TABLE steps;--`
  await field(page, 'Title').fill(text)
  await field(page, 'Notes').fill(`\n</textarea>${text}`)
  await button(page, 'Remove section').last().click()
  await button(page, 'Remove ingredient').first().click()
  await button(page, 'Add ingredient').first().click()
  await page.keyboard.type('some')
  await field(page, 'Ingredient').nth(3).fill(text)
  await button(page, 'Save').click()

  await expect(page.getByRole('alert')).toContainText('Not saved')
  expect(demo.recipe().title).toBe('Lemon tart')
  const quantity = page.locator('[aria-invalid]')
  await expect(quantity).toHaveValue('some')
  await expect(quantity).toHaveAccessibleDescription(/Use a number/)
  await quantity.fill('½')
  await button(page, 'Save').click()

  await expectSaved(page)
  expect(demo.recipe()).toMatchObject({ title: text, notes: `\r\n</textarea>${text}` })
  expect(sections(demo.recipe())).toEqual([`Pastry: Cold butter,Egg yolk,${text}`])
  await expect(field(page, 'Title')).toHaveValue(text)
})

test('a row that was deleted elsewhere can be saved again', async ({ page, demo }) => {
  await field(page, 'Section name').first().fill('Crust')
  demo.database.exec('DELETE FROM sections WHERE id = 1')
  await button(page, 'Save').click()
  await expect(page.getByRole('alert')).toContainText('deleted elsewhere')
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(sections(demo.recipe())[0]).toBe('Crust: Flour,Cold butter,Egg yolk')
})

test("a stale tab shows another's new ingredient before it removes the section", async ({ page, demo }) => {
  const other = await page.context().newPage()
  await other.goto(page.url())
  await button(other, 'Add ingredient Filling').click()
  await field(other, 'Ingredient').last().fill('Sugar')
  await button(other, 'Move ingredient down Flour').click()
  await button(other, 'Remove step Chill it').click()
  await button(other, 'Save').click()
  await expectSaved(other)

  await button(page, 'Remove section Filling').click()
  await button(page, 'Remove step Fill, and bake').click()
  await button(page, 'Save').click()
  await expect(page.locator('.rival')).toHaveText([
    /order: Cold butter, Flour, Egg yolk$/,
    /^You removed this/,
    'Added elsewhere.',
    /^Removed elsewhere/,
  ])
  await expect(field(page, 'Ingredient').last()).toHaveValue('Sugar')
  await expect(field(page, 'Section name').last()).toHaveAccessibleDescription(/You removed this/)
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 800 })
    expect(await axeFindings(page)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
  }

  await button(page, 'Remove section Filling').click()
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(sections(demo.recipe())).toEqual(['Pastry: Flour,Cold butter,Egg yolk'])
  expect(steps(demo.recipe())).toEqual([['Make the pastry', ['Rub the butter into the flour', 'Chill it']]])
})

test("a stale tab's own move is kept, and marked", async ({ page, demo }) => {
  await button(page, 'Move ingredient down Flour').click()
  demo.database.exec('UPDATE recipes SET lock_version = lock_version + 1')
  await button(page, 'Save').click()
  await expect(page.locator('.rival')).toHaveText(/order: Flour, Cold butter, Egg yolk$/)
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(sections(demo.recipe())[0]).toBe('Pastry: Cold butter,Flour,Egg yolk')
})

test('a new recipe keeps its one section', async ({ page, demo }) => {
  await page.getByRole('link', { name: 'New recipe' }).click()
  await button(page, 'Remove section').click({ force: true })
  await expect(page.locator('#events')).toContainText('cocooned:min-reached')
  await field(page, 'Title').fill('Toast')
  await field(page, 'Section name').fill('All')
  await expect(page.locator('#data')).toContainText('name: "All"')
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(sections(demo.recipe('2'))).toEqual(['All: '])
})

test('steps are numbered, and only a section with ingredients asks before it goes', async ({ page, demo }) => {
  await button(page, 'Move step down').first().click()
  await expect(page.locator('[data-cocooned-number]')).toHaveText(['1', '2', '1', '2'])
  await button(page, 'Add section').click()
  await expect(page.getByText('No ingredients yet.').last()).toBeVisible()
  await button(page, 'Remove section').last().click()
  expect(demo.questions).toEqual([])
  await button(page, 'Remove section').first().click()
  expect(demo.questions).toEqual(['Remove this section and its ingredients?'])
})

test('a pasted list becomes rows, and what does not fit stays in the dialog', async ({ page, demo }) => {
  const lines = ['1 ½ tsp Salt', '', '- 2 limes', '<b>Love</b>', '250g Sugar', '7-Up', ...'bcdefgh']
  await button(page, 'Paste a list').last().click()
  await page.keyboard.insertText(lines.join('\n'))
  await page.getByRole('button', { name: 'Add', exact: true }).click()
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('g\nh')
  await button(page, 'Cancel').click()
  await button(page, 'Save').click()
  await expectSaved(page)
  const rows = demo.recipe().sections_attributes[1].ingredients_attributes.slice(2, 7)
  expect(rows.map(({ quantity, unit, name }) => [quantity, unit, name].join('|'))).toEqual([
    '1 ½|tsp|Salt',
    '2||limes',
    '||<b>Love</b>',
    '250|g|Sugar',
    '||7-Up',
  ])
})

const TABLE = 'Ingredient\tQuantity\tUnit\r\nGarlic\t3\tcloves\r\n'
const lastIngredient = (demo) => demo.recipe().sections_attributes[1].ingredients_attributes.at(-1)

test("a spreadsheet's columns are read in a field", async ({ page, demo }) => {
  await pasteInto(field(page, 'Quantity').last(), TABLE)
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(sections(demo.recipe())[1]).toBe('Filling: Lemons,Crème fraîche,Garlic')
  expect(lastIngredient(demo)).toMatchObject({ quantity: '3', unit: 'cloves' })
})

test("a spreadsheet's columns are read in the dialog, where free lines go too", async ({ page, demo }) => {
  await pasteInto(field(page, 'Quantity').last(), '200 g flour\n2 lemons')
  await page.getByRole('dialog').getByRole('textbox').fill('3\tcloves\tGarlic')
  await page.getByRole('button', { name: 'Add', exact: true }).click()
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(lastIngredient(demo)).toMatchObject({ quantity: '3', unit: 'cloves', name: 'Garlic' })
})

test('free lines that are pasted into a fresh row fill it', async ({ page, demo }) => {
  await button(page, 'Add ingredient Filling').click()
  await pasteInto(field(page, 'Quantity').last(), '200 g flour\n2 limes')
  await page.getByRole('button', { name: 'Add', exact: true }).click()
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(sections(demo.recipe())[1]).toBe('Filling: Lemons,Crème fraîche,flour,limes')
})

test('no two triggers share a name', async ({ page, demo: _ }) => {
  for (const name of ['Add ingredient', 'Add section', 'Remove ingredient Flour'])
    await button(page, name).first().click()
  const names = (await namesOfButtons(page)).filter((name) => name !== 'Paste a list')
  expect(names).toEqual(
    expect.arrayContaining(['Restore ingredient Flour', 'Remove ingredient 3', 'Add ingredient Filling']),
  )
  expect(names).toEqual([...new Set(names)])
})

test("after a save, Back shows no step with another's text", async ({ page, demo }) => {
  saveRecipe(demo.database, {
    ...SEED,
    steps_attributes: ['One', 'Two', 'Three'].map((text, position) => ({ text, position })),
  })
  await page.goto(new URL('/recipes/2', page.url()).href)
  await field(page, 'Step').nth(1).fill('Two, edited')
  await button(page, 'Remove step One').click()
  await button(page, 'Save').click()
  await expectSaved(page)
  await page.goBack()
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(steps(demo.recipe('2'))).toEqual(['Two, edited', 'Three'])
})

test('steps stop at the stated depth, and are saved', async ({ page, demo }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  let parent = 'Fill, and bake'
  for (let depth = 2; depth <= 10; depth++) {
    await button(page, `Add sub-step ${parent}`).click()
    parent = `Level ${depth}`
    await page.keyboard.type(parent)
  }
  await expect(button(page, 'Add sub-step Level 10')).toBeDisabled()
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(JSON.stringify(demo.recipe())).toContain('Level 10')
  await expect(button(page, 'Add sub-step Level 10')).toBeDisabled()
})

test('a table row is dragged under the strict policy', async ({ page, demo }) => {
  expect(demo.response.headers()['content-security-policy']).toMatch(/^default-src 'none'(?!.*unsafe)/)
  await button(page, 'Drag ingredient').first().hover()
  const { x, y } = await button(page, 'Drag ingredient').nth(2).boundingBox()
  await page.mouse.down()
  await page.mouse.move(x + 10, y + 25, { steps: 20 })
  await expect(page.locator('.sortable-fallback')).toHaveCount(1)
  await page.mouse.up()
  await expect(field(page, 'Ingredient').nth(2)).toHaveValue('Flour')
  await button(page, 'Save').click()
  await expectSaved(page)
  expect(sections(demo.recipe())[0]).toBe('Pastry: Cold butter,Egg yolk,Flour')
})

for (const width of [1280, 360]) {
  test(`axe finds no violation before or after edits, and nothing overflows, at ${width} px`, async ({
    page,
    demo: _,
  }) => {
    await page.setViewportSize({ width, height: 800 })
    const audit = async () => {
      await page.waitForFunction(() => document.getAnimations().length === 0)
      expect(await axeFindings(page)).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
    }
    await audit()
    for (const name of ['Add section', 'Add sub-step', 'Duplicate section', 'Remove ingredient', 'Remove step']) {
      await button(page, name).first().click()
    }
    await audit()
    await page
      .locator('form')
      .first()
      .evaluate((form) => form.submit())
    await expect(page.getByRole('alert')).toBeVisible()
    await audit()
  })
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false })

  test('the server carries out the triggers, and Enter saves', async ({ page, demo }) => {
    const submit = async (name, index = 0) => {
      await Promise.all([page.waitForEvent('load'), button(page, name).nth(index).click()])
    }
    await field(page, 'Title').fill('Kept')
    await submit('Add ingredient')
    await submit('Add ingredient')
    await submit('Remove ingredient', 4)
    await field(page, 'Ingredient').nth(3).fill('Salt')
    await submit('Move ingredient up', 3)
    await field(page, 'Ingredient').first().fill('')
    await submit('Remove ingredient')
    await submit('Remove ingredient')
    await submit('Restore ingredient', 1)
    await submit('Duplicate section')
    await submit('Move section down')
    await submit('Add sub-step', 1)
    await field(page, 'Step').nth(3).fill('For an hour')
    expect(demo.recipe().title).toBe('Lemon tart')
    await page.keyboard.press('Enter')

    await expectSaved(page)
    expect(demo.recipe().title).toBe('Kept')
    const pastry = 'Pastry: Cold butter,Salt,Egg yolk'
    expect(sections(demo.recipe())).toEqual([pastry, pastry, 'Filling: Lemons,Crème fraîche'])
    expect(demo.recipe().sections_attributes.map(({ id }) => id)).toEqual(['3', '1', '2'])
    expect(steps(demo.recipe())[0][1][1]).toEqual(['Chill it', ['For an hour']])
  })
})
