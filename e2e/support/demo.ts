import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { createApp } from '../../demo/app.js'
import { openDatabase } from '../../demo/database.js'
import { SEED } from '../../demo/seed.js'
import { saveRecipe } from '../../demo/store.js'

/** Serves the demo on a free port, with a database in memory. */
export async function startDemo() {
  const database = openDatabase(':memory:')
  saveRecipe(database, SEED)
  const server = serve({ fetch: createApp(database).fetch, hostname: '127.0.0.1', port: 0 })
  await once(server, 'listening')
  const close = () => {
    server.closeAllConnections()
    server.close()
  }
  return { url: `http://127.0.0.1:${server.address().port}`, database, close }
}
