import fc from 'fast-check'
import { runs, scenario } from '../src/testing/random/scenario.js'
import { summarize } from '../src/testing/submission.js'
import { playScenario, serveRandomPage } from './support/random.js'
import { expect, test } from './support/test.js'

test('under random use, with animation on and no waiting, the form holds what a plain model does', async ({
  site,
  page,
}) => {
  test.setTimeout(0)
  await page.goto(await serveRandomPage(site))
  const check = async (it) => {
    const { entries, expected } = await page.evaluate(playScenario, it)
    expect(summarize(entries)).toEqual(expected)
  }
  await fc.assert(fc.asyncProperty(scenario, check), runs(150))
})
