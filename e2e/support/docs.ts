import { readdirSync, readFileSync } from 'node:fs'

export const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]

/** A page's code blocks in one language, from a heading on if one is given. */
export function examples(page, language, heading = '') {
  const text = readFileSync(page, 'utf8')
    .split(heading && `\n## ${heading}\n`)
    .slice(heading ? 1 : 0)
    .join('')
  return [...text.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code)
}
