import { expect, test } from '@playwright/test'
import fc from 'fast-check'
import { form, saved } from '../../src/testing/forms.js'
import { runs, scenario } from '../../src/testing/random/scenario.js'
import { summarize } from '../../src/testing/submission.js'
import { playScenario, serveRandomPage } from '../support/random.js'
import { CORE, documentOf, FULL, startSite } from '../support/site.js'
import { firefox, webkit } from './engines.js'

const options = { reorderable: true, limit: 3 }
const constrained = (field) => `<input type="email" value="half@" ${field('email')}>
  <select required ${field('size')}><option value=""></select><input type="checkbox" required ${field('box')}>
  <input type="radio" required ${field('pick')}><input type="file" required ${field('file')}><textarea required></textarea>`

for (const launch of [firefox, webkit]) {
  test.describe(launch.name, () => {
    test.describe.configure({ mode: 'default' })
    const the = {}
    test.beforeAll(async () => {
      the.site = await startSite()
      the.browser = await launch()
    })
    test.afterAll(async () => {
      the.site.close()
      await the.browser?.close()
    })

    const open = async (body, head) => {
      the.site.posts.length = 0
      the.site.routes['/'] = (posted) => (posted ? 'Saved' : documentOf(body, head))
      await the.browser.goto(the.site.url)
    }
    /** Clicks a trigger of the list's nth row, or of the list itself. */
    const click = async (action, row) => {
      await expect.poll(() => the.browser.evaluate(() => document.getAnimations().length)).toBe(0)
      const scope = row ? `form > div > [data-row]:nth-of-type(${row})` : 'form > div'
      await the.browser.click(
        `${scope} > [data-cocooned-trigger=${action}], ${scope} > p > [data-cocooned-trigger=${action}]`,
      )
    }
    const expectPost = (rows) => expect.poll(() => the.site.posts.map(summarize)).toEqual([rows])

    for (const [name, head] of Object.entries({ core: CORE, full: FULL })) {
      test(`the ${name} script adds, moves and removes, focus follows, and Enter saves`, async () => {
        await open(form({ options, rows: saved('A', 'B') }), head)
        await click('down', 1)
        await the.browser.type('\n')
        await click('remove', 1)
        await click('add')
        await the.browser.type('C')
        await click('up', 3)
        await click('add')
        await the.browser.type('D\n')
        await expectPost(['B#2!', 'C@1', 'A#1@2', 'D@3'])
      })
    }

    test('a removed row blocks no submit, and gets its constraints back', async () => {
      const invalidFields = () => document.querySelectorAll('[data-row] :invalid').length
      await open(form({ extra: constrained, rows: saved('A') }), CORE)
      await click('remove', 1)
      await click('undo')
      expect(await the.browser.evaluate(invalidFields)).toBe(6)
      await click('remove', 1)
      await the.browser.click('[name="list[name]"]')
      await the.browser.type('\n')
      await expectPost(['A#1!'])
    })

    test("Back never gives a record another's text", async () => {
      // An unload listener keeps the page out of the back/forward cache, or else it comes back as it was left.
      const head = `${CORE}<script>addEventListener('unload', () => {})</script>`
      await open(
        form({ options: { removal: 'omit', indices: 'sequential' }, key: 'inside', rows: saved('A', 'B') }),
        head,
      )
      await the.browser.click('[name$="[1][title]"]')
      await the.browser.type('2')
      await click('remove', 1)
      await expect.poll(() => the.browser.evaluate(() => document.getAnimations().length)).toBe(0)
      the.site.routes['/away'] = documentOf('', '')
      await the.browser.goto(`${the.site.url}/away`)
      await the.browser.back()
      const rows = summarize(await the.browser.evaluate(() => [...new FormData(document.forms[0])])).join(' ')
      expect(rows).toMatch(/^(A#1@1 )?2?B2?#2@2$/)
    })

    test('under random use, every dialect holds what a plain model does', async () => {
      test.setTimeout(0)
      await the.browser.goto(await serveRandomPage(the.site))
      const check = async (it) => {
        const { entries, expected } = await the.browser.evaluate(playScenario, it)
        expect(summarize(entries)).toEqual(expected)
      }
      await fc.assert(fc.asyncProperty(scenario, check), runs(40))
    })
  })
}
