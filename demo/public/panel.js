// Shows the widget's events, and the data that the form would submit.
const form = document.querySelector('form')
const events = document.getElementById('events')
const data = document.getElementById('data')

const ACTIONS = ['insert', 'remove', 'move', 'restore']
const TYPES = [
  ...ACTIONS.flatMap((it) => [`before-${it}`, `after-${it}`]),
  'after-reindex',
  'before-paste',
  'change',
  'limit-reached',
  'min-reached',
]

function showEvent({ type, detail }) {
  const entry = document.createElement('li')
  const list = document.createElement('small')
  list.textContent = detail.cocooned.container.className
  entry.append(type, list)
  events.prepend(entry)
  events.children[6]?.remove()
  showData()
}

function showData() {
  let previous
  const lines = [...new FormData(form)].map(([name, value]) => {
    const [, prefix, field] = name.match(/^(.*)\[(\w+)]$/)
    const heading = prefix === previous ? '' : `${prefix}\n`
    previous = prefix
    return `${heading}  ${field}: ${JSON.stringify(value)}`
  })
  data.textContent = lines.join('\n')
}

if (form) {
  for (const type of TYPES) form.addEventListener(`cocooned:${type}`, showEvent)
  form.addEventListener('input', showData)
  document.querySelector('aside').hidden = false
  showData()
}
