import { form, saved } from '../src/testing/forms.js'
import { CORE, documentOf } from './support/site.js'
import { expect, test } from './support/test.js'
import { TURBO } from './support/widgets.js'

const LISTEN = `window.seen = []; document.addEventListener('cocooned:ready', ({ target, detail }) =>
  seen.push(target === detail.cocooned.container && detail.cocooned.items.length))`
const IMPORT = `import Cocooned from '/dist/cocooned.js'; Cocooned.start();`
const module = (code) => `<script type="module">${code}</script>`
const HTML = form({ rows: saved('A', 'B'), options: { startWith: 3 } })
const seen = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(window.seen))))

for (const [name, [head, body]] of Object.entries({
  'a script tag, and a listener at the end of the page': [CORE, `<script>${LISTEN}</script>`],
  'a script tag, and a listener in a module': [CORE + module(LISTEN), ''],
  'a script tag at the end of the page': ['', `${CORE}<script>${LISTEN}</script>`],
  'a script tag, and a listener that waits for the page': [
    `${CORE}<script>document.addEventListener('DOMContentLoaded', () => { ${LISTEN} })</script>`,
    '',
  ],
  'a deferred script': [CORE.replace('src', 'defer src') + module(LISTEN), ''],
  'a module that listens after the start': [module(IMPORT + LISTEN), ''],
  'two modules': [module(IMPORT) + module(LISTEN), ''],
})) {
  test(`with ${name}, ready comes once, with all rows`, async ({ site, page, ui }) => {
    await site.open(HTML + body, head)
    await ui.click('Add items')
    expect(await seen(page)).toEqual([3])
  })
}

test('a list that starts while an image is still loading does not wait for it', async ({ site, page }) => {
  await page.route('**/slow.png', () => {})
  site.routes['/'] = documentOf(`${HTML}<img src="/slow.png">`, '')
  await page.goto(site.url, { waitUntil: 'domcontentloaded' })
  await page.addScriptTag({ type: 'module', content: IMPORT + LISTEN })
  await expect.poll(() => seen(page)).toEqual([3])
})

test('a list in a new row, and one that was started off the page, are ready when they arrive', async ({
  site,
  page,
  ui,
}) => {
  await site.open(form({ child: { name: 'notes', options: { startWith: 2 } } }), `${CORE}<script>${LISTEN}</script>`)
  await ui.click('Add items')
  await page.evaluate(async () => {
    const container = document.createElement('div')
    Cocooned.create(container)
    await new Promise((resolve) => setTimeout(resolve))
    document.body.append(container)
  })
  expect(await seen(page)).toEqual([0, 2, 0])
})

test('ready comes after a Turbo visit, a return and a morph', async ({ site, page }) => {
  // A prefetched page would stand in for the one that the morph asks for.
  const head = `${TURBO}${CORE}<meta name="turbo-prefetch" content="false"><meta name="turbo-refresh-method" content="morph"><script>${LISTEN}</script>`
  const serve = (...titles) => {
    site.routes['/form'] = documentOf(form({ rows: saved(...titles) }), head)
  }
  serve('A')
  await site.open('<a href="/form">Edit</a>', head)
  await page.getByText('Edit').click()
  await expect.poll(() => seen(page)).toEqual([1])
  await page.goBack()
  await expect(page.getByText('Edit')).toBeVisible()
  await page.goForward()
  await expect.poll(() => seen(page)).toEqual([1, 1])
  serve('A', 'B')
  await page.waitForFunction(() => !Turbo.navigator.currentVisit)
  await page.evaluate(() => Turbo.session.refresh(location.href))
  await expect.poll(() => seen(page)).toEqual([1, 1, 2])
})
