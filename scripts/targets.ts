import { readFileSync } from 'node:fs'

/** One file of dist/. */
export interface Target {
  file: string
  entry: string
  format: 'es' | 'cjs' | 'iife'
  isMinified: boolean
  /** Where it gets the core from, if it does not hold the core itself. */
  core?: string
}

export const DIALECT_SCRIPT = 'dialect-script-'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, { types?: string; default?: string }>
}

/** These two have entries that differ from their types. */
const ENTRIES: Record<string, string> = { cocooned: 'src/entries/module.ts', plugin: 'src/entries/plugin.ts' }

/** The package's `exports` are the one list of modules. Each stands alone, so that an import map can pin it. */
const modules = Object.values(exports).flatMap(({ types, default: path }): Target[] => {
  const file = path?.replace(/^\.\/dist\/|\.js$/g, '')
  if (!types || !file) return []
  const entry = ENTRIES[file] ?? types.replace('./dist/types', 'src').replace('.d.ts', '.ts')
  return [{ file, entry, format: 'es', isMinified: false, core: file === 'cocooned' ? undefined : 'cocooned-ts' }]
})

export const DIALECTS = modules.filter(({ entry }) => entry.startsWith('src/dialects/')).map(({ file }) => file)

const script = (file: string, entry: string, core?: string): Target => ({
  file,
  entry,
  core,
  format: 'iife',
  isMinified: true,
})

export const TARGETS: Target[] = [
  ...modules,
  script('cocooned.min', 'src/entries/script.ts'),
  script('cocooned.full.min', 'src/entries/full-script.ts'),
  ...DIALECTS.map((name) => script(`cocooned.${name}.min`, DIALECT_SCRIPT + name, 'src/entries/page-core.ts')),
  ...modules.map((it) => ({ ...it, file: `min/${it.file}`, isMinified: true })),
  ...modules.map((it): Target => ({ ...it, file: `cjs/${it.file}`, format: 'cjs', core: it.core && './cocooned.js' })),
]
