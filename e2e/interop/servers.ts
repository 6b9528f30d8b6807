import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect } from '@playwright/test'
import { condaPrefix } from '../../scripts/conda.js'

const address = (setting, port) => `http://127.0.0.1:${process.env[setting] ?? port}`

export const RAILS = address('RAILS_PORT', 4310)
export const PHP = address('PHP_PORT', 4312)
export const SPRING = address('SPRING_PORT', 4313)
export const EXPRESS = address('EXPRESS_PORT', 4314)

export const PYTHON_BIN = `${condaPrefix('python')}/bin`

/** Each version of Django, and the folder of its programs. */
export const DJANGOS = [
  ['3.2', '/usr/bin'],
  ['6', PYTHON_BIN],
]

/** Has a guide's commands take their programs from a folder. */
export const withPrograms = (bin) => (guide) => guide.replaceAll('```sh\n', `$&PATH=${bin}:$PATH\n`)

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Runs a `command` on a free port, and waits until it answers. */
export async function serve(cwd, command) {
  const port = await freePort()
  const [program, ...parameters] = command(port)
  const server = spawn(program, parameters, { cwd, stdio: 'ignore' })
  const stop = async () => server.kill('SIGINT') && (await once(server, 'exit'))
  const url = `http://127.0.0.1:${port}`
  try {
    await expect(() => fetch(url), `${program} answers`).toPass({ timeout: 120_000 })
  } catch (error) {
    await stop()
    throw error
  }
  return { url, stop }
}
