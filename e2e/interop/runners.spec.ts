import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, test } from '@playwright/test'
import { findChromium } from '../../scripts/browser.js'
import { cocoon } from '../../src/testing/dialects.js'
import { form, saved } from '../../src/testing/forms.js'
import { examples } from '../support/docs.js'
import { installed } from '../support/installed.js'
import { run } from '../support/package.js'

const BODY = `test('a row is added and one is removed', () => {
  document.body.innerHTML = ${JSON.stringify(form({ rows: saved('A') }, cocoon))}
  Cocooned.use(cocoon)
  Cocooned.start()
  for (const link of ['.add_fields', '.remove_fields']) document.querySelector(link).click()
  const data = new FormData(document.forms[0])
  expect([...data.keys()].filter((name) => name.endsWith('[title]'))).toHaveLength(2)
  expect(data.get('list[items_attributes][0][_destroy]')).toBe('1')
})`

/** Runs a test in an app that has the built package, and returns the runner's report. */
function runIn(type, source, command, ...parameters) {
  const app = mkdtempSync(join(tmpdir(), 'cocooned-'))
  try {
    const modules = join(app, 'node_modules')
    mkdirSync(modules)
    for (const path of ['package.json', 'dist']) cpSync(path, join(modules, 'cocooned-ts', path), { recursive: true })
    // Vitest looks for jsdom beside itself, so it is the interop suite's own.
    const find = (path) => (path.endsWith('vitest') ? resolve('e2e/interop/node_modules', path) : installed(path))
    for (const name of ['jest-environment-jsdom', 'jsdom', 'vitest', '@playwright'])
      symlinkSync(find(name), join(modules, name))
    writeFileSync(join(app, 'package.json'), JSON.stringify({ type }))
    writeFileSync(join(app, 'form.test.js'), source)
    const use = { launchOptions: { executablePath: findChromium() } }
    writeFileSync(join(app, 'playwright.config.mjs'), `export default ${JSON.stringify({ use })}`)
    return JSON.parse(run(app, find(`.bin/${command}`), ...parameters))
  } finally {
    rmSync(app, { recursive: true })
  }
}

// Both runners exit with an error for a failed test, and Vitest also for an error that is thrown after the last one.

test('a CommonJS Jest project needs no set-up', () => {
  const source = `const { Cocooned } = require('cocooned-ts'); const { cocoon } = require('cocooned-ts/cocoon');`
  expect(runIn('commonjs', source + BODY, 'jest', '--env=jsdom', '--json').numPassedTests).toBe(1)
})

test("the guide's Jest test passes as pasted", () => {
  const [source] = examples('docs/testing.md', 'js', 'With Jest or Vitest')
  expect(runIn('commonjs', source, 'jest', '--json').numPassedTests).toBe(1)
})

test('Vitest with jsdom ends without an error', () => {
  const source = `import Cocooned from 'cocooned-ts'; import cocoon from 'cocooned-ts/cocoon';`
  expect(
    runIn('module', source + BODY, 'vitest', 'run', '--globals', '--environment=jsdom', '--reporter=json')
      .numPassedTests,
  ).toBe(1)
})

test("the guide's Playwright test passes as pasted", () => {
  const [source] = examples('docs/testing.md', 'js')
  expect(runIn('module', source, 'playwright', 'test', '--reporter=json').stats).toMatchObject({
    expected: 1,
    unexpected: 0,
  })
})
