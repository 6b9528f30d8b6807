import { readFileSync } from 'node:fs'
import { parseParams } from '../../src/server/index.js'
import { form } from '../../src/testing/forms.js'
import { examples } from '../support/docs.js'
import { sent } from '../support/pasting.js'
import { FULL, library } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { ALPINE } from '../support/widgets.js'
import { WIDGETS } from './widgets/catalogue.js'

/** The two ways in which pages attach a widget. Stimulus ends and starts it whenever its row moves. */
const WAYS = {
  'from a listener': `const attachIn = (scope) => scope.querySelectorAll('[data-widget]').forEach((it) => attach(it))
    attachIn(document)
    addEventListener('cocooned:after-insert', ({ detail }) => attachIn(detail.node))`,
  'from Stimulus': `Stimulus.Application.start().register('widget', class extends Stimulus.Controller {
    connect() { this.end = attach(this.element) }
    disconnect() { this.end() } })`,
}

/** The page fills in a list price whenever it hears that the widget's field was edited. */
const HANDLER = `for (const type of ['input', 'change']) addEventListener(type, ({ target }) => {
  if (target.getAttribute('name')?.endsWith('[v]')) target.closest('[data-cocooned-item]').querySelector('.price').value = 'list price'
})`

function pageOf({ markup, attach, values, stored = String }, way) {
  const row = (index, title = '', value = '') => {
    const name = (key) => `name="list[items_attributes][${index}][${key}]" id="item_${index}_${key}"`
    const triggers = ['up', 'remove', 'duplicate'].map(
      (it) => `<button type="button" data-cocooned-trigger="${it}">${it}</button>`,
    )
    return `<div data-cocooned-item><input class="title" ${name('title')} value="${title}">
      <input class="price" ${name('price')} value="${title && 'saved'}">${triggers.join('')}
      <div>${markup(name('v'), value).replace('data-widget', '$& data-controller="widget"')}</div></div>`
  }
  return `<form method="post" action="/save"><div data-cocooned-options='{"animate": false}'>
    <button type="button" data-cocooned-trigger="undo">undo</button> <button>Save</button>
    ${row(0, 'A', stored(values[0]))}${row(1, 'B', stored(values[1]))}<template data-name="row">${row('new_items')}</template>
    <button type="button" data-cocooned-trigger="add" data-template="row" data-association="items">add</button></div></form>
    <script>${HANDLER}; ${attach ? `const attach = ${attach}; ${WAYS[way]}` : ''}</script>`
}

/** Each takes its steps, and returns the rows that should then be shown and sent: a title, a value's number and a price. */
const A = ['A', 0, 'saved']
const B = ['B', 1, 'saved']
const ACTIONS = {
  async add({ press, edit }) {
    await press('add')
    await edit(2, 'N')
    return [A, B, ['N', 2, 'typed']]
  },

  async move({ press, edit }) {
    await edit(1, 'B')
    await press('up', 1)
    return [['B', 2, 'typed'], A]
  },

  async undo({ press, edit }) {
    await press('add')
    await edit(2, 'N')
    await press('remove', 2)
    await press('undo')
    return [A, B, ['N', 2, 'typed']]
  },

  async copy({ press, edit }) {
    await edit(1, 'B')
    await press('duplicate', 1)
    return [A, ['B', 2, 'typed'], ['B', 2, 'typed']]
  },

  async values({ page, widget: { values, stored = String, refusesValues } }) {
    const add = (values) => void Cocooned.getInstance(document.querySelector('[data-cocooned-options]')).add({ values })
    const adding = page.evaluate(add, { title: 'N', v: stored(values[2]), price: 'given' })
    await (refusesValues ? expect(adding).rejects.toThrow(refusesValues) : adding)
    return refusesValues ? [A, B] : [A, B, ['N', 2, 'given']]
  },
}

for (const [name, widget] of Object.entries(WIDGETS)) {
  const { head, attach, values, stored = String } = widget
  for (const way of attach ? Object.keys(WAYS) : ['by itself']) {
    for (const [action, act] of Object.entries(ACTIONS)) {
      test(`${name}, attached ${way}: ${action}`, async ({ site, page }) => {
        const files = typeof head === 'function' ? await head(site) : head
        await site.open(pageOf(widget, way), FULL + library('@hotwired/stimulus/dist/stimulus.umd.js') + files)
        const rows = page.locator('[data-cocooned-item]')
        const shown = async () => Promise.all((await rows.all()).map(async (row) => (await widget.shown(row)).trim()))
        await expect.poll(shown).toEqual(values.slice(0, 2))

        const expected = await act({
          page,
          widget,
          press: (it, row) => (row ? rows.nth(row) : page).locator(`[data-cocooned-trigger=${it}]`).click(),
          async edit(row, title) {
            await widget.edit(rows.nth(row), values[2])
            await rows.nth(row).locator('.title').fill(title)
            await rows.nth(row).locator('.price').fill('typed')
          },
        })
        await expect.poll(shown).toEqual(expected.map(([, value]) => values[value]))
        await page.getByText('Save').click()
        await expect
          .poll(() => site.posts.map((post) => parseParams(post).list.items_attributes))
          .toEqual([expected.map(([title, value, price]) => ({ title, v: stored(values[value]), price }))])
      })
    }
  }
}

test('the docs list these widgets, and those that refuse values', () => {
  const docs = readFileSync('docs/widgets.md', 'utf8')
  const [, listed] = /filled by `list\.add\({ values }\)`:\n(.*)\./.exec(docs)
  // "CKEditor 5, written on submit" is a second set-up of one widget.
  const tested = new Set(Object.keys(WIDGETS).map((name) => name.split(',')[0]))
  expect(listed.split(/, | and /)).toEqual([...tested])

  const [, exception] = /The exception is `values` for a field under (.*?)\./.exec(docs)
  expect([exception]).toEqual(Object.keys(WIDGETS).filter((name) => WIDGETS[name].refusesValues))
})

test("the docs' Alpine rating outlasts an undo", async ({ site, ui, page }) => {
  const [stars] = examples('docs/widgets.md', 'html', "A value that Alpine's buttons choose")
  await site.open(form({ extra: ({ prefix }) => stars.replace('lines[0]', prefix) }), FULL + ALPINE)
  await ui.add('items', 'N')
  await page.getByText('☆').nth(3).click()
  await ui.click('Remove items', 'N')
  await ui.click('Undo items')
  await expect(page.locator('[x-data] > button')).toHaveText([...'★★★★☆'])
  expect(await sent(ui, 'rating')).toEqual([['4']])
})
