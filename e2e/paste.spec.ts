import { readFileSync } from 'node:fs'
import { saved } from '../src/testing/forms.js'
import { pasteInto } from './support/browser.js'
import { pasting, sent } from './support/pasting.js'
import { documentOf, FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { valuesOf } from './support/widgets.js'

test('columns go to the visible fields, in the language of the page', async ({ site, page, ui }) => {
  const extra = (field) => `<input style="display: none" ${field('secret')}><input readonly ${field('total')}>
    <input type="number" step="any" ${field('price')}><input type="date" ${field('day')}>
    <label><input type="radio" value="s" name="${field.prefix}[size]">Klein</label><label><input type="radio" value="l" name="${field.prefix}[size]">Groß</label>`
  await site.open(pasting({ rows: saved('A'), extra }), FULL)
  await pasteInto(page.getByLabel('Title'), 'Zelt\t1.234,5 €\t31.12.2026\tgroß\r\n')
  await expect
    .poll(() => sent(ui, 'title', 'price', 'day', 'size'))
    .toEqual([['A', 'Zelt'], ['', '1234.5'], ['', '2026-12-31'], ['l']])
})

test('one cell is pasted into its field', async ({ site, page, ui }) => {
  await site.open(pasting({ rows: saved('') }), FULL)
  await pasteInto(page.getByLabel('Title'), 'Zelt\r\n')
  await expect.poll(ui.submitted).toEqual(['Zelt#1@1'])
})

test('a table is pasted into a select that has the focus', async ({ site, page, ui }) => {
  await site.open(
    pasting({ rows: saved('A'), extra: (field) => `<select ${field('size')}><option>S<option>L</select>` }),
    FULL,
  )
  await pasteInto(page.getByRole('combobox'), 'l\ns\n')
  await expect.poll(() => sent(ui, 'size')).toEqual([['S', 'L', 'S']])
})

test('a refusal is in view as an alert, and does not block the submit', async ({ site, page, ui }) => {
  await site.open(pasting({ rows: saved('A'), extra: (field) => `<input type="date" ${field('day')}>` }), FULL)
  await pasteInto(page.getByLabel('Title'), 'Zelt\t1.1.2026\nHerd\tMontag')
  await expect(page.getByRole('alert')).toContainText(
    'Nothing was pasted. In copied line 2, column 2, "Montag" does not fit day. It takes a date, such as 31.12.2026.',
  )
  await expect(page.getByRole('alert')).toBeInViewport()
  await ui.click('Save')
  await expect.poll(() => site.posts.map((post) => valuesOf([...post], 'title'))).toEqual([['A']])
})

/** Sends the event itself, so that the HTML arrives as it is. The browser's clipboard would tidy it. */
const dispatchPaste = (field, flavours) =>
  field.evaluate((it, flavours) => {
    const clipboardData = new DataTransfer()
    for (const entry of Object.entries(flavours)) clipboardData.setData(...entry)
    it.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  }, flavours)

test('a question is answered by keyboard, or put off, and Ctrl+Z takes the paste back', async ({ site, page, ui }) => {
  await site.open(pasting({ extra: (field) => `<input type="date" ${field('day')}>` }), FULL)
  await ui.click('Add items')
  await pasteInto(page.getByLabel('Title'), 'Zelt\t1/2/2026\nHerd\t3/4/2026\nTotal\t2')
  await expect.poll(() => sent(ui, 'day')).toEqual([['2026-01-02', '2026-03-04']])
  await expect(page.getByRole('status')).toHaveText('2 rows pasted. Copied line 3 was left out: "Total, 2".')
  await expect(page.locator('[data-cocooned-paste-report]')).toBeInViewport()
  await page.keyboard.press('ControlOrMeta+z')
  expect(await sent(ui, 'title', 'day')).toEqual([[''], ['']])
  await expect(page.getByRole('status')).toHaveText('The paste was taken back.')

  await page.locator('[lang=de]').evaluate((it) => it.setAttribute('lang', 'en-GB'))
  for (const key of ['Escape', 'Tab']) {
    await expect(page.getByLabel('Title')).toBeFocused()
    await pasteInto(page.getByLabel('Title'), 'Zelt\t1/2/2026')
    await expect(page.getByRole('alert').getByRole('button')).toHaveText(['2 January 2026', '1 February 2026'])
    await page.keyboard.press(key)
  }
  await page.keyboard.press('Enter')
  expect([await sent(ui, 'title', 'day'), site.posts]).toEqual([[['Zelt'], ['2026-02-01']], []])
})

test("after typing, Ctrl+Z is the browser's again", async ({ site, page, ui }) => {
  await site.open(pasting({ rows: saved('A') }), FULL)
  await pasteInto(page.getByLabel('Title'), 'Zelt\nHerd')
  await expect(page.getByRole('status')).toHaveText('2 rows pasted.')
  await page.keyboard.type('x')
  await page.keyboard.press('ControlOrMeta+z')
  expect(await sent(ui, 'title')).toEqual([['A', 'Zelt', 'Herd']])
})

test('a table that is copied from a web page keeps its grid', async ({ site, page, ui }) => {
  const source =
    '<table id="source"><tr><td><div>Peg</div>steel</td><td><p>2</p></td></tr><tr><td>Rope</td><td>1</td></tr></table>'
  await site.open(
    pasting({ rows: saved('A'), extra: (field) => `<input type="number" ${field('qty')}>` }) + source,
    FULL,
  )
  await page.evaluate(() => getSelection().selectAllChildren(document.querySelector('#source')))
  await page.keyboard.press('ControlOrMeta+c')
  await page.getByLabel('Title').press('ControlOrMeta+v')
  await expect
    .poll(() => sent(ui, 'title', 'qty'))
    .toEqual([
      ['A', 'Peg steel', 'Rope'],
      ['', '2', '1'],
    ])
})

test("nothing in the clipboard's HTML loads or runs, or offends a strict policy", async ({ site, page, ui }) => {
  const requested = []
  const html = `<link rel="stylesheet" href="/loaded"><style>@import "/loaded";</style><script>document.title = 'ran'</script>
    <table background="/loaded"><tr><td style="background: url(/loaded)">Zelt<img src="/loaded" onerror="document.title = 'ran'"></td></tr>
    <tr><td>Herd<iframe src="/loaded"></iframe><video src="/loaded"></video></td></tr></table>`
  site.routes['/loaded'] = () => requested.push('loaded') && ''
  for (const headers of [{}, { 'content-security-policy': "default-src 'self'" }]) {
    site.routes['/'] = { headers, body: documentOf(pasting({ rows: saved('A') }), FULL) }
    await page.goto(site.url)
    await dispatchPaste(page.getByLabel('Title'), { 'text/plain': 'one line', 'text/html': html })
    await expect(page.getByRole('status')).toHaveText('2 rows pasted.')
    expect([await sent(ui, 'title'), await page.title(), requested]).toEqual([[['A', 'Zelt', 'Herd']], 'Test', []])
  }
})

for (const [kind, head, attributes] of [
  ['a row of <th> without <thead>', '<tr><th>Product</th><th>Colour</th></tr>', ['', '']],
  ['a placeholder without a label', '', ['placeholder="Product"', 'placeholder="Colour"']],
]) {
  test(`${kind} names its fields`, async ({ site, page, ui }) => {
    const cells = ['a', 'b'].map((key, i) => `<td><input ${attributes[i]} name="l[NEW][${key}]"></td>`)
    await site.open(
      `<form><div data-cocooned-paste data-cocooned-options='{"startWith": 1}'><table><tbody id="rows">${head}</tbody></table>
      <template data-name="t"><tr data-cocooned-item>${cells.join('')}</tr></template><a data-cocooned-trigger="add" data-template="t"
      data-placeholder="NEW" data-association-insertion-node="#rows" data-association-insertion-method="append"></a></div></form>`,
      FULL,
    )
    const text = 'Colour\tProduct\nRed\tPeg'
    await pasteInto(page.getByRole('textbox').first(), text)
    await expect.poll(() => sent(ui, 'a', 'b')).toEqual([['Peg'], ['Red']])
    await expect(page.locator('tr:has(td)')).toHaveCount(1)
    const read = (it) => Cocooned.readTable(Cocooned.getInstance(document.querySelector('div')), it)
    expect(await page.evaluate(read, text)).toEqual([{ a: 'Peg', b: 'Red' }])
  })
}

test('a page’s own class "choices" is not taken for Choices', async ({ site, page, ui }) => {
  const extra = (field) => `<input aria-label="Votes" ${field('votes')}>`
  await site.open(pasting({ rows: saved('A'), extra }).replace('<form', '$& class="choices"'), FULL)
  await pasteInto(page.getByLabel('Votes'), '3\n4')
  await expect
    .poll(() => sent(ui, 'title', 'votes'))
    .toEqual([
      ['A', '', ''],
      ['', '3', '4'],
    ])
})

const RECORDED = JSON.parse(readFileSync('e2e/fixtures/libreoffice-clipboards.json', 'utf8'))

for (const [locale, flavours] of Object.entries(RECORDED.clipboards)) {
  test.describe(`in a browser for ${locale}`, () => {
    test.use({ locale })

    test('what LibreOffice put on the clipboard is read on an English page', async ({ site, page, ui }) => {
      const extra = (
        field,
      ) => `<input type="date" aria-label="Date" ${field('day')}><input type="number" step="any" aria-label="Price" ${field('price')}>
        <select aria-label="VAT" ${field('vat')}><option value="1">19 %<option value="2">7 %</select>
        <input type="hidden" name="${field.prefix}[paid]" value="0"><input type="checkbox" aria-label="Paid" ${field('paid')} value="1">`
      await site.open(pasting({ extra }).replace('lang="de"', 'lang="en"'), FULL)
      await ui.click('Add items')
      await dispatchPaste(page.getByLabel('Title'), flavours)
      const [titles, days, prices, ...rest] = await sent(ui, 'title', 'day', 'price', 'vat', 'paid')
      expect([titles, days, prices.map(Number), ...rest]).toEqual([
        ['12" pipe', 'Crème fraîche'],
        ['2026-01-02', '2026-03-04'],
        [1250, -800],
        ['1', '2'],
        ['0', '1', '0'],
      ])
    })
  })
}
