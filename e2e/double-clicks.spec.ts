import { DIALECTS } from '../src/testing/dialects.js'
import { form, saved } from '../src/testing/forms.js'
import { on } from './support/page-scripts.js'
import { FULL, JQUERY } from './support/site.js'
import { expect, test } from './support/test.js'

const rows = saved('A', 'B', 'C', 'D')
const options = { animate: false, reorderable: true }

/** Clicks in one spot. Each count says which click of a series the browser takes it for. */
async function clickOn(target, counts, between = () => {}) {
  const { mouse } = target.page()
  const { x, y, width, height } = await target.boundingBox()
  await mouse.move(x + width / 2, y + height / 2)
  for (const clickCount of counts) {
    await mouse.down({ clickCount })
    await mouse.up({ clickCount })
    await between()
  }
}
const removed = async (ui) => (await ui.submitted()).filter((it) => it.endsWith('!'))

for (const [name, dialect] of Object.entries(DIALECTS)) {
  for (const [library, head] of Object.entries({ '': FULL, ' under jQuery': JQUERY + FULL })) {
    test(`a double click on Remove removes one row of ${name}${library}`, async ({ site, ui }) => {
      await site.open(form({ rows, options }, dialect), head)
      await clickOn(await ui.trigger('Remove items', 'A'), [1, 2], ui.settled)
      expect(await removed(ui)).toEqual(['A#1!'])
    })
  }
}

for (const [name, counts, expected] of [
  ['two separate clicks remove two rows', [1, 1], ['A#1!', 'B#2!']],
  ['a third click removes the next row', [1, 2, 3], ['A#1!', 'B#2!']],
]) {
  test(name, async ({ site, ui }) => {
    await site.open(form({ rows, options }))
    await clickOn(await ui.trigger('Remove items', 'A'), counts)
    expect(await removed(ui)).toEqual(expected)
  })
}

for (const [name, motion] of Object.entries({ 'has moved': {}, 'still glides': { animate: true, duration: 60_000 } })) {
  test(`a double click on Up moves a row once, when it ${name}`, async ({ site, ui }) => {
    await site.open(form({ rows, options: { ...options, ...motion } }))
    await clickOn(await ui.trigger('up items', 'C'), [1, 2])
    expect(await ui.submitted()).toEqual(['A#1@1', 'C#3@2', 'B#2@3', 'D#4@4'])
  })
}

for (const target of ['[type=checkbox]', '.delete']) {
  test(`a double click on a destroy box's ${target} removes one row`, async ({ site, ui, page }) => {
    const extra = ({ id }) => `<label class="delete" for="${id}__destroy">Delete</label>`
    await site.open(form({ rows, options, extra, destroy: 'twin' }))
    await clickOn(page.locator(target).first(), [1, 2])
    expect(await removed(ui)).toEqual(['A#1!'])
  })
}

test("the page's own handler, which flags its row, does not get the second click", async ({ site, ui }) => {
  const flags = `onclick="this.previousElementSibling.value = 1" class="remove_fields existing"`
  await site.open(form({ rows }, DIALECTS.cocoon).replaceAll('class="remove_fields existing"', flags), FULL)
  await clickOn(await ui.trigger('Remove items', 'A'), [1, 2])
  expect(await removed(ui)).toEqual(['A#1!'])
})

for (const [text, title] of [['Add items'], ['duplicate items', 'A']]) {
  test(`a double click on "${text}", which stays in its place, adds two rows`, async ({ site, ui }) => {
    const fixed = '<style>[data-cocooned-trigger=add] { position: fixed; bottom: 0 }</style>'
    await site.open(form({ rows: saved('A'), options }), FULL + fixed)
    await clickOn(await ui.trigger(text, title), [1, 2])
    expect(await ui.submitted()).toHaveLength(3)
  })
}

/** Two quick taps, which the browser counts as a double click. The second is aimed before the first has acted. */
async function tapBoth(first, second) {
  const { mouse } = first.page()
  const boxes = [await first.boundingBox(), await second.boundingBox()]
  for (const [i, { x, y, width, height }] of boxes.entries()) {
    await mouse.move(x + width / 2, y + height / 2)
    await mouse.down({ clickCount: i + 1 })
    await mouse.up({ clickCount: i + 1 })
  }
}

for (const [name, more, titles, expected] of [
  ['acts in the next row, which has stayed', { keepRemoved: true }, 'AB', ['A#1!', 'B#2!']],
  ['acts in the row above, which has stayed', {}, 'BA', ['A#1!', 'B#2!']],
  ['is dropped where another row has slid in', {}, 'AB', ['A#1!']],
]) {
  test(`a quick second tap ${name}`, async ({ site, ui }) => {
    await site.open(form({ rows, options: { ...options, ...more } }))
    await tapBoth(await ui.trigger('Remove items', titles[0]), await ui.trigger('Remove items', titles[1]))
    expect(await removed(ui)).toEqual(expected)
  })
}

test('a quick second tap ticks the next destroy box, which has stayed', async ({ site, ui, page }) => {
  await site.open(form({ rows, destroy: 'twin', options: { ...options, keepRemoved: true } }))
  await tapBoth(page.getByRole('checkbox').nth(0), page.getByRole('checkbox').nth(1))
  expect(await removed(ui)).toEqual(['A#1!', 'B#2!'])
})

test('a double click on Remove does not reach the Restore that was invisible in its place', async ({ site, ui }) => {
  const stacked = `<style>[data-row] { position: relative } [aria-disabled] { visibility: hidden }
    [data-cocooned-trigger^=re] { position: absolute; top: 0; right: 0; width: 99px; height: 20px }</style>`
  await site.open(form({ rows, options: { ...options, keepRemoved: true } }), FULL + stacked)
  await clickOn(await ui.trigger('Remove items', 'A'), [1, 2])
  expect(await removed(ui)).toEqual(['A#1!'])
})

test('a trigger acts on the second click, if the first was on something else that uncovered it', async ({
  site,
  ui,
  page,
}) => {
  await site.open(`${form({ rows, options })}<div style="position: fixed; inset: 0" onclick="this.remove()"></div>`)
  await clickOn(page.getByText('Remove items').first(), [1, 2])
  expect(await removed(ui)).toEqual(['A#1!'])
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
