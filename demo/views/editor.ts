import { type Content, FieldScope, type Html, html, isDestroyed } from '../../src/server/index.js'
import type { Conflicts } from '../conflicts.js'
import { type Draft, KINDS, type Kind, liveRowsOf, MAX_STEP_DEPTH, rowsOf } from '../recipe.js'
import type { Errors } from '../validation.js'
import { orderNote } from './conflicts.js'
import { command, handle, helpers, hidden, input, type RowView, toolbar } from './controls.js'

export interface EditorState {
  /** The recipe's id, or `new`. */
  id: string
  recipe: Draft
  errors?: Errors
  conflicts?: Conflicts
  notice?: string
  alert?: string
}

export function editor({ id, recipe, errors, conflicts, notice, alert }: EditorState, rowLimit: number): Html {
  const view = { scope: new FieldScope('recipe'), row: recipe, errors, conflicts }
  // Save is the first submit button, so that Enter in a field means Save even with JavaScript off.
  return html`<main>
    <form method="post" action="/recipes/${id}" data-max-rows="${rowLimit}" data-max-depth="${MAX_STEP_DEPTH}">
      <div class="bar"><h1>Recipe</h1>${notice && html`<p class="notice">${notice}</p>`}<button class="save">Save</button></div>
      ${alert && html`<p class="alert" role="alert">${alert}</p>`}
      ${hidden('recipe[lock_version]', recipe.lock_version)}${hidden('recipe[token]', recipe.token)}
      ${input(view, 'title', 'Title')}${input(view, 'notes', 'Notes')}
      <h2>Ingredients</h2>
      <p class="hint scripted">Paste rows from a spreadsheet into any field.</p>
      ${list(view, 'sections', section)}
      <h2>Method</h2>
      <p class="hint">Steps go up to ${MAX_STEP_DEPTH} levels deep.</p>
      ${list(view, 'steps', step)}
    </form>
    <aside aria-label="What the widget does" hidden>
      <h2>Events</h2>
      <ol id="events" reversed></ol>
      <h2>Would be submitted</h2>
      <pre id="data" tabindex="0" role="region" aria-label="Form data"></pre>
    </aside>
    <dialog id="paste" aria-labelledby="paste-label">
      <form method="dialog">
        <label id="paste-label" for="paste-lines">Paste ingredients, one a line, or a table</label>
        <textarea id="paste-lines" rows="6" placeholder="200 g flour&#10;2 lemons"></textarea>
        <p class="error" aria-live="polite"></p>
        <div class="bar"><button value="cancel">Cancel</button><button value="add" class="save">Add</button></div>
      </form>
    </dialog>
  </main>`
}

function section(view: RowView): Html {
  const line = html`<div class="line">${handle('section')}${input(view, 'name', 'Section name')}${toolbar(view, 'section')}</div>`
  return item(view, 'div', 'section', [line, list(view, 'ingredients', ingredient)])
}

function ingredient(view: RowView): Html {
  const fields = [input(view, 'quantity', 'Quantity'), input(view, 'unit', 'Unit'), input(view, 'name', 'Ingredient')]
  const cells = [handle('ingredient'), ...fields, toolbar(view, 'ingredient')].map((cell) => html`<td>${cell}</td>`)
  return item(view, 'tr', 'ingredient', cells)
}

function step(view: RowView): Html {
  const number = html`<b data-cocooned-number>${view.position || ''}</b>`
  const line = html`<div class="line">${handle('step')}${number}${input(view, 'text', 'Step')}${toolbar(view, 'step')}</div>`
  return item(view, 'div', 'step', [line, list(view, 'steps', step)])
}

function item({ scope, row }: RowView, tag: string, className: string, content: Content): Html {
  const attributes = { class: className, 'data-cocooned-removed': isDestroyed(row) && 'true' }
  return helpers.item(scope, content, { tag, id: row.id, attributes })
}

function table(rows: Content, id: string): Html {
  return html`<table>
    <thead><tr><td></td><th>Quantity</th><th>Unit</th><th>Ingredient</th><td></td></tr></thead>
    <tbody id="${id}">${rows}</tbody>
  </table>`
}

function list(parent: RowView, kind: Kind, render: (view: RowView) => Html): Html {
  const { scope, row, errors, conflicts } = parent
  const { min, limit } = KINDS[kind]
  const positions = new Map(liveRowsOf(row, kind).map((it, index) => [it, index + 1]))
  const rows = rowsOf(row, kind).map((it, index) => {
    const isGone = parent.isGone || isDestroyed(it)
    return render({
      scope: scope.nested(kind, index),
      row: it,
      errors,
      conflicts,
      position: positions.get(it) ?? 0,
      isGone,
    })
  })

  // A step's add trigger has no template of its own. It uses the recipe's, which makes a tree.
  const isTree = scope.association === kind
  const isTable = kind === 'ingredients'
  const noun = isTree ? 'sub-step' : kind.slice(0, -1)
  const add = helpers.add(scope, kind, isTree ? undefined : (it) => render({ scope: it, row: {} }), {
    ...command('add', scope.name(`${kind}_attributes`), `Add ${noun}`),
    insertion: isTable ? { node: `#${scope.id(kind)}`, method: 'append' } : undefined,
  })
  const paste = isTable && html`<button type="button" class="paste">Paste a list</button>`
  const undo = helpers.trigger('undo', kind, {
    attributes: { 'aria-label': `Undo ${noun} removal${scope.association ? ' in' : ''}` },
  })
  const error = errors?.get(row)?.[kind]
  const storedOrder = conflicts?.get(row)?.orders?.[kind]

  return helpers.container(
    [
      error && html`<p class="error">${error}</p>`,
      storedOrder && orderNote(storedOrder),
      isTable ? table(rows, scope.id(kind)) : rows,
      !isTree && html`<p class="empty" data-cocooned-empty ${positions.size > 0 && 'hidden'}>No ${kind} yet.</p>`,
      html`<div class="actions">${add}${paste}${undo}</div>`,
    ],
    {
      options: { reorderable: true, min, limit, keepRemoved: isTable || undefined },
      attributes: { class: kind, 'data-cocooned-paste': kind !== 'sections' },
    },
  )
}
