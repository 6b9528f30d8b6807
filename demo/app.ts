import { serveStatic } from '@hono/node-server/serve-static'
import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { compress } from 'hono/compress'
import { csrf } from 'hono/csrf'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { ParamsError, parseParams } from '../src/server/index.js'
import { runCommand } from './commands.js'
import { contentOf, reconcile } from './conflicts.js'
import type { Database } from './database.js'
import { examples } from './examples.js'
import { securityHeaders } from './headers.js'
import { countRows, type Draft, readRecipe, rowLimitFor } from './recipe.js'
import { createdBy, listRecipes, loadRecipe, StaleError, saveRecipe } from './store.js'
import { validate } from './validation.js'
import { type EditorState, editor } from './views/editor.js'
import { errorPage, layout } from './views/layout.js'

const MAX_BODY_BYTES = 1_000_000

export function createApp(database: Database): Hono {
  const app = new Hono()

  const show = (c: Context, state: EditorState, status: ContentfulStatusCode = 200): Response => {
    const page = editor(state, rowLimitFor(state.recipe))
    return c.html(`${layout(state.recipe.title || 'New recipe', page, listRecipes(database), c.req.path)}`, status)
  }

  const stored = (id: string): Draft =>
    id === 'new'
      ? { token: crypto.randomUUID(), sections_attributes: [{}] }
      : (loadRecipe(database, id) ?? refuse(404, 'There is no such recipe.'))

  app.use(
    securityHeaders,
    // Another site's name that resolves to loopback would pass as the same origin.
    (c, next) =>
      /^(localhost|127\.0\.0\.1)$/.test(new URL(c.req.url).hostname) ? next() : refuse(403, 'Use localhost.'),
    csrf(),
    compress(),
    bodyLimit({ maxSize: MAX_BODY_BYTES, onError: () => refuse(413, 'The form is larger than 1 MB.') }),
  )
  app.get('/dist/*', serveStatic({ root: '.' }))
  app.get('/public/*', serveStatic({ root: 'demo' }))
  app.route('/examples', examples())
  app.get('/examples/', (c) => c.redirect('/examples'))

  app.get('/', (c) => c.redirect(`/recipes/${listRecipes(database)[0]?.id ?? 'new'}`))
  app.get('/recipes/:id', (c) =>
    show(c, { id: c.req.param('id'), recipe: stored(c.req.param('id')), notice: c.req.query('saved') && 'Saved.' }),
  )

  app.post('/recipes/:id', async (c) => {
    const params = parseParams(await readForm(c))
    const recipe = readRecipe(params)
    const id = c.req.param('id')
    const before = stored(id)
    const rowLimit = rowLimitFor(before)
    if (countRows(recipe) > rowLimit) refuse(413, `A recipe may have at most ${rowLimit} rows.`)

    if (typeof params.command === 'string') {
      runCommand(recipe, params.command)
      return show(c, { id, recipe, notice: 'Not saved yet.' })
    }
    const errors = validate(recipe)
    if (errors.size > 0) return show(c, { id, recipe, errors, alert: 'Not saved. See the messages below.' }, 422)

    try {
      return c.redirect(`/recipes/${saveRecipe(database, recipe, before.id)}?saved=1`, 303)
    } catch (error) {
      if (!(error instanceof StaleError || error instanceof ParamsError)) throw error
      return show(c, conflict(recipe, stored(before.id ?? createdBy(database, recipe) ?? id)), 409)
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

/** The form for a save that came too late. It keeps what was typed, and can be saved again. */
function conflict(recipe: Draft, stored: Draft): EditorState {
  const id = stored.id ?? 'new'
  const conflicts = reconcile(recipe, stored)
  const isRemovalHeld = [...conflicts.values()].some(({ status }) => status === 'kept')
  if (!isRemovalHeld && contentOf(recipe) === contentOf(stored)) return { id, recipe: stored, notice: 'Already saved.' }

  recipe.lock_version = stored.lock_version
  const alert =
    'Not saved. This recipe was changed, or rows were deleted elsewhere. Check the notes below, and save again to keep it as shown here.'
  return { id, recipe, errors: validate(recipe), conflicts, alert }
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
