import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { GEM_ASSETS, gemAssets } from '../scripts/gem-assets.js'

const read = (path: string): string => readFileSync(path, 'utf8')
const shipped = (): string[] =>
  readdirSync(GEM_ASSETS, { recursive: true, encoding: 'utf8' }).filter((it) => statSync(join(GEM_ASSETS, it)).isFile())

test("the gem's scripts and style sheet are the build's", () => {
  const assets = gemAssets()
  const cure = 'run npm run gem:assets'
  expect(shipped().sort(), cure).toEqual([...assets.keys()].sort())
  const stale = shipped().filter((path) => read(join(GEM_ASSETS, path)) !== assets.get(path))
  expect(stale, cure).toEqual([])
})

test('the gem links to no source map', () => {
  expect(shipped().filter((path) => read(join(GEM_ASSETS, path)).includes('sourceMappingURL'))).toEqual([])
})

test("the gem has the package's version and licence", () => {
  const { version } = JSON.parse(read('package.json'))
  expect(read('rails/lib/cocooned_ts/version.rb')).toContain(`VERSION = "${version}"`)
  expect(read('rails/LICENSE')).toBe(read('LICENSE'))
})
