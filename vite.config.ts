import type { EnvironmentOptions, Plugin } from 'vite'
import { defineConfig } from 'vitest/config'

/** Each file of dist/ stands alone, so that an import map can pin it. */
const MODULES: Record<string, string> = {
  cocooned: 'entries/module',
  drag: 'plugins/drag',
  duplicate: 'plugins/duplicate',
  cocoon: 'dialects/cocoon',
  'nested-form': 'dialects/nested-form',
  'stimulus-components': 'dialects/stimulus-components',
  django: 'dialects/django',
  stimulus: 'integrations/stimulus',
  jquery: 'integrations/jquery',
  server: 'server/index',
}

const SCRIPTS: Record<string, string> = {
  'cocooned.min': 'entries/script',
  'cocooned.full.min': 'entries/full-script',
}

const SORTABLE_NOTICE = '/*! Includes SortableJS, (c) 2019 All contributors to Sortable, MIT licence */'

/** Makes a plugin's module import the core, rather than carry a second copy with state of its own. */
const shareCore: Plugin = {
  name: 'share-core',
  enforce: 'pre',
  applyToEnvironment: ({ name }) => name !== 'cocooned' && name.replaceAll('_', '-') in MODULES,
  resolveId: (source) => (source.startsWith('../core/') ? { id: 'cocooned-ts', external: true } : null),
}

function environment(file: string, entry: string, isScript: boolean): [string, EnvironmentOptions] {
  const build: EnvironmentOptions['build'] = {
    target: 'es2022',
    sourcemap: true,
    emptyOutDir: file === 'cocooned',
    minify: isScript && 'terser',
    terserOptions: { format: { preamble: file.includes('full') ? SORTABLE_NOTICE : undefined } },
    lib: { entry: `src/${entry}.ts`, formats: [isScript ? 'iife' : 'es'], name: '_', fileName: () => `${file}.js` },
    rolldownOptions: { external: isScript ? [] : ['@hotwired/stimulus', 'jquery', 'sortablejs'] },
  }
  return [file.replace(/\W/g, '_'), { consumer: 'client', build }]
}

const environments = Object.fromEntries([
  ...Object.entries(MODULES).map(([file, entry]) => environment(file, entry, false)),
  ...Object.entries(SCRIPTS).map(([file, entry]) => environment(file, entry, true)),
])

const build = defineConfig({
  logLevel: 'warn',
  plugins: [shareCore],
  environments,
  builder: {
    async buildApp(builder) {
      for (const [name, it] of Object.entries(builder.environments)) if (name in environments) await builder.build(it)
    },
  },
})

const test = defineConfig({
  test: { include: ['{src,demo}/**/*.test.ts'], environment: 'happy-dom', restoreMocks: true },
})

export default defineConfig(({ command }) => (command === 'build' ? build : test))
