import { readdirSync, readFileSync } from 'node:fs'
import { transformWithOxc } from 'vite'
import { MODULES } from '../../scripts/targets.js'

export const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]

/** A page's code blocks in one language, from a heading on if one is given. */
export function examples(page, language, heading = '') {
  const text = readFileSync(page, 'utf8')
    .split(heading && new RegExp(`\n#+ ${heading}\n`))
    .slice(heading ? 1 : 0)
    .join('')
  return [...text.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code)
}

/** The tags that run a TypeScript example in a page, with the package's modules in an import map. */
export async function moduleOf(source, more = {}) {
  const pins = MODULES.map(({ file }) => [
    file === 'cocooned' ? 'cocooned-ts' : `cocooned-ts/${file}`,
    `/dist/${file}.js`,
  ])
  const imports = { ...Object.fromEntries(pins), ...more }
  const { code } = await transformWithOxc(source, 'example.ts')
  return `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module">${code}</script>`
}
