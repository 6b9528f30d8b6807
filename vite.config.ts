import { resolve } from 'node:path'
import type { EnvironmentOptions, Plugin, Rolldown } from 'vite'
import { defineConfig } from 'vitest/config'
import { TARGETS, type Target } from './scripts/targets.js'
import * as toolkit from './src/plugin.js'

const NOTICE = '/*! Includes SortableJS, (c) 2019 All contributors to Sortable, MIT licence */'

// Two modules that exist only during the build.
const TOOLKIT = 'toolkit.js'
const BOOT = 'boot-with-plugin.js'

const targets = Object.fromEntries(TARGETS.map((target) => [target.file.replace(/\W/g, '_'), target]))

/**
 * Makes a plugin import the core, rather than carry a second copy with state of its own.
 * It takes the toolkit from there too, so that an import map needs no pin for that.
 */
const shareCore: Plugin = {
  name: 'share-core',
  enforce: 'pre',
  applyToEnvironment: ({ name }) => !!targets[name]?.core,

  resolveId(source, importer) {
    const core = targets[this.environment.name]?.core as string
    if (importer === resolve(core)) return null
    if (/^(\.\.\/)+plugin\.js$/.test(source)) return TOOLKIT
    if (!/^(cocooned-ts|(\.\.\/)+index\.js)$/.test(source)) return null
    return core.startsWith('src/') ? resolve(core) : { id: core, external: true }
  },

  load: (id) =>
    id === TOOLKIT ? `import { toolkit } from 'cocooned-ts'\nexport const { ${Object.keys(toolkit)} } = toolkit` : null,
}

/** Writes the entry of a dialect's or a language's script. */
const bootWithPlugin: Plugin = {
  name: 'boot-with-plugin',
  resolveId: (source) => (source.endsWith(BOOT) ? BOOT : null),

  load(id) {
    const { entry, plugin } = targets[this.environment.name] ?? {}
    if (id !== BOOT || !plugin) return null
    return `import plugin from '/${plugin.entry}'
      import { bootWith } from '/${entry}'
      bootWith(plugin, '${plugin.name}')`
  },
}

function outputsOf({ file, kind }: Target): Rolldown.OutputOptions[] {
  const entryFileNames = `${file}.js`
  if (kind !== 'module') {
    const postBanner = /full|sortablejs/.test(file) ? NOTICE : undefined
    return [
      {
        entryFileNames,
        format: kind === 'script' ? 'iife' : 'es',
        name: '_',
        minify: true,
        comments: { annotation: false },
        postBanner,
      },
    ]
  }
  return [
    { entryFileNames, format: 'es', minify: false },
    { entryFileNames: `min/${file}.js`, format: 'es', minify: true },
    {
      entryFileNames: `cjs/${file}.js`,
      format: 'cjs',
      minify: false,
      exports: 'named',
      paths: { 'cocooned-ts': './cocooned.js' },
    },
  ]
}

function environmentOf(target: Target): EnvironmentOptions {
  const build: EnvironmentOptions['build'] = {
    target: 'es2022',
    sourcemap: true,
    emptyOutDir: target.file === 'cocooned',
    minify: false,
    lib: { entry: target.plugin ? BOOT : target.entry, name: '_' },
    rolldownOptions: {
      external: target.kind === 'script' ? [] : ['@hotwired/stimulus', 'jquery', 'sortablejs'],
      // A selector that is used twenty times is written once.
      optimization: { inlineConst: false },
      checks: { pluginTimings: false },
      output: outputsOf(target),
    },
  }
  return { consumer: 'client', build }
}

const build = defineConfig({
  logLevel: 'warn',
  plugins: [shareCore, bootWithPlugin],
  environments: Object.fromEntries(Object.entries(targets).map(([name, target]) => [name, environmentOf(target)])),
  builder: {
    async buildApp(builder) {
      const [first, ...others] = Object.keys(targets).flatMap((name) => builder.environments[name] ?? [])
      // The first one empties dist/.
      if (first) await builder.build(first)
      await Promise.all(others.map((environment) => builder.build(environment)))
    },
  },
})

const test = defineConfig({
  test: {
    include: ['{src,demo}/**/*.test.ts'],
    environment: 'happy-dom',
    restoreMocks: true,
    // The tests' forms have position fields or none, whether or not a test sets reorderable.
    onConsoleLog: (text) => !text.includes('will not save its order'),
    pool: 'threads',
    maxWorkers: 2,
    // A limit is there to end a test that hangs. A busy machine must not reach it.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})

export default defineConfig(({ command }) => (command === 'build' ? build : test))
