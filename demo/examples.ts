import { readFileSync } from 'node:fs'
import { serveStatic } from '@hono/node-server/serve-static'
import hljs from 'highlight.js'
import { Hono } from 'hono'
import { type Example, examplePage, examplesIndex } from './views/examples.js'

/** The files in `demo/examples`, from the simplest on. */
export const NAMES = [
  ...['list', 'limit', 'undo', 'reorder', 'invoice', 'nested', 'tree', 'has-one', 'kinds', 'widgets', 'german'],
  ...['collapse', 'enter', 'unique', 'search', 'confirm'],
]

/** The examples load these as they would beside a user's own `node_modules`. */
const PACKAGES = ['cocooned-ts', 'bootstrap', 'tom-select', 'flatpickr']

function read(name: string): Example {
  const source = readFileSync(`${import.meta.dirname}/examples/${name}.html`, 'utf8')
  const [title = name, description = ''] = [/<title>(.*)</, /name="description" content="(.*)"/].map(
    (it) => it.exec(source)?.[1],
  )
  return { name, title, description, source, highlight: () => hljs.highlight(source, { language: 'html' }).value }
}

/** The routes under `/examples`. */
export function examples(): Hono {
  const app = new Hono()
  for (const name of PACKAGES) {
    const folder = name === 'cocooned-ts' ? '' : `/node_modules/${name}`
    const rewriteRequestPath = (path: string): string => path.replace(`/examples/node_modules/${name}`, folder)
    app.get(`/node_modules/${name}/dist/*`, serveStatic({ root: '.', rewriteRequestPath }))
  }

  app.get('/highlight.css', serveStatic({ path: 'node_modules/highlight.js/styles/a11y-dark.min.css' }))
  app.get('/', (c) => c.html(`${examplesIndex(NAMES.map(read))}`))
  for (const name of NAMES) {
    app.get(`/${name}`, (c) => c.html(`${examplePage(read(name), NAMES.map(read))}`))
    app.get(`/${name}.html`, (c) => c.html(read(name).source))
    app.post(`/${name}.html`, async (c) => {
      const lines = [...new URLSearchParams(await c.req.text())].map((entry) => entry.join(' = '))
      return c.text(['The server got this, and saved nothing:', '', ...lines].join('\n'))
    })
  }
  return app
}
