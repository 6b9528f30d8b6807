// Only the DOM calls that no library can do without: it renames, numbers, focuses and announces nothing.
// With `data-duties` it also makes the bare calls that the rules ask for: fresh names, positions, focus, and
// an observer for later forms. Where rows have names, it names their buttons too.
const hasDuties = 'duties' in document.currentScript.dataset
const positions = hasDuties ? [...document.querySelectorAll('[name$="[position]"]')] : []
let index = Date.now()
if (hasDuties) new MutationObserver(() => {}).observe(document, { childList: true, subtree: true })

const titles = hasDuties ? [...document.querySelectorAll('[data-cocooned-label]')] : []
const isNamed = titles.length > 0
for (const at of titles.keys()) nameButtons(at)

/** While a title is blank, the row's number stands in for it. */
function nameButtons(at) {
  const title = titles[at]
  for (const button of title.parentElement.querySelectorAll('button'))
    button.setAttribute('aria-label', `${button.textContent} ${title.value || at + 1}`)
}

function renumberButtons(from, to) {
  for (let at = from; at < to; at++) if (!titles[at].value) nameButtons(at)
}

const ACTIONS = {
  add(link, place, isFirst) {
    const fragment = document.importNode(link.nextElementSibling.content, true)
    const fields = hasDuties ? [...fragment.querySelectorAll('input')] : []
    index++
    for (const field of fields) field.name = field.name.replace('new_items', index)
    place.before(fragment)
    if (!hasDuties) return
    fields[1].value = positions.push(fields[1])
    if (isNamed) nameButtons(titles.push(fields[0]) - 1)
    if (isFirst) fields[0].focus()
  },

  down(link, row) {
    const id = row.nextElementSibling
    id.nextElementSibling.nextElementSibling.after(row, id)
    if (!hasDuties) return
    const at = positions.indexOf(row.querySelector('[type=hidden]'))
    positions.splice(at, 2, positions[at + 1], positions[at])
    for (const i of [at, at + 1]) positions[i].value = i + 1
    if (isNamed) {
      titles.splice(at, 2, titles[at + 1], titles[at])
      renumberButtons(at, at + 2)
    }
    link.focus()
  },

  remove(_link, row) {
    row.style.display = 'none'
    if (!hasDuties) return
    const at = positions.indexOf(row.querySelector('[type=hidden]'))
    positions.splice(at, 1)
    for (let i = at; i < positions.length; i++) positions[i].value = i + 1
    if (isNamed) {
      titles.splice(at, 1)
      renumberButtons(at, titles.length)
    }
    positions[at].parentElement.lastElementChild.focus()
  },
}

/** With sequential indices and no positions, each row's names and its `data-index` say its place. */
const SEQUENTIAL_ACTIONS = {
  add(link, place) {
    const fragment = document.importNode(link.nextElementSibling.content, true)
    const row = fragment.firstElementChild
    place.before(fragment)
    renumber(document.querySelectorAll('[data-index]').length - 1, row)
    row.querySelector('input').focus()
  },

  down(link, row) {
    const [id, next] = [row.nextElementSibling, row.nextElementSibling.nextElementSibling]
    next.nextElementSibling.after(row, id)
    renumber(Number(row.dataset.index), next, row.nextElementSibling.nextElementSibling)
    link.focus()
  },

  remove(_link, row) {
    const id = row.nextElementSibling
    const next = id.nextElementSibling
    for (const part of [row, id]) part.remove()
    renumber(Number(row.dataset.index), next)
    next.lastElementChild.focus()
  },
}

/** Numbers the rows from `first` up to `end`, and the hidden id after each. */
function renumber(from, first, end) {
  let at = from - 1
  for (let element = first; element && element !== end; element = element.nextElementSibling) {
    if (element.dataset.index) element.dataset.index = ++at
    const fields = element.name ? [element] : element.querySelectorAll('[name]')
    for (const field of fields) field.name = field.name.replace(/(?<=_attributes]\[)\w+/, at)
  }
}

const actions = document.querySelector('[data-index]') ? SEQUENTIAL_ACTIONS : ACTIONS

document.addEventListener('click', (event) => {
  event.preventDefault()
  const { cocoonedTrigger, count = 1 } = event.target.dataset
  for (let i = 0; i < count; i++) actions[cocoonedTrigger](event.target, event.target.parentElement, i === 0)
})
