import { form, saved } from '../src/testing/forms.js'
import { pasteInto } from './support/browser.js'
import { bottomOf, drag } from './support/dragging.js'
import { pasting } from './support/pasting.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'

const SHEET = '<link rel="stylesheet" href="/dist/cocooned.css">'
const BOOTSTRAP = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">'
const HTML = form({ rows: saved('A', 'B'), options: { limit: 2, keepRemoved: true } }).replaceAll(
  '<button ',
  '$&class="btn" ',
)

for (const [name, head] of Object.entries({ 'a plain page': SHEET, Bootstrap: BOOTSTRAP + SHEET })) {
  test(`on ${name}, the style sheet shows each state`, async ({ site, page, ui }) => {
    await site.open(HTML, FULL + head)
    const [add, handle] = [await ui.trigger('Add items'), await ui.trigger('drag items', 'A')]
    await expect(add).toHaveCSS('opacity', '0.45')
    await expect(add).toHaveCSS('cursor', 'not-allowed')
    await expect(handle).toHaveCSS('cursor', 'grab')
    const until = async () => {
      await expect(page.locator('.sortable-ghost')).toHaveCSS('opacity', '0.3')
      await expect(page.locator('.sortable-fallback')).not.toHaveCSS('box-shadow', 'none')
    }
    await drag(page, handle, await bottomOf(await ui.row('B')), { until })
    await expect.poll(ui.submitted).toEqual(['B#2@2', 'A#1@1'])

    await ui.click('Remove items', 'A')
    const title = (await ui.row('A')).locator('input').first()
    await expect(title).toHaveCSS('text-decoration-line', 'line-through')
    await expect(title).toHaveCSS('opacity', '0.45')
    for (const it of [add, await ui.trigger('restore items', 'A')]) await expect(it).toHaveCSS('opacity', '1')
  })
}

test("the page's weakest rule wins, even if it comes first", async ({ site, ui }) => {
  await site.open(HTML, `${FULL}<style>* { opacity: 0.9; cursor: help }</style>${SHEET}`)
  await expect(await ui.trigger('Add items')).toHaveCSS('opacity', '0.9')
  await expect(await ui.trigger('drag items', 'A')).toHaveCSS('cursor', 'help')
})

test("a rule that wins over Bootstrap's wins over the style sheet", async ({ site, ui }) => {
  await site.open(HTML, `${FULL}${BOOTSTRAP}${SHEET}<style>.btn[type] { cursor: help }</style>`)
  await expect(await ui.trigger('drag items', 'A')).toHaveCSS('cursor', 'help')
})

for (const [name, head] of Object.entries({ 'a plain page': SHEET, Bootstrap: BOOTSTRAP + SHEET })) {
  test(`on ${name}, a paste's report has a frame and aligned selects, and a refusal stands out`, async ({
    site,
    page,
    ui,
  }) => {
    await site.open(pasting({ extra: (field) => `<input type="number" ${field('size')}>` }), FULL + head)
    await ui.click('Add items')
    await pasteInto(page.getByLabel('Title'), 'What it is called\tAmount\nTent\t2')
    const report = page.locator('[data-cocooned-paste-report]')
    await expect(report).toHaveCSS('border-top-width', '1px')
    const [first, second] = await report.locator('select').evaluateAll((all) => all.map((it) => it.offsetLeft))
    expect(second).toBe(first)
    await pasteInto(page.getByLabel('Title'), 'Tent\tmany')
    await expect(page.getByRole('alert')).toHaveCSS('background-image', /rgba\(217, 119, 6/)
  })
}

test('a refusal keeps the background that the page gives it in an earlier layer', async ({ site, page, ui }) => {
  const own = '<style>@layer page { [data-cocooned-paste-error] { background-color: rgb(1, 2, 3) } }</style>'
  await site.open(pasting({}), own + FULL + SHEET)
  await ui.click('Add items')
  await pasteInto(page.getByLabel('Title'), 'Tent\tspare')
  await expect(page.getByRole('alert')).toHaveCSS('background-color', 'rgb(1, 2, 3)')
})
