import { withoutTimestamps } from '../differential/run.js'
import { htmlOf } from './pages.js'

/** Plays a page's steps on one build. Returns what is submitted, in view, seen by listeners and logged after each. */
export async function play(tab, site, page, dist) {
  const path = `/${dist.replace(/\W/g, '')}.html`
  site.routes[path] = htmlOf(page, dist)
  await tab.goto(site.url + path)
  const states = await tab.evaluate(takeSteps, page.steps)
  return withoutTimestamps(
    page.server === 'symfony' && page.firstKey !== 'true' ? states.map(anyFreeKey(page)) : states,
  )
}

/** Where a page does not say which key is next, any will do that no record has had. */
function anyFreeKey({ saved }) {
  return (state) => ({
    ...state,
    submitted: state.submitted.replace(/\[(\d+)]/g, (key, number) => (Number(number) > saved ? '[free]' : key)),
  })
}

async function takeSteps(steps) {
  const errors = []
  console.error = (error) => errors.push(error.message)
  addEventListener('error', (event) => errors.push(event.message))

  const edit = (field, value) => {
    field.value = value
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
  }
  const pickIn = (row, value) => {
    const field = row.querySelector('select.w,input.w')
    if (field.tomselect) field.tomselect.setValue(value)
    else if (field._flatpickr) field._flatpickr.setDate(value, true)
    else edit(field, value)
    edit(row.querySelector('.picked'), value)
  }
  const take = ([action, pick, value]) => {
    const row = rows().at(pick % rows().length)
    const scope = /add|undo/.test(action) ? document : row
    if (!scope) return
    if (action === 'attach') row.dispatchEvent(new Event('attach', { bubbles: true }))
    else if (action === 'pick') pickIn(row, value)
    else if (action === 'type') edit(row.querySelector('.title'), `typed ${pick}`)
    else if (action !== 'choose') scope.querySelector(`button[data-cocooned-trigger=${action}]`)?.click()
    else
      for (const [name, value] of Object.entries({ product: 'Stove', price: pick }))
        edit(row.querySelector(`.${name}`), value)
  }
  const describe = (row) => {
    const fields = [...row.querySelectorAll('select,input[name]:not([type=hidden]),.cost')]
    return [row.closest('section')?.id, ...fields.map((field) => `${field.classList[0]}=${field.value}`)].join(' ')
  }

  const states = []
  for (const step of [undefined, ...steps]) {
    if (step) take(step)
    await new Promise((resolve) => setTimeout(resolve))
    states.push({
      submitted: [...new FormData(document.forms[0])].map((entry) => entry.join('=')).join('\n'),
      view: [...rows().map(describe), document.querySelector('#sum').textContent].join('\n'),
      log: log.splice(0).join('\n'),
      errors: errors.splice(0),
    })
  }
  return states
}
