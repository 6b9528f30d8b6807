import { readFileSync } from 'node:fs'
import { test as base, expect } from '@playwright/test'
import fc from 'fast-check'
import { runs } from '../../src/testing/random/scenario.js'
import { startSite } from '../support/site.js'
import { ALL, DIFFERENCES, overlooking, REPLACED_HAS_ONE } from './differential/differences.js'
import { LIBRARIES, serveOriginals } from './differential/libraries.js'
import { run, withoutTimestamps } from './differential/run.js'
import { randomScenario, WRITTEN } from './differential/scenarios.js'

/** `compare` runs one scenario on the original and on ours, each in a page of its own. */
const test = base.extend({
  compare: [
    async ({ browser }, use) => {
      const site = await startSite()
      await serveOriginals(site)
      const pages = { original: await browser.newPage(), ours: await browser.newPage() }
      await use((scenario, except) =>
        Promise.all(
          Object.entries(pages).map(async ([side, page]) =>
            withoutTimestamps(overlooking(await run(page, site, scenario, side), except)),
          ),
        ),
      )
      site.close()
    },
    { scope: 'worker' },
  ],
})

for (const library of Object.keys(LIBRARIES)) {
  test.describe(`as with ${library}:`, () => {
    for (const [name, scenario] of Object.entries(WRITTEN[library])) {
      test(name, async ({ compare }) => {
        const [original, ours] = await compare({ library, ...scenario })
        expect(original.flatMap((state) => state.errors)).toEqual([])
        expect(ours).toEqual(original)
      })
    }

    test('Rails reads the same from a has_one that was replaced', async ({ compare }) => {
      const lastOfEachName = (states) =>
        Object.fromEntries(
          states
            .at(-1)
            .submitted.split('\n')
            .map((it) => it.split('=')),
        )
      const [original, ours] = (await compare({ library, ...REPLACED_HAS_ONE })).map(lastOfEachName)
      expect(original).toMatchObject({ 'list[items_attributes][id]': '1', 'list[items_attributes][title]': '' })
      expect(ours).toEqual(original)
    })

    test('random markup, listeners and actions', async ({ compare }) => {
      test.setTimeout(0)
      const check = async (scenario) => {
        const [original, ours] = await compare(scenario)
        expect(ours).toEqual(original)
      }
      await fc.assert(fc.asyncProperty(randomScenario(library), check), {
        ...runs(20),
        endOnFailure: true,
        includeErrorInReport: true,
      })
    })
  })
}

for (const difference of ALL) {
  test(`a real difference: ${difference.text}`, async ({ compare }) => {
    const [original, ours] = await compare(difference.example, difference)
    expect(original.flatMap((state) => state.errors)).toEqual([])
    expect(ours).not.toEqual(original)
  })
}

test('the migration guide states the same differences', () => {
  const guide = readFileSync('docs/migration.md', 'utf8').replaceAll('\n  ', ' ')
  const stated = Object.keys(DIFFERENCES).map((heading) =>
    guide
      .split(`### ${heading}\n`)[1]
      .split('\n#')[0]
      .match(/(?<=^- ).*/gm),
  )
  expect(stated).toEqual(Object.values(DIFFERENCES).map((group) => group.map(({ text }) => text)))
})
