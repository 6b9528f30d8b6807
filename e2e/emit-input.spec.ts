import { form, saved } from '../src/testing/forms.js'
import { pasteInto } from './support/browser.js'
import { pasting, sent } from './support/pasting.js'
import { FULL } from './support/site.js'
import { expect, test } from './support/test.js'
import { controller } from './support/widgets.js'

const options = { emitInput: true, reorderable: true }
const add = (page, values) =>
  page.evaluate((values) => void Cocooned.getInstance(document.querySelector('div')).add({ values }), values)
const listener = (type, body) =>
  `<script>addEventListener('${type}', ({ target }) => {
    const $ = (key) => target.closest('[data-row]').querySelector('[name$="[' + key + ']"]'); ${body} })</script>`
const LOG = `<script>const log = []
  for (const type of ['input', 'change']) addEventListener(type, ({ target }) => log.push(type + ' ' + target.value))</script>`

const kind = (
  field,
) => `<span data-controller="w"><select ${field('kind')} data-action="w#reveal"><option>Train<option>Other</select>
  <input ${field('other')} hidden disabled></span>`
const REVEAL = `const other = target.nextElementSibling; other.hidden = other.disabled = target.value !== 'Other'`

for (const [name, script] of Object.entries({
  'a listener': listener('change', `if (target.matches('select')) { ${REVEAL} }`),
  'a controller': controller(`reveal({ target }) { ${REVEAL} }`),
})) {
  test(`a field that ${name} reveals is shown and sent in a copy, and in a row with values`, async ({
    site,
    ui,
    page,
  }) => {
    await site.open(form({ rows: saved('A'), extra: kind, options }), FULL + script)
    await page.locator('select').selectOption('Other')
    await page.locator('select + input').fill('Ferry')
    await ui.click('duplicate items', 'A')
    await add(page, { kind: 'Other', other: 'Tram' })
    expect(await sent(ui, 'other')).toEqual([['Ferry', 'Ferry', 'Tram']])
    await expect(page.locator('select + input:visible')).toHaveCount(3)
  })
}

test('a script that submits at once sends what the handlers reveal', async ({ site, page }) => {
  await site.open(
    form({ extra: kind, options }),
    FULL + listener('change', `if (target.matches('select')) { ${REVEAL} }`),
  )
  await page.evaluate(() => {
    Cocooned.getInstance(document.querySelector('div')).add({ values: { kind: 'Other', other: 'Tram' } })
    document.forms[0].requestSubmit()
  })
  await expect.poll(() => `${site.posts[0]}`).toContain('=Tram')
})

test('each filled field is told once, in order, and only with the option', async ({ site, page }) => {
  const spec = {
    extra: (field) => `<input ${field('note')}><input ${field('size')}>`,
    child: { name: 'parts', options },
  }
  const values = { size: 'L', parts_attributes: [{ title: 'peg' }], title: 'Tent' }
  await site.open(form({ ...spec, options }), FULL + LOG)
  await add(page, values)
  expect(await page.evaluate('log')).toEqual(['Tent', 'L', 'peg'].flatMap((it) => [`input ${it}`, `change ${it}`]))

  await site.open(form({ ...spec, child: { name: 'parts' } }), FULL + LOG)
  await add(page, values)
  expect(await page.evaluate('log')).toEqual([])
})

test("a copy's destroy box and position are not told", async ({ site, ui, page }) => {
  await site.open(form({ rows: saved('A', 'B'), options, destroy: 'checkbox', position: 'number' }), FULL + LOG)
  await ui.click('duplicate items', 'A')
  expect([await page.evaluate('log'), await ui.submitted()]).toEqual([
    ['input A', 'change A'],
    ['A#1@1', 'A@2', 'B#2@3'],
  ])
})

for (const keys of ['product price', 'price product']) {
  const extra = (field) =>
    `${keys
      .split(' ')
      .map((key) => `<input ${field(key)}>`)
      .join('')}<input ${field('total')}>`
  const PRICES = listener(
    'change',
    `if (target === $('product')) $('price').value = 99; $('total').value = $('price').value * 2`,
  )

  test(`a handler fills in what was left open, but overwrites nothing that was given: ${keys}`, async ({
    site,
    ui,
    page,
  }) => {
    await site.open(form({ extra, options }), FULL + PRICES)
    await add(page, [{ product: 'Tent', price: 5 }, { product: 'Tent' }])
    expect(await sent(ui, 'price', 'total')).toEqual([
      ['5', '99'],
      ['10', '198'],
    ])
  })

  test(`pasted rows are told too, and the paste can be undone: ${keys}`, async ({ site, ui, page }) => {
    await site.open(pasting({ extra, options: { ...options, startWith: 1 } }), FULL + PRICES)
    await pasteInto(page.getByLabel('Title'), 'Title\tProduct\tPrice\nA\tTent\t5\nB\tStove\t6')
    expect(await sent(ui, 'price', 'total')).toEqual([
      ['5', '6'],
      ['10', '12'],
    ])
    await page.keyboard.press('ControlOrMeta+z')
    expect(await sent(ui, 'product')).toEqual([['']])
  })
}

test('a select whose options a handler renews keeps its choice in a copy', async ({ site, ui, page }) => {
  const extra = (field) => `<select ${field('land')}><option><option>NO</select><select ${field('town')}></select>`
  const towns = `if (target === $('land')) $('town').replaceChildren(new Option('Oslo'), new Option('Bergen'))`
  await site.open(form({ rows: saved('A'), extra, options }), FULL + listener('change', towns))
  await page.locator('select').first().selectOption('NO')
  await page.locator('select').last().selectOption('Bergen')
  await ui.click('duplicate items', 'A')
  expect(await sent(ui, 'town')).toEqual([['Bergen', 'Bergen']])
  await expect(page.locator('select').last().locator('option')).toHaveCount(2)
})
