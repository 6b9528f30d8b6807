import { form } from '../src/testing/forms.js'
import { pasteInto } from './support/browser.js'
import { pasting, sent } from './support/pasting.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'

const add = (page, values) =>
  page.evaluate((values) => void Cocooned.getInstance(document.querySelector('div')).add({ values }), values)
const validity = (page) => page.locator('.stepped').evaluateAll((all) => all.map((it) => it.validity.valid))

for (const [attributes, offStep, onStep] of [
  ['type="number" step="0.01"', '0.035', '0.04'],
  ['type="number"', '1.5', '2'],
  ['type="number" step="5" value="1"', '5', '6'],
  ['type="time"', '10:30:15', '10:45'],
  ['type="date" step="7"', '1970-01-03', '1970-01-08'],
]) {
  const extra = (field) => `<input class="stepped" ${attributes} ${field('size')}>`

  test(`a value that is given to <input ${attributes}> validates as if typed, in a copy too, and outlasts a reset`, async ({
    site,
    ui,
    page,
  }) => {
    await site.open(form({ extra }), FULL)
    await add(page, { title: 'A', size: offStep })
    await ui.click('duplicate items', 'A')
    expect(await validity(page)).toEqual([false, false])

    for (const _ of ['first', 'second']) {
      for (const field of await page.locator('.stepped').all()) await field.fill(onStep)
      expect(await validity(page)).toEqual([true, true])
      await page.getByText('Reset').click()
      expect(await sent(ui, 'size')).toEqual([[offStep, offStep]])
      await expect.poll(() => validity(page)).toEqual([false, false])
    }
  })
}

test('a pasted price does not move its step, and an undo leaves nothing for a reset', async ({ site, ui, page }) => {
  const extra = (field) => `<input class="stepped" type="number" step="0.01" ${field('price')}>`
  await site.open(pasting({ extra, options: { startWith: 1 } }).replace('lang="de"', ''), FULL)
  const paste = () => pasteInto(page.getByLabel('Title'), 'Screw\t0.035\nNut\t0.02')
  await paste()
  await page.keyboard.press('ControlOrMeta+z')
  await page.getByText('Reset').click()
  expect(await sent(ui, 'price')).toEqual([['']])

  await paste()
  await page.locator('.stepped').first().fill('0.04')
  expect(await validity(page)).toEqual([true, true])
})
