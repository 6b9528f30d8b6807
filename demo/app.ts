import { serveStatic } from '@hono/node-server/serve-static'
import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { csrf } from 'hono/csrf'
import { HTTPException } from 'hono/http-exception'
import { secureHeaders } from 'hono/secure-headers'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Database } from 'node-sqlite3-wasm'
import { ParamsError, parseParams } from '../src/server/index.js'
import { runCommand } from './commands.js'
import { type Draft, readRecipe } from './recipe.js'
import { listRecipes, loadRecipe, renewLostRows, saveRecipe } from './store.js'
import { validate } from './validation.js'
import { type EditorState, editor } from './views/editor.js'
import { errorPage, layout } from './views/layout.js'

const MAX_BODY_BYTES = 1_000_000
const SELF = ["'self'"]
const NONE = ["'none'"]

export function createApp(database: Database): Hono {
  const app = new Hono()

  const show = (c: Context, state: EditorState, status: ContentfulStatusCode = 200): Response =>
    c.html(`${layout(state.recipe.title || 'New recipe', editor(state), listRecipes(database), c.req.path)}`, status)

  const stored = (id: string): Draft =>
    id === 'new' ? { sections_attributes: [{}] } : (loadRecipe(database, id) ?? refuse(404, 'There is no such recipe.'))

  app.use(
    secureHeaders({
      referrerPolicy: 'same-origin',
      contentSecurityPolicy: {
        ...{ defaultSrc: NONE, baseUri: NONE, frameAncestors: NONE },
        ...{ scriptSrc: SELF, styleSrc: SELF, imgSrc: SELF, formAction: SELF },
      },
    }),
    // Another site's name that resolves to loopback would pass as the same origin.
    (c, next) =>
      /^(localhost|127\.0\.0\.1)$/.test(new URL(c.req.url).hostname) ? next() : refuse(403, 'Use localhost.'),
    csrf(),
    bodyLimit({ maxSize: MAX_BODY_BYTES, onError: () => refuse(413, 'The form is larger than 1 MB.') }),
  )
  app.get('/dist/*', serveStatic({ root: '.' }))
  app.get('/public/*', serveStatic({ root: 'demo' }))

  app.get('/', (c) => c.redirect(`/recipes/${listRecipes(database)[0]?.id ?? 'new'}`))
  app.get('/recipes/:id', (c) =>
    show(c, { recipe: stored(c.req.param('id')), notice: c.req.query('saved') && 'Saved.' }),
  )

  app.post('/recipes/:id', async (c) => {
    const params = parseParams(await readForm(c))
    const recipe = readRecipe(params)
    const before = stored(c.req.param('id'))

    if (typeof params.command === 'string') {
      runCommand(recipe, params.command)
      return show(c, { recipe, notice: 'Not saved yet.' })
    }
    const errors = validate(recipe)
    if (errors.size > 0) return show(c, { recipe, errors, alert: 'Not saved. See the messages below.' }, 422)

    try {
      return c.redirect(`/recipes/${saveRecipe(database, recipe, before.id)}?saved=1`, 303)
    } catch (error) {
      if (!(error instanceof ParamsError)) throw error
      renewLostRows(recipe, before)
      return show(
        c,
        { recipe, alert: 'Not saved. Some rows were deleted elsewhere. Save again to add them back.' },
        409,
      )
    }
  })

  app.notFound((c) => c.html(`${errorPage('There is no such page.')}`, 404))
  app.onError((error, c) => {
    if (error instanceof ParamsError) return c.html(`${errorPage(`The form cannot be read: ${error.message}.`)}`, 400)
    if (error instanceof HTTPException) {
      return c.html(`${errorPage(error.message || 'Posts from other sites are refused.')}`, error.status)
    }
    console.error(error)
    return c.html(`${errorPage('The server failed, and saved nothing.')}`, 500)
  })
  return app
}

/** Refuses other encodings, where `URLSearchParams` alone would silently put � for what it cannot read. */
async function readForm(c: Context): Promise<URLSearchParams> {
  if (!c.req.header('content-type')?.startsWith('application/x-www-form-urlencoded'))
    refuse(415, 'Post a URL-encoded form.')
  const bytes = await c.req.arrayBuffer()
  try {
    const body = new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    decodeURIComponent(body)
    return new URLSearchParams(body)
  } catch {
    refuse(400, 'The form is not URL-encoded UTF-8.')
  }
}

function refuse(status: ContentfulStatusCode, message: string): never {
  throw new HTTPException(status, { message })
}
