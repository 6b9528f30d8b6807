import { DIALECTS } from '../../src/testing/dialects.js'
import { form, saved } from '../../src/testing/forms.js'
import { CORE, FULL, library } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { ALPINE, HTMX, richText, STIMULUS_TOM_SELECT, TINYMCE, TRIX, valuesOf } from '../support/widgets.js'

const WITHOUT_MOVE_BEFORE = '<script>delete Element.prototype.moveBefore</script>'
const rows = saved('A', 'B')
const size = (field) => `<select data-controller="select" ${field('size')}><option selected>S<option>L</select>`
const count = (field) => `<span x-data="{ count: 1, isGift: false, colour: 'red' }">
  <input aria-label="Count" ${field('count')} x-model="count"><input ${field('colour')} x-model="colour">
  <input type="checkbox" ${field('gift')} x-model="isGift"><b x-text="count + ' ' + isGift"></b></span>`
const sent = async (ui, key) => valuesOf(await ui.entries(), key)
const inList = (page, code) =>
  page.evaluate(
    `{ const list = Cocooned.getInstance(document.querySelector('[data-cocooned-container]')); ${code}; undefined }`,
  )
const frames = (page) =>
  page.evaluate(async () => {
    for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame)
  })

for (const [name, head] of Object.entries({ with: FULL, without: WITHOUT_MOVE_BEFORE + FULL })) {
  test(`a moved row keeps its choice and its toolbar, ${name} moveBefore`, async ({ site, ui, page }) => {
    await site.open(form({ rows, extra: (field) => size(field) + richText(field) }), head + STIMULUS_TOM_SELECT + TRIX)
    await page.evaluate(() => document.querySelectorAll('select')[1].tomselect.addOption({ value: 'XL', text: 'XL' }))
    await page.evaluate(() => document.querySelectorAll('select')[1].tomselect.setValue('XL'))
    await ui.click('up items', 'B')
    await frames(page)
    expect(await sent(ui, 'size')).toEqual(['XL', 'S'])
    await expect(page.locator('.ts-control .item')).toHaveText(['XL', 'S'])
    await expect(page.locator('trix-toolbar')).toHaveCount(2)
  })
}

test('a new row keeps its choice through a removal and an undo', async ({ site, ui, page }) => {
  await site.open(form({ extra: size }), FULL + STIMULUS_TOM_SELECT)
  await ui.add('items', 'N')
  await page.evaluate(() => document.querySelector('select').tomselect.setValue('L'))
  await ui.click('Remove items', 'N')
  await ui.click('Undo items')
  expect(await sent(ui, 'size')).toEqual(['L'])
  await expect(page.locator('.ts-control .item')).toHaveText(['L'])
})

test("Alpine's state follows a restored, a copied and a filled row", async ({ site, ui, page }) => {
  await site.open(form({ extra: count }), FULL + ALPINE)
  await ui.add('items', 'N')
  await page.getByLabel('Count').fill('7')
  await page.getByRole('checkbox').check()
  await ui.click('Remove items', 'N')
  await ui.click('Undo items')
  await ui.click('duplicate items', 'N')
  await inList(page, 'list.add({ values: { count: 3 } })')
  await expect(page.locator('b')).toHaveText(['7 true', '7 true', '3 false'])
  expect([await sent(ui, 'count'), await sent(ui, 'colour')]).toEqual([['7', '7', '3'], Array(3).fill('red')])
})

test('a script that has changed the page first still keeps a choice, and its own later value', async ({
  site,
  ui,
  page,
}) => {
  await site.open(form({ rows, extra: size }), FULL + STIMULUS_TOM_SELECT)
  await inList(
    page,
    `const item = list.items[1]; item.querySelector('select').tomselect.setValue('L'); document.body.append('busy')
    list.move(item, 0); item.querySelector('input').value = 'Later'`,
  )
  expect([await ui.submitted(), await sent(ui, 'size')]).toEqual([
    ['Later#2@2', 'A#1@1'],
    ['L', 'S'],
  ])
})

test('a custom element that resets its field when it connects is given the value again', async ({ site, ui, page }) => {
  const element = `<script>customElements.define('x-note', class extends HTMLElement {
    connectedCallback() { if (this.firstChild) this.firstChild.value = '' } })</script>`
  await site.open(
    form({ rows, extra: (field) => `<x-note><input aria-label="Note" ${field('note')}></x-note>` }),
    FULL + element,
  )
  await page.getByLabel('Note').last().fill('kept')
  await ui.click('up items', 'B')
  expect(await sent(ui, 'note')).toEqual(['kept', ''])
})

test("a hidden field that the page's observer computes after a move stays computed", async ({ site, ui, page }) => {
  await site.open(form({ rows }))
  await page.evaluate(() => {
    const number = () => {
      for (const [i, field] of document.querySelectorAll('[name$="[position]"]').entries()) field.value = 10 + i
    }
    new MutationObserver(number).observe(document.forms[0], { childList: true, subtree: true })
  })
  await ui.click('up items', 'B')
  expect(await ui.submitted()).toEqual(['B#2@10', 'A#1@11'])
})

test('a removed row with an editor in a frame sends nothing, and comes back alive', async ({ site, ui, page }) => {
  await site.open(form({ extra: (field) => `<textarea ${field('body')}></textarea>` }), CORE + TINYMCE)
  await ui.add('items', 'N')
  await page.evaluate(() => attachEditor(document))
  const editor = page.frameLocator('iframe').locator('body')
  await editor.pressSequentially('one')
  await ui.click('Remove items', 'N')
  await expect(page.locator('[data-row]')).toBeHidden()
  expect(await ui.submitted()).toEqual([])
  await ui.click('Undo items')
  await editor.press('End')
  await editor.pressSequentially(' two')
  await page.evaluate(() => tinymce.triggerSave())
  expect(await sent(ui, 'body')).toEqual(['<p>one two</p>'])
})

test('htmx attributes work in a new row and in a copy', async ({ site, ui, page }) => {
  site.routes['/price'] = '12'
  const extra = () => '<button type="button" hx-get="/price">Price</button>'
  await site.open(form({ extra }), FULL + HTMX)
  await ui.add('items', 'N')
  await ui.click('duplicate items', 'N')
  await ui.settled()
  for (const button of await page.locator('[hx-get]').all()) await button.click()
  await expect(page.locator('[hx-get]')).toHaveText(['12', '12'])
})

for (const name of ['native', 'cocoon']) {
  test(`editors from a ${name} template with a fixed id write to their own rows`, async ({ site, ui, page }) => {
    const extra = ({ prefix }) =>
      `<input type="hidden" id="fixed" name="${prefix}[body]"><trix-editor input="fixed"></trix-editor>`
    await site.open(form({ extra }, DIALECTS[name]), FULL + TRIX)
    for (const title of 'ABC') await ui.add('items', title)
    for (const [i, editor] of (await page.locator('trix-editor').all()).entries())
      await editor.pressSequentially(`${i}`)
    await expect.poll(() => sent(ui, 'body')).toEqual([0, 1, 2].map((it) => `<div>${it}</div>`))
  })
}

/** An unknown widget that resets its select wherever it arrives, and keeps its own copy of the choice. */
const FRESH_SELECT = `<script>customElements.define('x-select', class extends HTMLElement {
  constructor() { super(); this.addEventListener('change', ({ target }) => { this.dataset.choice = target.value }) }
  connectedCallback() { if (this.firstChild) { this.firstChild.selectedIndex = 0; this.dataset.choice = 'North' } } })</script>`
const CITIES = `<script>addEventListener('change', ({ target }) => {
  if (!target.matches('.region')) return
  const row = target.closest('[data-row]')
  row.querySelector('.city').replaceChildren(...['', 'C', 'D'].map((it) => new Option(it)))
  row.querySelector('.city').disabled = false
  row.querySelector('.price').value = 'list price'
})</script>`
const address = (wrap) => (field) =>
  `${wrap(`<select class="region" ${field('region')}><option selected>North<option>South</select>`)}
  <select class="city" disabled ${field('city')}><option>A<option>B</select><input class="price" ${field('price')}>`

for (const [kind, wrap, head] of [
  ['an unknown widget', (select) => `<x-select>${select}</x-select>`, FRESH_SELECT],
  ['Tom Select', (select) => select.replace('class', 'data-controller="select" class'), STIMULUS_TOM_SELECT],
]) {
  test(`under ${kind}, a move, an undo and a copy cost no price and no dependent choice`, async ({
    site,
    ui,
    page,
  }) => {
    await site.open(form({ rows: saved('A'), extra: address(wrap) }), FULL + head + CITIES)
    await ui.add('items', 'N')
    const row = await ui.row('N')
    await row.locator('select.region').evaluate((it) => it.tomselect?.setValue('South'))
    await row.locator('select.region').selectOption('South', { force: true })
    await row.locator('.city').selectOption('D')
    await row.locator('.price').fill('typed')
    for (const text of ['up items', 'Remove items']) await ui.click(text, 'N')
    await ui.click('Undo items')
    await ui.click('duplicate items', 'N')
    await frames(page)
    expect([await sent(ui, 'region'), await sent(ui, 'city'), await sent(ui, 'price')]).toEqual([
      ['South', 'South', 'North'],
      ['D', 'D'],
      ['typed', 'typed', ''],
    ])
    await expect(page.locator('.city').nth(1).locator('option')).toHaveText(['', 'C', 'D'])
    const shown = await page
      .locator('x-select, .ts-control .item')
      .evaluateAll((all) => all.map((it) => it.dataset.choice ?? it.textContent))
    expect(shown.slice(0, 2)).toEqual(['South', 'South'])
  })
}

test('a copy does not offer twice the options that the page adds to each new row', async ({ site, ui, page }) => {
  const fill = `<script>addEventListener('cocooned:after-insert', ({ detail }) =>
    detail.node.querySelector('select').append(new Option('S'), new Option('L')))</script>`
  await site.open(form({ extra: (field) => `<select ${field('size')}></select>` }), FULL + fill)
  await ui.add('items', 'N')
  await page.getByRole('combobox').selectOption('L')
  await ui.click('duplicate items', 'N')
  await expect(page.locator('option')).toHaveText(['S', 'L', 'S', 'L'])
  expect(await sent(ui, 'size')).toEqual(['L', 'L'])
})

test("numbers that the page's observer writes stand, also when one returns to its default", async ({
  site,
  ui,
  page,
}) => {
  let line = 0
  await site.open(form({ rows, extra: (field) => `<input class="line" ${field('line')} value="${++line}">` }), FULL)
  await page.evaluate(() => {
    const number = () => {
      for (const [i, field] of document.querySelectorAll('.line').entries()) field.value = i + 1
    }
    new MutationObserver(number).observe(document.forms[0], { childList: true, subtree: true })
  })
  for (const text of ['up items', 'down items', 'duplicate items']) {
    await ui.click(text, 'B')
    expect(await sent(ui, 'line')).toEqual(text === 'duplicate items' ? ['1', '2', '3'] : ['1', '2'])
  }
})

test('a code that a widget makes for each row is not copied over', async ({ site, ui }) => {
  const element = `<script>let count = 0; customElements.define('x-code', class extends HTMLElement {
    connectedCallback() { this.firstChild.value = 'SKU' + ++count } })</script>`
  await site.open(form({ extra: (field) => `<x-code><input ${field('code')}></x-code>` }), FULL + element)
  await ui.add('items', 'N')
  await ui.click('duplicate items', 'N')
  expect(await sent(ui, 'code')).toEqual(['SKU1', 'SKU2'])
})

test('Alpine gets numbers, lists and choices as its x-model would make them, and no event', async ({
  site,
  ui,
  page,
}) => {
  const extra = ({
    prefix,
  }) => `<span x-data="{ n: 1, tags: [], size: 'S', sizes: [], isOn: false }" @change="changes++">
    <input x-model.number="n" name="${prefix}[n]"><input type="checkbox" x-model="tags" name="${prefix}[tags][]" value="a">
    <input type="checkbox" x-model="tags" name="${prefix}[tags][]" value="b">
    <input type="radio" x-model="size" name="${prefix}[size]" value="S"><input type="radio" x-model="size" name="${prefix}[size]" value="L">
    <select multiple x-model="sizes" name="${prefix}[sizes][]"><option>S<option>L</select>
    <select x-model.boolean="isOn" name="${prefix}[on]"><option>false<option>true</select>
    <b x-text="JSON.stringify([n, tags, size, sizes, isOn])"></b></span>`
  await site.open(form({ extra }), `${FULL}<script>changes = 0</script>${ALPINE}`)
  await inList(page, `list.add({ values: { n: 2.5, tags: ['a', 'b'], size: 'L', sizes: ['L'], on: 'true' } })`)
  await expect(page.locator('b')).toHaveText('[2.5,["a","b"],"L",["L"],true]')
  expect([await sent(ui, 'size'), await page.evaluate('changes')]).toEqual([['L'], 0])
})

test('Alpine still ends a removed row that it has rendered nothing in', async ({ site, ui, page }) => {
  await site.open(form({ extra: () => `<i x-data="{ destroy() { document.title = 'ended' } }"></i>` }), FULL + ALPINE)
  await ui.add('items', 'N')
  await ui.click('Remove items', 'N')
  await expect(page).toHaveTitle('ended')
})

for (const hasTemplate of [true, false]) {
  test(`a copy has the fields under x-if and x-for once, ${hasTemplate ? 'with' : 'without'} a template`, async ({
    site,
    ui,
    page,
  }) => {
    const extra = ({ prefix }) => `<span x-data="{ isOther: false, tags: [] }">
      <input type="checkbox" x-model="isOther" name="${prefix}[other]"><u @click="tags.push('')">Tag</u>
      <template x-if="isOther"><input aria-label="Why" name="${prefix}[why]"></template>
      <template x-for="(tag, i) in tags"><input aria-label="Tag" x-model="tags[i]" name="${prefix}[tags][]"></template></span>`
    const html = form({ rows: saved('A'), extra })
    await site.open(hasTemplate ? html : html.replace(/<p><button.*<\/p>/s, ''), FULL + ALPINE)
    await page.getByRole('checkbox').check()
    await page.getByText('Tag').click()
    await page.getByLabel('Why').fill('because')
    await page.getByLabel('Tag').fill('red')
    await ui.click('duplicate items', 'A')
    await expect
      .poll(async () => [await sent(ui, 'why'), await sent(ui, 'tags')])
      .toEqual([
        ['because', 'because'],
        ['red', 'red'],
      ])
  })
}

for (const [how, script] of Object.entries({ 'a global': '', 'a module': 'delete window.Quill' })) {
  test(`a copy shows the text of a Quill that is ${how}, and that the page attaches blank`, async ({
    site,
    ui,
    page,
  }) => {
    const attach = `<script>{ const Editor = Quill; ${script}
      addEventListener('cocooned:after-insert', ({ detail: { node } }) => {
        const editor = new Editor(node.querySelector('.surface'))
        document.forms[0].addEventListener('submit', () => { node.querySelector('.body').value = editor.getText().trim() })
      }) }</script>`
    const extra = (field) => `<input type="hidden" class="body" ${field('body')}><div class="surface"></div>`
    await site.open(form({ extra }), FULL + library('quill/dist/quill.js') + attach)
    await ui.add('items', 'N')
    await page.locator('.ql-editor').pressSequentially('one')
    await ui.click('duplicate items', 'N')
    await expect(page.locator('.ql-editor')).toHaveText(['one', 'one'])
    await ui.click('Save')
    await expect.poll(() => site.posts.map((post) => valuesOf([...post], 'body'))).toEqual([['one', 'one']])
  })
}

test('after a renumbering, htmx asks for the new index, and what it has loaded once is not loaded again', async ({
  site,
  ui,
  page,
}) => {
  const asked = []
  page.on('request', (request) => asked.push(...(/price.*|note.*/.exec(request.url()) ?? [])))
  const extra = ({ prefix }) => {
    const [index] = /\w+(?=]$)/.exec(prefix)
    return `<button type="button" hx-get="/price?row=${index}">Price</button><i hx-get="/note?row=${index}" hx-trigger="revealed">.</i>`
  }
  await site.open(
    form({ rows: saved('A', 'B', 'C'), extra, options: { removal: 'omit', indices: 'sequential' } }),
    FULL + HTMX,
  )
  await expect.poll(() => asked.length).toBe(3)
  for (const _ of [1, 2]) await ui.click('up items', 'C')
  for (const title of 'CB') await ui.click('Price', title)
  await expect.poll(() => asked.slice(3)).toEqual(['price?row=0', 'price?row=2'])
})
