// What the editor adds to the widget: a question before a loss, its limits, and reading ingredients from free lines.
const form = document.querySelector('main > form')
const dialog = document.getElementById('paste')
const lines = dialog?.querySelector('textarea')
const problem = dialog?.querySelector('.error')
const QUANTITY = /[\p{N}.,/⁄–-]*\p{N}(?: [\p{N}/⁄]+)?/u.source
const UNIT = /k?g|[mcd]?l|tsp|tbsp|cups?|oz|lb|pinch/.source
/** A quantity ends at a space or a unit, so the 7 of "7-Up" is none. */
const LINE = new RegExp(`^(?:(${QUANTITY})(?:\\s+|(?=(?:${UNIT})\\s)))?(?:(${UNIT})\\s+)?(.*)$`, 'iu')

/** The list that the dialog adds to, and the fields of the blank row that it was opened from, if any. */
let target
let blank = []

function askIfFilled(message, trigger) {
  const ingredients = Cocooned.getInstance(trigger.closest('.section').querySelector('.ingredients'))
  return ingredients.items.length === 0 || confirm(message)
}

/** A step at the deepest level takes no sub-steps. */
function optionsFor(container) {
  if (container.matches('.sections')) return { confirm: askIfFilled }
  const name = container.closest('.step')?.querySelector('[data-cocooned-label]').name ?? ''
  const { maxDepth } = form.dataset
  if (name.split('[steps_attributes]').length <= Number(maxDepth)) return
  return { limit: 0, messages: { limit: `Steps go up to ${maxDepth} levels deep` } }
}

/** The server would refuse the form, and could not send it back. */
function holdLongForm(event) {
  const { maxRows } = form.dataset
  const count = form.querySelectorAll('[data-cocooned-item]').length
  if (count <= Number(maxRows)) return
  event.preventDefault()
  alert(`A recipe may have at most ${maxRows} rows, and this one has ${count}.`)
}

/** `200 g flour`, `2 lemons` or `salt`. */
function ingredientFrom(line) {
  const [, quantity = '', unit = '', name] = LINE.exec(line.replace(/^[-*•]\s+/, ''))
  return name ? { quantity, unit, name } : { name: line }
}

function openDialog(near, text) {
  target = Cocooned.getInstance(near.closest('.ingredients'))
  const item = near.closest('.ingredient')
  const fields =
    item && !target.convention.isSaved(target.rows[target.items.indexOf(item)])
      ? [...item.querySelectorAll('input:not([type=hidden])')]
      : []
  blank = fields.every((field) => field.value === '') ? fields : []
  lines.value = text
  problem.textContent = ''
  dialog.showModal()
}

/** The blank row takes the first ingredient, or it would block the save. Returns how many found room. */
function addIngredients(values) {
  const filled = values.length > 0 ? blank.splice(0) : []
  for (const field of filled) {
    field.value = values[0][/(\w+)]$/.exec(field.name)[1]] ?? ''
    field.dispatchEvent(new Event('input', { bubbles: true }))
  }
  const taken = Math.min(filled.length, 1)
  return taken + target.add({ values: values.slice(taken) }).length
}

function addTable(event) {
  try {
    const values = Cocooned.readTable(target, lines.value)
    const room = target.options.limit - target.items.length + Math.min(blank.length, 1)
    if (values.length > room) throw new Error(`Nothing was pasted. This section has room for ${room} more.`)
    addIngredients(values)
  } catch (error) {
    event.preventDefault()
    problem.textContent = error.message
  }
}

function addLines(event) {
  const texts = lines.value
    .split(/[\n\u2028\u2029]/)
    .map((line) => line.trim())
    .filter(Boolean)
  const added = addIngredients(texts.map(ingredientFrom))
  if (added === texts.length) return
  event.preventDefault()
  lines.value = texts.slice(added).join('\n')
  problem.textContent = `A section takes ${target.options.limit} ingredients, so these were not added.`
}

/** Tabs, the rule under a Markdown table's header, or a header with commas. */
const TABLE = /\t|(^|\n)\|? *:?-+:? *\||^((quantity|unit|name|ingredient) *[,;\r\n] *){2}/i

/** Lines that are no table go to the dialog, before the plugin sees them. */
function catchLines(event) {
  const text = event.clipboardData.getData('text').trim()
  const isTable = TABLE.test(text) || /<\/td>\s*<td/i.test(event.clipboardData.getData('text/html'))
  if (!text.includes('\n') || isTable || !event.target.closest('.ingredients')) return
  event.preventDefault()
  openDialog(event.target, text)
}

if (dialog) {
  Cocooned.use({ options: optionsFor })
  form.addEventListener('submit', holdLongForm)
  dialog.addEventListener('submit', (event) => {
    if (event.submitter.value === 'add') (TABLE.test(lines.value) ? addTable : addLines)(event)
  })
  document.addEventListener('click', ({ target }) => target.closest('.paste') && openDialog(target, ''))
  window.addEventListener('paste', catchLines, true)
}
