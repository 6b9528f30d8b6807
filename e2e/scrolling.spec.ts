import { form, saved } from '../src/testing/forms.js'
import { CORE } from './support/site.js'
import { expect, test } from './support/test.js'

const TALL = `${CORE}<style>[data-row] { height: 1200px } body { padding-bottom: 2500px }</style>`
const scrolled = (page) => page.evaluate(() => scrollY)

for (const [name, spec, selector] of [
  ['its link', {}, '[data-cocooned-trigger=remove]'],
  ['its check box', { destroy: 'checkbox' }, '[type=checkbox]'],
]) {
  const open = async ({ site, page }) => {
    await site.open(form({ rows: saved('A', 'B', 'C'), options: { animate: false }, ...spec }), TALL)
    const control = page.locator(selector).last()
    await control.scrollIntoViewIfNeeded()
    return control
  }

  test(`the page keeps its place when the mouse removes a tall row by ${name}`, async ({ site, page, ui }) => {
    const control = await open({ site, page })
    const before = await scrolled(page)
    await control.click()
    await expect(await ui.trigger('Remove items', 'B')).toBeFocused()
    expect(await scrolled(page)).toBe(before)
  })

  test(`the focus comes into view when a key removes a tall row by ${name}`, async ({ site, page, ui }) => {
    const control = await open({ site, page })
    await control.press(spec.destroy ? 'Space' : 'Enter')
    await expect(await ui.trigger('Remove items', 'B')).toBeFocused()
    await expect(page.locator(':focus')).toBeInViewport()
  })
}
