import { once } from 'node:events'
import { createServer } from 'node:net'

const address = (setting, port) => `http://127.0.0.1:${process.env[setting] ?? port}`

export const RAILS = address('RAILS_PORT', 4310)
export const DJANGO = address('DJANGO_PORT', 4311)
export const PHP = address('PHP_PORT', 4312)
export const SPRING = address('SPRING_PORT', 4313)
export const EXPRESS = address('EXPRESS_PORT', 4314)

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
