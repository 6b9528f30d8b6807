import fc from 'fast-check'
import { scenario, shapedScenario } from '../../src/testing/random/scenario.js'
import { summarize } from '../../src/testing/submission.js'
import { bundle } from './bundle.js'
import { documentOf, FULL } from './site.js'
import { expect, test } from './test.js'

/** Serves a page with the full script, in which `playScenario` works. Returns its address. */
export async function serveRandomPage(site) {
  const body = await bundle('src/testing/random/play.ts', 'random')
  site.routes['/random.js'] = { headers: { 'content-type': 'text/javascript; charset=utf-8' }, body }
  site.routes['/random'] = documentOf('', `${FULL}<script src="/random.js"></script>`)
  return `${site.url}/random`
}

/** Runs in the page. */
export const playScenario = (scenario) => random.play(scenario, Cocooned)

export function testRandomUse(settings) {
  for (const [name, arbitrary] of Object.entries({
    'every dialect': scenario,
    'every shape of row and convention': shapedScenario,
  })) {
    test(`under random use of ${name}, with animation on, the form holds what a plain model does`, async ({
      site,
      page,
      errors,
    }) => {
      test.setTimeout(0)
      await page.goto(await serveRandomPage(site))
      const check = async (it) => {
        const { entries, expected } = await page.evaluate(playScenario, it)
        expect(summarize(entries)).toEqual(expected)
      }
      await fc.assert(fc.asyncProperty(arbitrary, check), settings)
      // Each level gets its indices by chance, so some forms have timestamps inside a sequence.
      errors.splice(0, errors.length, ...errors.filter((it) => !it.includes('timestamps inside a sequential list')))
    })
  }
}
