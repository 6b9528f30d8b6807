import { containerAt, FIELD, ITEM, mark, nameOf, Path, safe, within } from '../../plugin.js'
import { parseTemplate } from '../shared/html-template.js'

// Many scripts and servers use `data-prototype`. This file tells which elements are Symfony's collections.

/** How Rails names a list, and the key that it renders for a saved row. */
const RAILS_LIST = /_attributes]\[\w+]\[/
const RAILS_KEY = /_attributes]\[\d+]\[id]$/
export const USUAL_NAME = /^__\w+__$/

export function isCollection(element: HTMLElement): boolean {
  return safe(element).hasAttribute('data-cocooned-collection')
}

export function prototypeOf(collection: HTMLElement): string | undefined {
  return safe(collection).dataset.prototype
}

/** Marks an element if it is a collection, and returns whether it is. */
export function recognize(element: HTMLElement): boolean {
  const { dataset } = safe(element)
  const names = within(element, FIELD).map(nameOf)
  const prototype = prototypeOf(element)
  const models = prototype ? namesIn(prototype) : []
  if (!isCollection(element)) {
    const isForeign = isRails(element, models, names) || hasTemplate(element)
    if (isForeign || !(prototype ? fits(models, names) : hasEntries(element, names))) return false
    mark(element, 'cocoonedCollection')
  }
  if (!models[0]) return true

  mark(element, 'cocoonedPrototype')
  const entry = entryIn(element, models[0], names[0])
  if (entry) dataset.placeholder ??= entry.last
  // The names may change with an outer row's key, but not their length.
  if (entry) dataset.cocoonedDepth ??= `${entry.keys.length}`
  return true
}

/** The names in a prototype, or else in the prototypes that it holds. */
export function namesIn(prototype: string): string[] {
  const fragment = parseTemplate(prototype)
  const names = within(fragment, FIELD).map(nameOf)
  return names[0] ? names : within(fragment, '[data-prototype]').flatMap((it) => namesIn(prototypeOf(it) ?? ''))
}

/** Whether a prototype has bracketed names, and the element's fields, if it has any, go with them. */
function fits([model = '']: string[], names: string[]): boolean {
  const [root] = model.split('[')
  return root !== model && (!names[0] || names.some((name) => name.startsWith(`${root}[`)))
}

/** Symfony's names may end in `_attributes` too. Its ids or its placeholder tell them from Rails' then. */
function isRails(element: HTMLElement, models: string[], names: string[]): boolean {
  const [model = ''] = models
  const all = [...models, ...names]
  if (all.some((name) => name.includes('[_destroy]'))) return true
  const entry = entryById(element, model)
  if (entry && prototypeOf(element)?.includes(`id="${entry.id}"`)) return false
  const hasUsualName = new Path(model).keys.some((key) => USUAL_NAME.test(key))
  return all.some((name) => (hasUsualName ? RAILS_KEY : RAILS_LIST).test(name))
}

function hasTemplate(element: HTMLElement): boolean {
  return within(element, '[data-template]').some((trigger) => containerAt(trigger.parentElement) === element)
}

/** Symfony gives a collection and each of its entries the id of its name. */
function hasEntries(element: HTMLElement, names: string[]): boolean {
  const entry = entryById(element, names[0] ?? '')
  const widget = entry && entry.index >= 0 && within(element, '[id]').find(({ id }) => id === entry.id)
  return !!widget && !isInOtherList(element) && !isHandWritten(element, entry, widget)
}

export function isInOtherList(element: HTMLElement): boolean {
  const outer = containerAt(element)
  return !!outer && safe(outer).dataset.cocoonedContainer !== 'nested'
}

/** A list that a script starts may have such ids too. It seldom has Symfony's element around an entry's fields. */
function isHandWritten(element: HTMLElement, entry: Path, widget: HTMLElement): boolean {
  if (within(element, ':scope>[data-template],:scope>:not([data-cocooned-item]) [data-template]').length > 0)
    return true
  if (!widget.matches(`${ITEM},${FIELD}`)) return false
  const fields = within(element, FIELD)
  const hasFormName = entry.keys.length > 2
  const hasKey = fields.some((field) => nameOf(field) === entry.child('id'))
  return !hasFormName || hasKey || fields.some(({ id }) => !id.startsWith(safe(element).id))
}

/** The path of a prototype's entry. Its last key is the `prototype_name`, which may be any word. */
function entryIn(collection: HTMLElement, model: string, name: string | undefined): Path | undefined {
  const path = new Path(model)
  const { prototypeName, placeholder = prototypeName } = safe(collection).dataset
  const saved = new Path(name ?? '').keys
  const tests: ((key: string, i: number) => unknown)[] = [
    (_, i) => i + 1 === entryById(collection, model)?.keys.length,
    (key) => key === placeholder,
    (key) => USUAL_NAME.test(key),
    (key, i) => name && key !== saved[i],
  ]
  const at = tests.map((test) => path.keys.findIndex(test)).find((index) => index > 0)
  return at ? path.upTo(at + 1) : undefined
}

function entryById(collection: HTMLElement, name: string): Path | undefined {
  const path = new Path(name)
  const at = path.keys.findIndex((_, i) => path.upTo(i + 1).id === safe(collection).id)
  return at < 0 ? undefined : path.upTo(at + 2)
}
