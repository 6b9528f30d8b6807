import { expect, test } from '@playwright/test'
import { DIALECTS } from '../scripts/targets.js'
import { manifest } from './support/package.js'
import { gzippedSize } from './support/size.js'

const budgets = {
  ...manifest.gzipBudget,
  ...Object.fromEntries(DIALECTS.map((name) => [`cocooned.${name}.min.js`, manifest.dialectGzipBudget])),
}

for (const [file, budget] of Object.entries(budgets)) {
  test(`${file} is at most ${budget} bytes gzipped`, () => {
    expect(gzippedSize(file)).toBeLessThanOrEqual(budget)
  })
}
