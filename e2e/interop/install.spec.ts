import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { evaluate, install, run } from '../support/package.js'

test('the package installs from git, and imports in Node with no side effect', () => {
  test.setTimeout(600_000)
  const folder = mkdtempSync(join(tmpdir(), 'cocooned-'))
  const copy = join(folder, 'copy')
  try {
    cpSync('.', copy, { recursive: true, filter: (path) => !/^(node_modules|dist|\.git|test-results)$/.test(path) })
    run(copy, 'git', 'init')
    run(copy, 'git', 'add', '.')
    run(copy, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Copy')

    const app = install(join(folder, 'app'), `git+file://${copy}`)
    const code = `const before = Reflect.ownKeys(globalThis).length
      const { default: Default, Cocooned } = await import('cocooned-ts')
      console.log(JSON.stringify([Default === Cocooned, Reflect.ownKeys(globalThis).length - before]))`
    expect(evaluate(app, code)).toEqual([true, 0])
  } finally {
    rmSync(folder, { recursive: true })
  }
})
