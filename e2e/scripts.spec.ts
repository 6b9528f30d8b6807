import { readFileSync } from 'node:fs'
import { DIALECTS as NAMES } from '../scripts/targets.js'
import { cocoon, django, nestedForm, stimulusComponents } from '../src/testing/dialects.js'
import { form, quote, saved } from '../src/testing/forms.js'
import { bottomOf, drag } from './support/dragging.js'
import { CORE, documentOf, FULL } from './support/site.js'
import { expect, test } from './support/test.js'

const script = (name) => `<script src="/dist/cocooned.${name}.min.js"></script>`
const rows = saved('A')
const entry = (key, title = '') =>
  `<div data-row><input name="list[items][${key}][title]" value="${title}"><button data-cocooned-trigger="remove">Remove items</button></div>`

const PAGES = {
  cocoon: form({ rows }, cocoon),
  'nested-form': form({ rows }, nestedForm),
  'stimulus-components': form({ rows }, stimulusComponents),
  django: form({ rows }, django),
  symfony: `<form><div data-prototype=${quote(entry('__name__'))}>${entry(0, 'A')}</div><button data-cocooned-trigger="add">Add items</button></form>`,
}

for (const name of NAMES.filter((it) => it !== 'aspnet')) {
  test(`the script for ${name} is enough for its markup`, async ({ site, ui, page }) => {
    await site.open(PAGES[name], script(name))
    await ui.add('items', 'B')
    await ui.click('Remove items', 'A')
    await expect(page.locator('[data-row]:visible')).toHaveCount(1)
    if (name === 'symfony')
      expect(await ui.entries()).toEqual([[expect.stringMatching(/^list\[items]\[\d{13}]\[title]$/), 'B']])
    else expect(await ui.submitted()).toEqual(['A#1!', 'B@'])
  })
}

for (const [name, head] of Object.entries({
  'another dialect': script('django') + script('cocoon'),
  'another dialect, before it': script('cocoon') + script('django'),
  itself: script('cocoon') + script('cocoon'),
  'the core': CORE + script('cocoon') + CORE,
  'the full script': script('cocoon') + FULL + script('cocoon'),
})) {
  test(`a dialect's script beside ${name} acts once for a click`, async ({ site, ui }) => {
    await site.open(PAGES.cocoon, head)
    await ui.add('items', 'B')
    await ui.click('Remove items', 'A')
    expect(await ui.submitted()).toEqual(['A#1!', 'B@'])
  })
}

const dotted = (
  key,
  id = 0,
  title = '',
) => `<p data-cocooned-item><input type="hidden" name="Items[${key}].Id" value="${id}">
  <input name="Items[${key}].Title" value="${title}"><input type="hidden" name="Items[${key}].Gone" value="False">
  <button data-cocooned-trigger="remove">Remove</button><button data-cocooned-trigger="duplicate">Copy</button></p>`
const DOTTED = `<form><div data-cocooned-options='{"destroyField": "Gone"}'>${dotted(0, 7, 'A')}
  <template data-name="t">${dotted('NEW')}</template>
  <button data-cocooned-trigger="add" data-template="t" data-placeholder="NEW">Add</button></div></form>`
const ASPNET = script('aspnet')

for (const [name, scripts] of Object.entries({
  alone: ASPNET,
  'after the core and a dialect': CORE + script('cocoon') + ASPNET,
  'before the full script': ASPNET + FULL,
  'after the full script': FULL + ASPNET,
  'on both sides of the full script': ASPNET + FULL + ASPNET,
})) {
  for (const place of ['head', 'body']) {
    test(`the script for aspnet works ${name}, in the ${place}`, async ({ site, page, ui }) => {
      await (place === 'head' ? site.open(DOTTED, scripts) : site.open(DOTTED + scripts, ''))
      await ui.click(scripts.includes(FULL) ? 'Copy' : 'Add')
      await page.locator('[name$=Title]').last().fill('B')
      await page.getByText('Remove').first().click()
      expect((await ui.entries()).map((entry) => entry.join('='))).toEqual([
        ...['Items[0].Id=7', 'Items[0].Title=A', 'Items[0].Gone=True'],
        ...['Items[1].Id=0', 'Items[1].Title=B', 'Items[1].Gone=False'],
      ])
    })
  }
}

test("the full script leaves ASP.NET's conventions off", async ({ site, page, ui }) => {
  await site.open(DOTTED.replaceAll('False', 'false'), FULL)
  await ui.click('Add')
  await expect(page.locator('[name$=Title]').last()).toHaveAttribute('name', /^Items\[\d{13}]/)
})

test('the minified modules work from an import map', async ({ site, ui }) => {
  const imports = { 'cocooned-ts': '/dist/min/cocooned.js', 'cocooned-ts/cocoon': '/dist/min/cocoon.js' }
  const code = `import Cocooned from 'cocooned-ts'; import cocoon from 'cocooned-ts/cocoon'; Cocooned.use(cocoon); Cocooned.start()`
  await site.open(
    PAGES.cocoon,
    `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module">${code}</script>`,
  )
  await ui.add('items', 'B')
  expect(await ui.submitted()).toEqual(['A#1@1', 'B@'])
})

test('a trigger whose plugin is not loaded says so, and other triggers say nothing', async ({ site, browser }) => {
  const page = await browser.newPage()
  const logged = []
  page.on('console', (message) => logged.push(/needs the (\w+) plugin/.exec(message.text())?.[1]))
  const extra = () => '<button type="button" data-cocooned-trigger="archive">archive items</button>'
  for (const head of [FULL, CORE]) {
    site.routes['/'] = documentOf(form({ rows, extra }), head)
    await page.goto(site.url)
    for (const action of ['archive', 'drag', 'duplicate']) await page.getByText(`${action} items`).first().click()
  }
  await expect.poll(() => logged).toEqual(['drag', 'duplicate'])
  await page.close()
})

test('the minified core has the same exports, tools and methods as the plain one', async () => {
  const namesIn = async (path) => {
    const core = await import(path)
    const exported = [core, core.toolkit, core.Cocooned.prototype, core.toolkit.Path.prototype]
    return exported.map((it) => Object.getOwnPropertyNames(it).sort())
  }
  expect(await namesIn('../dist/min/cocooned.js')).toEqual(await namesIn('../dist/cocooned.js'))
})

const GERMAN = '<script src="/dist/locales/de.min.js"></script>'
const pinned = (imports, code) =>
  `<script type="importmap">${JSON.stringify({ imports: { 'cocooned-ts': '/dist/min/cocooned.js', ...imports } })}</script>
  <script type="module">import Cocooned from 'cocooned-ts'; ${code}; Cocooned.start()</script>`

for (const [name, head] of Object.entries({
  'after the core': CORE + GERMAN,
  'before the core': GERMAN + CORE,
  'between the core and the full script': CORE + GERMAN + FULL,
  'once the page is there': CORE + GERMAN.replace('src', 'defer src'),
  'as an import': pinned({ de: '/dist/min/locales/de.js' }, "import de from 'de'; Cocooned.use(de)"),
})) {
  test(`a language that is loaded ${name} serves its own lists`, async ({ site, page }) => {
    const html = form({ rows }).replace('value="A"', '$& data-cocooned-label')
    await site.open(`<div lang="de">${html}</div>${html}`, head)
    const buttons = page.locator('[data-cocooned-trigger=up]')
    await expect(buttons.first()).toHaveAccessibleName('A: up items')
    await expect(buttons.last()).toHaveAccessibleName('up items A')
  })
}

test('the drag plugin works from an import map, with the SortableJS that is shipped', async ({ site, page, ui }) => {
  const imports = { drag: '/dist/min/drag.js', sortablejs: '/dist/min/sortablejs.js' }
  await site.open(form({ rows: saved('A', 'B') }), pinned(imports, "import drag from 'drag'; Cocooned.use(drag)"))
  await drag(page, await ui.trigger('drag items', 'A'), await bottomOf(await ui.row('B')))
  await expect.poll(ui.submitted).toEqual(['B#2@2', 'A#1@1'])
  expect(readFileSync('dist/min/sortablejs.LICENSE.txt', 'utf8')).toContain('Permission is hereby granted')
})

test('the full script adds only its two functions to the class', async ({ site, page }) => {
  await site.open('', '<script src="/dist/cocooned.full.min.js"></script>')
  expect(await page.evaluate('Object.keys(Cocooned)')).toEqual(['duplicateItem', 'readTable'])
})
