import { DIALECTS } from '../src/testing/dialects.js'
import { form, saved } from '../src/testing/forms.js'
import { namesOfButtons } from './support/browser.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { TURBO } from './support/widgets.js'

const labelled = (spec, dialect) =>
  form({ options: { animate: false }, ...spec }, dialect).replace(
    /(?<=(<|&lt;)\/label>(<|&lt;)input) /g,
    ' data-cocooned-label ',
  )
const named = async (page, start) => (await namesOfButtons(page)).filter((name) => name.startsWith(start))

for (const name of ['native', 'cocoon', 'stimulusComponents', 'django']) {
  test(`in ${name} markup, a trigger's name follows typing, moves, copies and removals`, async ({ site, page, ui }) => {
    await site.open(labelled({ rows: saved('Flour', '') }, DIALECTS[name]), FULL)
    expect(await named(page, 'Remove')).toEqual(['Remove items Flour', 'Remove items 2'])
    await ui.add('items', '<b>$& {count}')
    await ui.click('up items', '')
    await ui.click('duplicate items', 'Flour')
    await page.keyboard.type('Rye ')
    await ui.click('Remove items', 'Flour')
    await expect(page.getByRole('status')).toHaveText('Removed Flour, 3 left')
    expect(await named(page, 'Remove')).toEqual([
      'Remove items 1',
      'Remove items Rye Flour',
      'Remove items <b>$& {count}',
    ])
    await ui.click('up items', '<b>$& {count}')
    await expect(page.getByRole('status')).toHaveText('Moved <b>$& {count} to position 2 of 3')
  })
}

test("a nested list's add and undo take their parent's name, and its rows keep their own", async ({ site, page }) => {
  await site.open(labelled({ rows: [{ id: 1, title: 'Pastry', rows: saved('Flour') }], child: { name: 'notes' } }))
  const names = await namesOfButtons(page)
  expect(names).toEqual(
    expect.arrayContaining(['Add notes Pastry', 'Undo notes Pastry', 'Remove notes Flour', 'Add items']),
  )
})

test('the name follows a morph, a reset and a cloned page', async ({ site, page, ui }) => {
  const render = (title) => labelled({ rows: saved(title) }).replace('<form', '<form id="form"')
  await site.open(render('Flour'), FULL + TURBO)
  const stream = `<turbo-stream action="replace" method="morph" target="form"><template>${render('Rye')}</template></turbo-stream>`
  await page.evaluate((it) => Turbo.renderStreamMessage(it), stream)
  await expect.poll(() => named(page, 'Remove')).toEqual(['Remove items Rye'])
  await page.evaluate(() => document.forms[0].replaceWith(document.forms[0].cloneNode(true)))
  await page.getByLabel('Title').fill('Oats')
  expect(await named(page, 'Remove')).toEqual(['Remove items Oats'])
  await ui.click('Reset')
  await expect.poll(() => named(page, 'Remove')).toEqual(['Remove items Rye'])
})

test("a label may be a select or a text, and a trigger's own words may be anywhere", async ({ site, page }) => {
  const trigger = (attributes, content = '') =>
    `<button data-cocooned-trigger="remove" ${attributes}>${content}</button>`
  const triggers = [
    trigger('aria-label="Drop"', '×'),
    trigger('aria-labelledby="word"'),
    trigger('title="Drop"'),
    trigger('', '<i aria-hidden="true">×</i><img alt="Drop">'),
    '<input type="button" value="Drop" data-cocooned-trigger="remove">',
  ].join('')
  await site.open(`<form data-cocooned-options='{"messages": {"removed": "{label} ist weg"}}'><b id="word">Drop</b>
    <p data-cocooned-item><select data-cocooned-label><option value="">Choose<option value="7">Tent</select>${triggers}</p>
    <p data-cocooned-item><b data-cocooned-label> Camp   stove </b>${triggers}</p></form>`)
  expect(await named(page, '')).toEqual([...Array(5).fill('Drop 1'), ...Array(5).fill('Drop Camp stove')])
  await page.getByRole('combobox').selectOption('7')
  await page.getByRole('button', { name: 'Drop Tent' }).first().click()
  await expect(page.getByRole('status')).toHaveText('Tent ist weg')
})
