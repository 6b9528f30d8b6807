import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, test } from '@playwright/test'
import { DIALECTS } from '../../scripts/targets.js'
import { examples, PAGES } from '../support/docs.js'
import { installed } from '../support/installed.js'
import { evaluate, install, manifest, run, tool } from '../support/package.js'

test.describe('the package', () => {
  test.describe.configure({ mode: 'default', timeout: 600_000 })
  const paths = {}

  // Packing would build, and so disturb the other tests' dist/. This packs a copy of what is built.
  test.beforeAll(() => {
    paths.folder = mkdtempSync(join(tmpdir(), 'cocooned-'))
    const copy = join(paths.folder, 'copy')
    mkdirSync(copy)
    const included = manifest.files.filter((it) => !it.startsWith('!'))
    for (const path of [...included, 'README.md', 'LICENSE']) cpSync(path, join(copy, path), { recursive: true })
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
    run(copy, 'npm', 'pack')
    paths.tarball = join(copy, `${manifest.name}-${manifest.version}.tgz`)
  })
  test.afterAll(() => rmSync(paths.folder, { recursive: true }))

  // Both tools exit with an error when they find a problem.
  test('passes publint and Are The Types Wrong', () => {
    expect(run('.', tool('publint'), 'run', paths.tarball, '--strict')).toContain('All good')
    expect(run('.', tool('attw'), paths.tarball, '--profile', 'node16')).toContain('node16 (from ESM): 🟢')
  })

  test('is under 1.5 MB', () => {
    expect(statSync(paths.tarball).size).toBeLessThan(1_500_000)
  })

  test('has every source that its maps name, and a stack trace leads to the right line', () => {
    const app = install(join(paths.folder, 'mapped'), paths.tarball)
    const dist = join(app, 'node_modules', manifest.name, 'dist')
    const missing = readdirSync(dist, { recursive: true })
      .filter((name) => name.endsWith('.map'))
      .flatMap((name) => {
        const { sources, sourcesContent } = JSON.parse(readFileSync(join(dist, name), 'utf8'))
        return sources.filter((source, i) => !sourcesContent[i] && !existsSync(join(dist, dirname(name), source)))
      })
    expect(missing).toEqual([])

    for (const file of ['server.js', 'min/server.js', 'cjs/server.js']) {
      const code = `const { nestedMany } = await import('cocooned-ts/dist/${file}')
        try { nestedMany([{ id: '7' }], { key: 'items', ids: [] }) } catch ({ stack }) { console.log(stack) }`
      const stack = run(app, 'node', '--enable-source-maps', '--input-type=module', '-e', code)
      const [, path, line] = /(\/[^\s:]+\.ts):(\d+)/.exec(stack)
      const source = readFileSync(path, 'utf8')
      expect(source).toBe(readFileSync('src/server/nested.ts', 'utf8'))
      expect(source.split('\n')[line - 1]).toContain('has no row with the id')
    }
  })

  test("installs from its tarball, and the docs' TypeScript compiles and runs against it", () => {
    const app = install(join(paths.folder, 'app'), paths.tarball)
    // Before any other types are there: only the modules that are about another library need that one's.
    const plain = ['', ...DIALECTS.map((it) => `/${it}`), '/plugin', '/drag', '/duplicate', '/server']
    writeFileSync(join(app, 'plain.ts'), plain.map((it) => `import 'cocooned-ts${it}'`).join('\n'))
    run(app, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', 'plain.ts')

    const sources = Object.fromEntries(
      PAGES.flatMap((page) => examples(page, 'ts').map((code, i) => [`${page.replace(/\W/g, '_')}${i}.ts`, code])),
    )
    sources['typed.ts'] = `import 'cocooned-ts'
      import { Parameters } from 'cocooned-ts/server'
      document.body.addEventListener('cocooned:after-insert', ({ detail }) => {
        detail.cocooned.move(detail.node, 0)
        // @ts-expect-error
        detail.nodes
      })
      const permitted = new Parameters({}).permit('name', { rows: [['title', { photo: File }]] })
      const photo: File | undefined = permitted.rows?.[0]?.photo
      // @ts-expect-error
      permitted.admin`
    mkdirSync(join(app, 'node_modules/@types'))
    for (const name of ['express', 'fastify', '@fastify', '@types/express', '@types/jquery', '@types/node'])
      symlinkSync(installed(name), join(app, 'node_modules', name))
    for (const [name, code] of Object.entries(sources)) writeFileSync(join(app, name), code)
    run(app, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', ...Object.keys(sources))

    const code = `import { render, read } from './docs_server_helpers_md0.js'
      const body = new URLSearchParams('list[items_attributes][0][id]=1&list[items_attributes][0][_destroy]=1&list[items_attributes][9][title]=B')
      console.log(JSON.stringify([render([{ id: 1, title: '<A>' }]), read(body, [1])]))`
    expect(evaluate(app, code)).toEqual([
      expect.stringContaining(
        'name="list[items_attributes][0][title]" id="list_items_attributes_0_title" value="&#60;A&#62;"',
      ),
      { create: [{ title: 'B' }], update: [], destroy: [1] },
    ])

    const posts = `import { app as express } from './docs_server_helpers_md1.js'
      import { app as fastify } from './docs_server_helpers_md2.js'
      const server = await new Promise((resolve) => { const it = express.listen(0, '127.0.0.1', () => resolve(it)) })
      const urls = ['http://127.0.0.1:' + server.address().port, await fastify.listen({ port: 0, host: '127.0.0.1' })]
      const row = 'list[items_attributes]'
      const body = new URLSearchParams(row + '[0][_destroy]=0&' + row + '[0][_destroy]=1&' + row + '[1797000000000][title]=B')
      console.log(JSON.stringify(await Promise.all(urls.map(async (url) => (await fetch(url + '/lists', { method: 'POST', body })).json()))))
      process.exit()`
    expect(evaluate(app, posts)).toEqual(Array(2).fill({ items_attributes: [{ _destroy: '1' }, { title: 'B' }] }))

    // Each module has to find what it imports from the core's.
    for (const peer of Object.keys(manifest.peerDependencies)) {
      cpSync(installed(peer), join(app, 'node_modules', peer), { recursive: true })
    }
    const entries = Object.keys(manifest.exports).filter((it) => manifest.exports[it].default)
    const imports = entries.map((it) => `import('cocooned-ts${it.slice(1).replace('*', 'de')}')`)
    const isOneCore = `import { createRequire } from 'node:module'; import Cocooned from 'cocooned-ts'
      console.log(JSON.stringify(createRequire(import.meta.url)('cocooned-ts').Cocooned === Cocooned))`
    expect(evaluate(app, isOneCore)).toBe(true)
    expect(evaluate(app, `console.log(JSON.stringify((await Promise.all([${imports}])).length))`)).toBe(entries.length)
  })
})
