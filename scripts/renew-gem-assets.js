// Copies the build into the gem. The copies are committed, because Bundler runs no build for a git source.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { GEM_ASSETS, gemAssets } from './gem-assets.js'

const assets = gemAssets()
rmSync(GEM_ASSETS, { recursive: true, force: true })
for (const [path, text] of assets) {
  mkdirSync(dirname(join(GEM_ASSETS, path)), { recursive: true })
  writeFileSync(join(GEM_ASSETS, path), text)
}
