import fc from 'fast-check'
import { runs } from '../src/testing/random/scenario.js'
import { play, scenario } from './company/play.js'
import { test } from './support/test.js'

test.use({ viewport: { width: 1280, height: 2000 } })

test('beside morphs, streams, history and widgets that restart, the form holds what a plain model does', async ({
  site,
  page,
}) => {
  test.setTimeout(0)
  const property = fc.asyncProperty(scenario, (it) => play({ page, site }, it))
  await fc.assert(property, { ...runs(15), endOnFailure: true, includeErrorInReport: true })
})
