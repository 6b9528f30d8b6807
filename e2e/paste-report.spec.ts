import { axeFindings, pasteInto } from './support/browser.js'
import { pasting, sent } from './support/pasting.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'

const REPORT = '[data-cocooned-paste-report]'
const extra = (field) => `<input type="number" step="any" aria-label="Quantity" ${field('quantity')}>
  <input type="number" step="any" aria-label="Unit price" ${field('cost')}>`
const invoice = (count) =>
  ['Offer', 'Item\tRate\tCount', ...Array.from({ length: count }, (_, i) => `Bag ${i}\t4\t50`), 'Total\t\t9'].join('\n')

async function pasteInvoice({ site, page, ui }, count, edit = (html) => html) {
  await site.open(edit(pasting({ extra })), FULL)
  await ui.click('Add items')
  await pasteInto(page.getByLabel('Title'), invoice(count))
  await expect(page.locator(REPORT)).toBeInViewport()
  await ui.settled()
}

test('a paste is corrected by keyboard alone', async ({ site, page, ui }) => {
  await pasteInvoice({ site, page, ui }, 1)
  const price = page.getByLabel('Column 2, "Rate":')
  await price.focus()
  await page.keyboard.press('ArrowDown')
  await expect(price).toBeFocused()
  expect(await sent(ui, 'quantity', 'cost')).toEqual([['50'], ['4']])
  await expect(page.getByRole('status')).toContainText('Column 2 went to Unit price.')

  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await expect(page.getByRole('button', { name: 'Leave out' })).toBeFocused()
  expect(await sent(ui, 'title')).toEqual([['Bag 0', 'Total']])
  expect(await axeFindings(page, REPORT)).toEqual([])

  await page.keyboard.press('ControlOrMeta+z')
  expect(await sent(ui, 'title', 'quantity')).toEqual([['Bag 0'], ['50']])
  await page.keyboard.press('Escape')
  await expect(page.locator(REPORT)).toHaveCount(0)
  await expect(page.getByLabel('Title')).toBeFocused()
  expect(site.posts).toEqual([])
})

const FRAMES = {
  'a page': (html) => html,
  'a page that scrolls smoothly': (html) => `<style>:root { scroll-behavior: smooth }</style>${html}`,
  'a low box': (html) => `<div style="height: 300px; overflow: auto">${html}</div>`,
}

for (const [name, frame] of Object.entries(FRAMES)) {
  test(`at 390 px, in ${name}, the report covers no Tab stop`, async ({ site, page, ui }) => {
    await page.setViewportSize({ width: 390, height: 660 })
    await pasteInvoice({ site, page, ui }, 12, frame)
    const isCovered = (selector) => {
      const [field, report] = [document.activeElement, document.querySelector(selector)].map((it) =>
        it.getBoundingClientRect(),
      )
      return field.bottom > report.top && field.top < report.bottom
    }
    const covered = []
    for (let stop = 0; stop < 100; stop++) {
      if (await page.evaluate(isCovered, REPORT)) covered.push(stop)
      await page.keyboard.press(stop < 70 ? 'Tab' : 'Shift+Tab')
    }
    expect(covered).toEqual([])
    await expect(page.locator(REPORT)).toHaveCount(1)
  })
}

test('in a dialog, Escape closes the report first', async ({ site, page, ui }) => {
  const inDialog = (html) => `<dialog>${html}</dialog><script>document.querySelector('dialog').showModal()</script>`
  await pasteInvoice({ site, page, ui }, 1, inDialog)
  await page.keyboard.press('Escape')
  await expect(page.locator(REPORT)).toHaveCount(0)
  await expect(page.getByRole('dialog')).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
})

test('a question has a focus ring after a click, and keeps the focus through a second paste', async ({
  site,
  page,
  ui,
}) => {
  await site.open(pasting({ extra }), FULL)
  await ui.click('Add items')
  await ui.settled()
  await page.getByLabel('Title').click()
  await pasteInto(page.getByLabel('Title'), 'Bag\t1,250')
  for (let time = 0; time < 2; time++) {
    await expect(page.locator('[role=alert] :focus-visible')).toHaveText('1250')
    await page.getByRole('alert').evaluate((it) => it.classList.add('old'))
    await page.keyboard.press('ControlOrMeta+v')
    await expect(page.locator('.old')).toHaveCount(0)
  }
  await page.keyboard.press('Enter')
  expect(await sent(ui, 'title', 'quantity')).toEqual([['Bag'], ['1250']])
})

for (const [name, hide] of Object.entries({
  'in a closed dialog': `dialog.append(form); dialog.showModal(); dialog.close()`,
  'in a hidden tab': 'form.hidden = true',
  'behind a modal': 'dialog.showModal()',
  'scrolled away': `document.body.style.paddingBottom = '300vh'; scrollTo(0, 1e5)`,
})) {
  test(`Ctrl+Z leaves a list alone that is ${name}`, async ({ site, page, ui }) => {
    await pasteInvoice({ site, page, ui }, 1, (html) => `${html}<dialog>Hello</dialog>`)
    await page.evaluate(
      `{ const [form, dialog] = document.querySelectorAll('form,dialog'); document.activeElement.blur(); ${hide} }`,
    )
    await page.keyboard.press('ControlOrMeta+z')
    expect(await sent(ui, 'title')).toEqual([['Bag 0']])
  })
}

test("the report lies above Bootstrap's labels, and a page's own z-index and height win", async ({
  site,
  page,
  ui,
}) => {
  for (const [style, expected] of [
    ['', '6'],
    [`<style>${REPORT} { z-index: 1030; max-height: 96px }</style>`, '1030'],
  ]) {
    await pasteInvoice({ site, page, ui }, 1, (html) => style + html)
    await expect(page.locator(REPORT)).toHaveCSS('z-index', expected)
    await expect(page.locator(REPORT)).toHaveCSS('max-height', style ? '96px' : '288px')
  }
})
