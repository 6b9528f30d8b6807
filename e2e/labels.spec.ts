import { DIALECTS } from '../src/testing/dialects.js'
import { form, saved, named as withNames } from '../src/testing/forms.js'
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

test('a button whose words are hidden on a phone is still named', async ({ site, page }) => {
  const words = '<i aria-hidden="true">x</i><span style="display: none">Remove</span>'
  await site.open(labelled({ rows: saved('Flour') }).replace('<i>Remove items</i>', words))
  expect(await named(page, 'Remove')).toEqual(['Remove Flour'])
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

const GIF = 'data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAA='
const button = (content, attributes = '') => `<button data-cocooned-trigger="remove" ${attributes}>${content}</button>`
const rowWith = (html, label = '<input value="Flour" data-cocooned-label>') =>
  `<div data-cocooned-item>${label}${html}</div>`
const listOf = (
  rows,
) => `<style>.word::before { content: "Remove" } .glyph::before { content: "\\f1f8" } .gone { display: none }</style>
  <form data-cocooned-container>${rows.join('')}</form>`

test("a trigger's name is the browser's own for it, and then the row's", async ({ site, page }) => {
  const html = listOf(
    [
      button('<svg width=9 height=9><defs><style>.a{fill:red}</style></defs></svg>', 'title="Remove"'),
      button('<svg width=9 height=9><title>Remove</title><desc>Created with Sketch.</desc></svg>'),
      button('<svg width=9 height=9 role="img" aria-label="Remove"></svg>'),
      button('<span class="gone">Del</span><span>Remove</span>'),
      button('Remove<span hidden>Removing</span><span style="visibility: hidden">Wait</span>'),
      button('<div>Remove</div><div>line</div>'),
      button('Remove<br>line'),
      button('<b>R</b>emove'),
      button('', 'class="word"'),
      button('<i class="word"></i> line'),
      button(`<img title="Remove" src="${GIF}">`),
      button(`<img alt="Remove" src="${GIF}">line`),
      button(`<img alt="" title="Bin" src="${GIF}">Remove`),
      `${button('×', 'id="me" aria-label="Remove" aria-labelledby="me what"')}<span id="what">line</span>`,
      `${button('×', 'aria-labelledby="hidden"')}<span id="hidden" hidden>Remove</span>`,
      button('Remove', 'aria-labelledby="nothing" aria-label=" "'),
      `${button('×', 'id="labelled"')}<label for="labelled">Remove</label>`,
      `<input type="image" alt="Remove" src="${GIF}" data-cocooned-trigger="remove">`,
      button('<span><template shadowrootmode="open">Remove <slot></slot></template>line</span>'),
    ].map((it) => rowWith(it)),
  )
  await site.open(html, '')
  const own = await namesOfButtons(page)
  await site.open(html)
  expect(own.filter((name) => name.startsWith('Remove'))).toHaveLength(19)
  expect(await namesOfButtons(page)).toEqual(own.map((name) => `${name.trim()} Flour`))
})

test('a trigger whose words cannot be read is left alone, and a glyph gives way to a title', async ({ site, page }) => {
  const triggers = [
    button('<span><template shadowrootmode="closed">Remove</template></span>'),
    '<input type="reset" data-cocooned-trigger="remove">',
    button('<i class="glyph"></i>', 'title="Remove"'),
  ]
  await site.open(listOf(triggers.map((it) => rowWith(it))))
  expect(await namesOfButtons(page)).toEqual(['Remove', 'Reset', 'Remove Flour'])
})

test('a trigger that shows only under the pointer has its name by then', async ({ site, page }) => {
  await site.open(listOf([rowWith(button('<span>Remove</span>', 'style="visibility: hidden"'))]))
  await expect(page.locator('button')).toHaveAttribute('aria-label', 'Remove Flour')
})

test("a row's name is what was chosen, and never a password", async ({ site, page }) => {
  const radios = (
    name,
    attribute = '',
  ) => `<label><input type="radio" name="${name}" value="h" ${attribute}>Home</label>
    <label><input type="radio" name="${name}" value="w">Work</label>`
  const labels = [
    '<div data-cocooned-label><select><option>A<option selected>B<option>C</select></div>',
    radios('a', 'data-cocooned-label'),
    `<div data-cocooned-label>${radios('b')}</div>`,
    '<label><input type="checkbox" checked value="1" data-cocooned-label>Packed</label>',
    '<input type="file" data-cocooned-label>',
    '<input type="password" value="secret" data-cocooned-label>',
    '<span data-cocooned-label><input value="2"> × <input value="Peg"><input type="hidden" value="7"></span>',
  ]
  await site.open(listOf(labels.map((label) => rowWith(button('Remove'), label))))
  for (const radio of await page.getByRole('radio', { name: 'Work' }).all()) await radio.check()
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'plan.pdf', mimeType: 'application/pdf', buffer: Buffer.from('') })
  const names = ['B', 'Work', 'Work', 'Packed', 'plan.pdf', '6', '2 × Peg']
  expect(await named(page, 'Remove')).toEqual(names.map((name) => `Remove ${name}`))
})

test("a name that a script has given replaces the row's number when that changes", async ({ site, page, ui }) => {
  await site.open(labelled({ rows: saved('Flour', '') }))
  await page
    .getByLabel('Title')
    .last()
    .evaluate((it) => Object.assign(it, { value: 'Rye' }))
  await ui.click('Remove items', 'Flour')
  expect(await named(page, 'Remove')).toEqual(['Remove items Rye'])
})

test('a name that a person has cleared gives way to the number, which follows removals', async ({ site, page, ui }) => {
  await site.open(labelled({ rows: saved('Flour', 'Rye', 'Oats') }))
  await page.getByLabel('Title').nth(1).clear()
  await ui.click('Remove items', 'Flour')
  expect(await named(page, 'Remove')).toEqual(['Remove items 1', 'Remove items Oats'])
})

test("a text with the row's number beside its name follows removals", async ({ site, page, ui }) => {
  const options = { animate: false, messages: { buttonNamed: '{action} {position}: {label}' } }
  await site.open(labelled({ rows: saved('Flour', 'Rye'), options }))
  await ui.click('Remove items', 'Flour')
  expect(await named(page, 'Remove')).toEqual(['Remove items 1: Rye'])
})

test("a control's first <label> counts, be it around it, in its row or elsewhere", async ({ site, page }) => {
  const box = (id) => `<input type="checkbox" id="${id}" checked data-cocooned-label>`
  const rows = [
    rowWith(`<label>Drop ${button('')}</label>`, `${box('a')}<label for="a">Packed</label>`),
    rowWith(`<label for="b">Other ${button('Drop')}</label>`, box('b')),
    rowWith(`${button('×', 'id="c"')}<label for="c">Second</label>`),
  ]
  await site.open(`<label for="b">Washed</label><label for="c">Drop</label>${listOf(rows)}<label for="a">Last</label>`)
  expect(await named(page, '')).toEqual(['Drop Packed', 'Drop Washed', 'Drop Flour'])
})

test('rows that a script adds one after another are named by their own <label>', async ({ site, page }) => {
  const extra = (field) =>
    `<input type="checkbox" checked data-cocooned-label ${field('packed')}><label for="${field.id}_packed">Packed</label>`
  await site.open(form({ extra }))
  await page.evaluate(() => {
    const list = Cocooned.getInstance(document.querySelector('[data-cocooned-container]'))
    for (const _ of [1, 2]) list.add()
  })
  expect(await named(page, 'Remove')).toEqual(['Remove items Packed', 'Remove items Packed'])
})

test("naming searches the page for no control's labels, and a removal reads no later row's styles", async ({
  site,
  page,
  ui,
}) => {
  const counting = `<script>searches = 0; styled = new Set()
    for (const { prototype } of [HTMLButtonElement, HTMLInputElement])
      Object.defineProperty(prototype, 'labels', { get: () => void searches++ })
    const computed = getComputedStyle
    getComputedStyle = (element, pseudo) => styled.add(element.closest('[data-row]')) && computed(element, pseudo)</script>`
  await site.open(withNames(form({ options: { animate: false }, rows: saved('A', 'B', 'C', 'D') })), counting + FULL)
  const [first, last] = [await ui.row('A'), await ui.row('D')]
  await page.evaluate(() => styled.clear())
  await first.getByText('Remove').dispatchEvent('click')
  expect([await page.evaluate(() => searches), await last.evaluate((it) => styled.has(it))]).toEqual([0, false])
  expect(await named(page, 'Remove')).toEqual(['Remove items B', 'Remove items C', 'Remove items D'])
})
