import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { evaluate, install, manifest, run } from '../support/package.js'

/** `clone` is the project as git gives it, with nothing installed or built. `app` is a place for an app beside it. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  paths: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'cocooned-'))
    const clone = join(folder, 'clone')
    cpSync('.', clone, {
      recursive: true,
      filter: (path) => !/(^|\/)(node_modules|dist|\.git|test-results)$/.test(path),
    })
    await use({ clone, app: join(folder, 'app') })
    rmSync(folder, { recursive: true })
  },
})
test.describe.configure({ timeout: 900_000 })

test('the package installs from git, and imports in Node with no side effect', ({ paths: { clone, app } }) => {
  run(clone, 'git', 'init')
  run(clone, 'git', 'add', '.')
  run(clone, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Copy')
  install(app, `git+file://${clone}`)
  const code = `const before = Reflect.ownKeys(globalThis).length
    const { default: Default, Cocooned } = await import('cocooned-ts')
    console.log(JSON.stringify([Default === Cocooned, Reflect.ownKeys(globalThis).length - before]))`
  expect(evaluate(app, code)).toEqual([true, 0])
})

test('npm pack in a fresh clone makes a whole package', ({ paths: { clone, app } }) => {
  // The project's own tools must not be found on the PATH that `npm run` has made.
  const path = process.env.PATH.split(':').filter((folder) => !folder.includes('node_modules'))
  run(clone, 'env', `PATH=${path.join(':')}`, 'npm', 'pack')
  install(app, join(clone, `${manifest.name}-${manifest.version}.tgz`))
  expect(evaluate(app, `console.log(JSON.stringify(typeof (await import('cocooned-ts')).start))`)).toBe('function')
})
