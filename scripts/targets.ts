import { readdirSync, readFileSync } from 'node:fs'

/** One file of dist/. */
export interface Target {
  file: string
  entry: string
  format: 'es' | 'cjs' | 'iife'
  isMinified: boolean
  /** Where it gets the core from, if it does not hold the core itself. */
  core?: string
  /** For a script, the name and the module of the plugin that it hands to its entry's `bootWith`. */
  plugin?: { name: string; entry: string }
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, { types?: string; default?: string }>
}

export const LOCALES = readdirSync('src/locales').flatMap((name) => /^([\w-]+)\.ts$/.exec(name)?.[1] ?? [])

/** These two have entries that differ from their types. */
const ENTRIES: Record<string, string> = { cocooned: 'src/entries/module.ts', plugin: 'src/entries/plugin.ts' }

/** The package's `exports` are the one list of modules. Each stands alone, so that an import map can pin it. */
export const MODULES = Object.values(exports).flatMap(({ types, default: path }): Target[] => {
  if (!types || !path) return []
  return (path.includes('*') ? LOCALES : ['']).map((locale) => {
    const file = path.replace(/^\.\/dist\/|\.js$/g, '').replace('*', locale)
    const entry = ENTRIES[file] ?? types.replace('./dist/types', 'src').replace('.d.ts', '.ts').replace('*', locale)
    return { file, entry, format: 'es', isMinified: false, core: file === 'cocooned' ? undefined : 'cocooned-ts' }
  })
})

const pluginsIn = (folder: string): NonNullable<Target['plugin']>[] =>
  MODULES.flatMap(({ file, entry }) => (entry.startsWith(folder) ? { name: file, entry } : []))

export const DIALECTS = pluginsIn('src/dialects/').map(({ name }) => name)

const script = (file: string, entry: string, more?: Partial<Target>): Target => ({
  ...{ file: `${file}.min`, entry: `src/entries/${entry}.ts`, format: 'iife', isMinified: true },
  ...more,
})

export const TARGETS: Target[] = [
  ...MODULES,
  ...MODULES.map((it) => ({ ...it, file: `min/${it.file}`, isMinified: true })),
  ...MODULES.map((it): Target => ({ ...it, file: `cjs/${it.file}`, format: 'cjs', core: it.core && './cocooned.js' })),
  script('cocooned', 'script'),
  script('cocooned.full', 'full-script'),
  ...pluginsIn('src/dialects/').map((plugin) =>
    script(`cocooned.${plugin.name}`, 'dialect-script', { plugin, core: 'src/entries/page-core.ts' }),
  ),
  ...pluginsIn('src/locales/').map((plugin) => script(plugin.name, 'locale-script', { plugin })),
  { file: 'min/sortablejs', entry: 'node_modules/sortablejs/modular/sortable.esm.js', format: 'es', isMinified: true },
]
