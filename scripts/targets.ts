import { readdirSync, readFileSync } from 'node:fs'

/** One entry, and the name of its files in dist/. */
export interface Target {
  file: string
  entry: string
  /** A `module` is written three times: plain, minified in min/, and for Jest in cjs/. The others are only minified. */
  kind: 'module' | 'script' | 'library'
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
    return { file, entry, kind: 'module', core: file === 'cocooned' ? undefined : 'cocooned-ts' }
  })
})

const pluginsIn = (folder: string): NonNullable<Target['plugin']>[] =>
  MODULES.flatMap(({ file, entry }) => (entry.startsWith(folder) ? { name: file, entry } : []))

/** The full script leaves these off. Spring's names look the same as ASP.NET's. */
const ADD_ONS = pluginsIn('src/plugins/aspnet/')

/** The plugins that have a script of their own. */
export const DIALECTS = [...pluginsIn('src/dialects/'), ...ADD_ONS].map(({ name }) => name)

const script = (file: string, entry: string, more?: Partial<Target>): Target => ({
  ...{ file: `${file}.min`, entry: `src/entries/${entry}.ts`, kind: 'script' as const },
  ...more,
})

export const TARGETS: Target[] = [
  ...MODULES,
  script('cocooned', 'script'),
  script('cocooned.full', 'full-script'),
  ...pluginsIn('src/dialects/').map((plugin) =>
    script(`cocooned.${plugin.name}`, 'dialect-script', { plugin, core: 'src/entries/page-core.ts' }),
  ),
  ...ADD_ONS.map((plugin) =>
    script(`cocooned.${plugin.name}`, 'add-on-script', { plugin, core: 'src/entries/page-core.ts' }),
  ),
  ...pluginsIn('src/locales/').map((plugin) => script(plugin.name, 'locale-script', { plugin })),
  { file: 'min/sortablejs', entry: 'node_modules/sortablejs/modular/sortable.esm.js', kind: 'library' },
]
