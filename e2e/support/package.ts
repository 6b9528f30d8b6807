import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { MODULES, TARGETS } from '../../scripts/targets.js'
import { installed } from './installed.js'

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
export const tool = (name) => installed(`.bin/${name}`)

export function run(cwd, command, ...parameters) {
  try {
    return execFileSync(command, parameters, { cwd, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

/** Makes an app in a new folder, installs the package from `source`, and checks that all its files came. */
export function install(app, source) {
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }')
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', source)
  const targets = [
    ...[...TARGETS.map(({ file }) => file), ...MODULES.flatMap(({ file }) => [`min/${file}`, `cjs/${file}`])].flatMap(
      (file) => [`dist/${file}.js`, `dist/${file}.js.map`],
    ),
    ...Object.values(manifest.exports).flatMap((it) => it.types?.replace('*', 'de') ?? []),
  ]
  for (const file of [...targets, 'dist/cocooned.css', 'dist/min/sortablejs.LICENSE.txt']) {
    expect(existsSync(join(app, 'node_modules', manifest.name, file)), file).toBe(true)
  }
  return app
}

export const evaluate = (app, code) => JSON.parse(run(app, 'node', '--input-type=module', '-e', code))
