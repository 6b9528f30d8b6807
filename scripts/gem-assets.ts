import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { LOCALES, MODULES } from './targets.js'

export const GEM_ASSETS = 'rails/app/assets'

const SCRIPTS = [
  ...MODULES.filter(({ file }) => file !== 'server').map(({ file }) => `min/${file}.js`),
  ...['min/sortablejs.js', 'min/sortablejs.LICENSE.txt', 'cocooned.min.js', 'cocooned.full.min.js'],
  ...LOCALES.map((locale) => `locales/${locale}.min.js`),
]

/** The gem has no source maps, and Propshaft warns of a link to a missing one. */
const built = (path: string): string =>
  readFileSync(`dist/${path}`, 'utf8').replace(/^\/\/# sourceMappingURL=.*\n?/m, '')

/**
 * What the gem's asset folder must hold, by path. The scripts have a folder of their own, because the Cocooned and
 * Cocoon gems have a cocooned.js and a cocoon.js too.
 */
export function gemAssets(): Map<string, string> {
  return new Map([
    ...SCRIPTS.map((path) => [`javascripts/cocooned-ts/${basename(path)}`, built(path)] as const),
    ['stylesheets/cocooned-ts.css', built('cocooned.css')],
  ])
}
