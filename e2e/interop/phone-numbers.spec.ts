import { form, saved } from '../../src/testing/forms.js'
import { sent } from '../support/pasting.js'
import { FULL, library } from '../support/site.js'
import { expect, test } from '../support/test.js'
import { controller } from '../support/widgets.js'

const hidden = `(name) => ({ phone: name.replace('shown', 'phone') })`
/** Each version's folder, its scripts, and its option for the hidden field that has the whole number. */
const VERSIONS = {
  18: ['iti18/build', ['intlTelInput', 'utils'], `hiddenInput: 'phone'`],
  23: ['iti23/build', ['intlTelInputWithUtils'], `hiddenInput: ${hidden}`],
  29: ['intl-tel-input/dist', ['intlTelInputWithUtils'], `hiddenInputs: ${hidden}`],
}

for (const [version, [folder, scripts, option]] of Object.entries(VERSIONS)) {
  const start = `window.latest = intlTelInput(scope.querySelector('[type=tel]'), { initialCountry: 'us', ${option} })`
  const WAYS = {
    'a listener': `<script>const attach = (scope) => { ${start} }
      document.querySelectorAll('[data-controller]').forEach(attach)
      addEventListener('cocooned:after-insert', ({ detail }) => attach(detail.node))</script>`,
    'a controller': controller(`connect() { const scope = this.element; this.iti = ${start} }
      disconnect() { this.iti.destroy() }`),
  }

  for (const [way, script] of Object.entries(WAYS)) {
    test(`intl-tel-input ${version} from ${way} keeps a number's country in a move, an undo and a copy`, async ({
      site,
      ui,
      page,
    }) => {
      const extra = (field) =>
        `<span data-controller="w"><input type="tel" ${field('shown')} value="+442079460102"></span>`
      const head = `${scripts.map((it) => library(`${folder}/js/${it}.js`)).join('')}
        <link rel="stylesheet" href="/node_modules/${folder}/css/intlTelInput.css">`
      await page.route(/\.(webp|png)/, (route) => route.fulfill())
      await site.open(form({ rows: saved('A'), extra }) + script, FULL + head)
      await ui.add('items', 'N')
      await page.evaluate(() => (latest.setCountry ?? latest.setSelectedCountry).call(latest, 'fr'))
      await page.locator('[type=tel]').last().fill('612345678')
      for (const text of ['up items', 'Remove items']) await ui.click(text, 'N')
      await ui.click('Undo items')
      await ui.click('duplicate items', 'N')
      await ui.click('Save')
      // Of two fields with one name, a server reads the last.
      const numbers = (post) =>
        Object.entries(Object.fromEntries(post)).flatMap(([name, it]) => (name.endsWith('[phone]') ? it : []))
      await expect.poll(() => site.posts.map(numbers)).toEqual([['+33612345678', '+33612345678', '+442079460102']])
    })
  }
}

test('intl-tel-input 18 leaves a copied number as it was typed', async ({ site, ui, page }) => {
  const head = ['intlTelInput', 'utils'].map((it) => library(`iti18/build/js/${it}.js`)).join('')
  await site.open(form({ rows: saved('A'), extra: (field) => `<input type="tel" ${field('phone')}>` }), FULL + head)
  await page.locator('[type=tel]').evaluate((field) => void intlTelInput(field, { preferredCountries: ['gb'] }))
  await page.locator('[type=tel]').fill('020 7946 0018')
  await ui.click('duplicate items', 'A')
  expect(await sent(ui, 'phone')).toEqual([['020 7946 0018', '020 7946 0018']])
})
