import type { EnvironmentOptions, Plugin } from 'vite'
import { defineConfig } from 'vitest/config'
import * as toolkit from './src/plugin.js'

/** Each file of dist/ stands alone, so that an import map can pin it. */
const MODULES: Record<string, string> = {
  cocooned: 'entries/module',
  plugin: 'entries/plugin',
  drag: 'plugins/drag/index',
  duplicate: 'plugins/duplicate/index',
  cocoon: 'dialects/cocoon',
  'nested-form': 'dialects/nested-form',
  'stimulus-components': 'dialects/stimulus-components',
  'nested-form-controller': 'integrations/nested-form-controller',
  django: 'dialects/django',
  symfony: 'dialects/symfony',
  stimulus: 'integrations/stimulus',
  jquery: 'integrations/jquery',
  server: 'server/index',
}

const SCRIPTS: Record<string, string> = {
  'cocooned.min': 'entries/script',
  'cocooned.full.min': 'entries/full-script',
}

const SORTABLE_NOTICE = '/*! Includes SortableJS, (c) 2019 All contributors to Sortable, MIT licence */'

const TOOLKIT = 'toolkit.js'

/**
 * Makes a plugin's module import the core, rather than carry a second copy with state of its own.
 * It takes the toolkit from there too, so that an import map needs no pin for that.
 */
const shareCore: Plugin = {
  name: 'share-core',
  enforce: 'pre',
  applyToEnvironment: ({ name }) => name !== 'cocooned' && name.replaceAll('_', '-') in MODULES,
  resolveId(source) {
    if (/^(\.\.\/)+plugin\.js$/.test(source)) return TOOLKIT
    return /^(cocooned-ts|(\.\.\/)+index\.js)$/.test(source) ? { id: 'cocooned-ts', external: true } : null
  },
  load: (id) =>
    id === TOOLKIT ? `import { toolkit } from 'cocooned-ts'\nexport const { ${Object.keys(toolkit)} } = toolkit` : null,
}

function environment(file: string, entry: string, isScript: boolean): [string, EnvironmentOptions] {
  const build: EnvironmentOptions['build'] = {
    target: 'es2022',
    sourcemap: true,
    emptyOutDir: file === 'cocooned',
    minify: isScript && 'terser',
    terserOptions: {
      compress: { passes: 3 },
      format: { preamble: file.includes('full') ? SORTABLE_NOTICE : undefined },
    },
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
