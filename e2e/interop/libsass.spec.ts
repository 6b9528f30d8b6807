// A Sprockets app compresses all its styles with libsass, which refuses some modern CSS and rewrites other.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from '../support/test.js'

const BOOTSTRAP = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">'
const NOTICE = `<ul><li><label>Column <select><option>Title</select></label></ul>
  <button type="button">Undo</button><details open><summary>More</summary></details>`
// The two notices are so wide that a select gets its full width in one, and only a share in the other.
const STATES = `<div data-cocooned-container>
    <button type="button" data-cocooned-trigger="drag">Held</button>
    <button type="button" data-cocooned-trigger="drag">Move</button>
    <button type="button" data-cocooned-trigger="add" aria-disabled="true">Add</button>
    <a class="add_fields" aria-disabled="true">Add</a>
    <p class="sortable-ghost">Gap</p><p data-cocooned-ghost>Picture</p>
    <p data-cocooned-removed><input value="Removed" data-cocooned-imposed="inert"></p>
  </div>
  <div data-cocooned-paste-report>${NOTICE}<select></select></div>
  <div data-cocooned-paste-error style="width: 15rem">${NOTICE}</div>`

function computedStyles(elements) {
  return elements.map((element) => {
    const style = getComputedStyle(element)
    return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]))
  })
}

function unusedSelectors({ sheet }) {
  const selectors = ({ cssRules }) => [...cssRules].flatMap((rule) => rule.selectorText ?? selectors(rule))
  return selectors(sheet).filter((selector) => !document.querySelector(selector))
}

for (const [name, head] of Object.entries({ 'a plain page': '', Bootstrap: BOOTSTRAP })) {
  test(`on ${name}, the style sheet does the same after libsass has compressed it`, async ({ site, page }) => {
    const original = readFileSync('dist/cocooned.css', 'utf8')
    const compressed = execFileSync('sassc', ['--stdin', '--style', 'compressed'], { input: original })
    const stylesWith = async (css) => {
      await site.open(STATES, `${head}<style>${css}</style>`)
      await page.getByText('Held').hover()
      await page.mouse.down()
      await expect(page.getByText('Held')).toHaveCSS('cursor', 'grabbing')
      expect(await page.locator('style').evaluate(unusedSelectors)).toEqual([])
      const styles = await page.locator('body *').evaluateAll(computedStyles)
      await page.mouse.up()
      return styles
    }
    expect(await stylesWith(compressed)).toEqual(await stylesWith(original))
  })
}
