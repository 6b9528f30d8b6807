import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { installed } from './installed.js'

export const CORE = '<script src="/dist/cocooned.min.js"></script>'
export const FULL = '<script src="/dist/cocooned.full.min.js"></script>'
export const library = (path, type = 'text/javascript') =>
  `<script type="${type}" src="/node_modules/${path}"></script>`
export const JQUERY = library('jquery/dist/jquery.js')

export function documentOf(body, head = CORE) {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${head}</head><body>${body}</body></html>`
}

/**
 * A server on loopback for dist/, node_modules/ and the pages in `routes`. A route is HTML, or a function of the
 * posted fields that returns HTML or `{ status, headers, body }`.
 */
export async function startSite() {
  const routes = {}
  const posts = []
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1')
    if (/^\/(dist|node_modules)\//.test(pathname)) {
      const [, inPackages] = pathname.split(/^\/node_modules\//)
      const body = await readFile(inPackages ? installed(inPackages) : `.${pathname}`).catch(() => undefined)
      const type = pathname.endsWith('.css') ? 'text/css' : 'text/javascript'
      return response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body)
    }
    const fields = request.method === 'POST' ? new URLSearchParams(await text(request)) : undefined
    if (fields) posts.push(fields)
    const route = routes[pathname] ?? { status: 204 }
    const result = typeof route === 'function' ? route(fields) : route
    const { status = 200, headers, body } = typeof result === 'string' ? { body: result } : result
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const close = () => {
    server.closeAllConnections()
    server.close()
  }
  return { routes, posts, close, url: `http://127.0.0.1:${server.address().port}` }
}
