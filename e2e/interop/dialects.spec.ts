import { cocoon, DIALECTS, django } from '../../src/testing/dialects.js'
import { form, row, saved } from '../../src/testing/forms.js'
import { summarize } from '../../src/testing/submission.js'
import { CORE, FULL, JQUERY, library } from '../support/site.js'
import { expect, test } from '../support/test.js'

const options = { reorderable: true, limit: 3 }
const spec = { options, rows: saved('A', 'B'), child: { name: 'notes' }, extra: () => '<input type="email">' }
const PLUGINS = ['cocoon', 'nested-form', 'stimulus-components', 'django', 'duplicate']
const MODULES = `<script type="importmap">{"imports":{"cocooned-ts":"/dist/cocooned.js"}}</script>
  <script type="module">import Cocooned from 'cocooned-ts'
  ${PLUGINS.map((name, i) => `import p${i} from '/dist/${name}.js'; Cocooned.use(p${i})`).join('\n')}
  Cocooned.start()</script>`

for (const [name, dialect] of Object.entries(DIALECTS)) {
  for (const [loader, head] of Object.entries({ 'the full script': FULL, 'an import map': MODULES })) {
    test(`${name} markup works with ${loader}, and after a morph`, async ({ site, ui, page }) => {
      const turbo = `${library('@hotwired/turbo/dist/turbo.es2017-umd.js')}<meta name="turbo-refresh-method" content="morph">`
      await site.open(form(spec, dialect), head + turbo)
      await ui.click('Remove items', 'B')
      await ui.settled()
      await page.evaluate(() => Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>'))
      await expect(await ui.row('B')).toBeVisible()

      site.routes['/'] = { status: 204 }
      await ui.add('items', 'C')
      await ui.add('notes', 'c', 'C')
      await ui.add('notes', 'b', 'B')
      await ui.click('Add items')
      await page.locator('[type=email]').first().fill('half@')
      await ui.click('Remove items', 'A')
      await page.getByText('Save').dispatchEvent('click')
      const posted = () => site.posts.map((it) => summarize(it).map((line) => line.replace(/(\[\w)@1/, '$1@')))
      await expect.poll(posted).toEqual([['A#1!', 'B#2@1[b@]', 'C@2[c@]']])
    })
  }
}

for (const [name, head] of Object.entries({
  'after the core': CORE + FULL,
  'before the core': FULL + CORE,
  twice: FULL + FULL,
})) {
  test(`the full script works ${name}, with a jQuery that loads later`, async ({ site, ui }) => {
    await site.open(`${form({}, cocoon)}${JQUERY}<script>$('.items').cocooned({ limit: 1 })</script>`, head)
    await ui.add('items', 'A')
    await ui.click('Add items')
    expect(await ui.submitted()).toEqual(['A@'])
  })
}

test("Cocoon's remove-timeout keeps the row in view, while the data is already right", async ({ site, ui }) => {
  const listener = `$('.items').on('cocoon:before-remove', function () { $(this).data('remove-timeout', 1500) })`
  await site.open(`${form({ rows: saved('A') }, cocoon)}<script>${listener}</script>`, JQUERY + FULL)
  await ui.click('Remove items', 'A')
  expect(await ui.submitted()).toEqual(['A#1!'])
  const item = await ui.row('A')
  expect(await item.evaluate((it) => it.getAnimations().map(({ effect }) => effect.getTiming().duration))).toEqual([
    1500,
  ])
  await expect(item).toBeHidden()
})

test("a script in a Cocoon template runs, with its row's ids", async ({ site, ui }) => {
  const extra = ({ id }) => `<script>document.querySelector('#${id}_title').value += 'set'</script>`
  await site.open(form({ child: { name: 'notes', extra }, extra }, cocoon), FULL)
  await ui.click('Add items')
  await ui.click('Add notes', 'set')
  expect(await ui.submitted()).toEqual(['set@[set@]'])
})

test('a Django row keeps its radio button when the row before it leaves and comes back', async ({ site, ui, page }) => {
  await site.open(form({ extra: (field) => `<input type="radio" checked ${field('pick')}>` }, django), FULL)
  await ui.add('items', 'A')
  await ui.add('items', 'B')
  await ui.click('Remove items', 'A')
  await ui.click('Undo items')
  await expect(page.locator('[type=radio]:checked')).toHaveCount(2)
})

test.describe('htmx', () => {
  const head = FULL + library('htmx.org/dist/htmx.js')
  const swap = (path, target, how) => `<button hx-get="${path}" hx-target="${target}" hx-swap="${how}">Swap</button>`

  test('swaps in a form', async ({ site, ui, page }) => {
    site.routes['/form'] = form({ ...spec, rows: [{ id: 5, title: 'S', destroy: '1' }] }, cocoon)
    await site.open(form(spec) + swap('/form', 'form', 'outerHTML'), head)
    await ui.click('Swap')
    await expect(page.locator('.nested-fields')).toHaveAttribute('data-cocooned-removed')
    await ui.add('items', 'C')
    await ui.add('notes', 'c', 'C')
    expect(await ui.submitted()).toEqual(['S#5!', 'C@1[c@]'])
  })

  test('swaps a single row', async ({ site, ui }) => {
    site.routes['/row'] = row(spec, { title: 'Fresh' }, 0)
    await site.open(form(spec) + swap('/row', '[data-row]', 'outerHTML'), head)
    await ui.click('down items', 'A')
    await ui.click('down items', 'B')
    await ui.click('Swap')
    await expect.poll(ui.submitted).toEqual(['Fresh#1@1', 'B#2@2'])
    await ui.add('notes', 'f', 'Fresh')
    await ui.click('down items', 'Fresh')
    expect(await ui.submitted()).toEqual(['B#2@1', 'Fresh#1@2[f@]'])
  })
})
