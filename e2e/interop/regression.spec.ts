import { expect, test } from '@playwright/test'
import fc from 'fast-check'
import { runs } from '../../src/testing/random/scenario.js'
import { LAST_RELEASE, releaseOf } from '../support/releases.js'
import { startSite } from '../support/site.js'
import { firstDifference, HARM } from './regression/corrections.js'
import { randomPage, widgetPage } from './regression/pages.js'
import { play } from './regression/play.js'

// One after the other, so that each release is built once.
test.describe.configure({ mode: 'default', timeout: 0 })

/** Plays each page on two builds, and returns the first difference of each that has one. */
async function differences(browser, pages, ...dists) {
  const site = await startSite()
  const tabs = await Promise.all(dists.map(() => browser.newPage()))
  const found = []
  for (const page of pages) {
    const [release, build] = await Promise.all(dists.map((dist, i) => play(tabs[i], site, page, dist)))
    const difference = firstDifference(page, release, build)
    if (difference) found.push({ ...difference, page, release: release[difference.at], build: build[difference.at] })
  }
  await Promise.all(tabs.map((tab) => tab.close()))
  site.close()
  return found
}

test('a page that worked with the last release does the same, but for the listed corrections', async ({ browser }) => {
  const pages = [...fc.sample(randomPage, runs(300)), ...fc.sample(widgetPage, runs(120))]
  const found = await differences(browser, pages, releaseOf(LAST_RELEASE), '/dist')
  for (const { page, at, release, build, corrected, caused } of found) {
    if (corrected.length === 0 || caused.length > 0) {
      expect.soft(build, `step ${at} of ${JSON.stringify(page)}`).toEqual(release)
    }
  }
})

for (const [before, release, pages] of [
  ['0.2.0', '0.3.0', fc.sample(randomPage, { numRuns: 300, seed: 1 })],
  ['0.3.0', '0.4.0', fc.sample(widgetPage, { numRuns: 120, seed: 1 })],
]) {
  test(`the same comparison finds each kind of harm that ${release} did to pages of ${before}`, async ({ browser }) => {
    const found = await differences(browser, pages, releaseOf(before), releaseOf(release))
    expect(new Set(found.flatMap(({ caused }) => caused))).toEqual(new Set(Object.keys(HARM[release])))
  })
}
