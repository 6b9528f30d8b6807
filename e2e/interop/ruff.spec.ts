import { resolve } from 'node:path'
import { expect, test } from '@playwright/test'
import { run } from '../support/package.js'
import { PYTHON_BIN } from './servers.js'

const ruff = (...parameters) => run('.', `${PYTHON_BIN}/ruff`, ...parameters, '--no-cache')
const lines = (text) => text.trim().split('\n')

test('Ruff passes all Python in the project', () => {
  const files = lines(run('.', 'git', 'ls-files', '*.py'))
  ruff('check', ...files)
  ruff('format', '--check', ...files)
  expect(lines(ruff('check', '--show-files', ...files))).toEqual(files.map((it) => resolve(it)))
})
