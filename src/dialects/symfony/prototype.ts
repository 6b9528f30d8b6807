import { containerAt, FIELD, ITEM, mark, nameOf, Path, safe, within } from '../../plugin.js'
import { parseTemplate } from '../shared/html-template.js'

// Many scripts and servers use `data-prototype`. This file tells which elements are Symfony's collections.

/** How Rails names a list, and the key that it renders for a saved row. */
const RAILS_LIST = /_attributes]\[\w+]\[/
const RAILS_KEY = /_attributes]\[\d+]\[id]$/
/** A `prototype_name` in the style of the default, `__name__`. */
export const UNDERSCORED_NAME = /^__\w+__$/

export function isCollection(element: HTMLElement): boolean {
  return safe(element).hasAttribute('data-cocooned-collection')
}

export function prototypeOf(collection: HTMLElement): string | undefined {
  return safe(collection).dataset.prototype
}

/** Marks an element if it is a collection, and returns whether it is. */
export function markIfCollection(element: HTMLElement): boolean {
  const { dataset } = safe(element)
  const names = within(element, FIELD).map(nameOf)
  const prototype = prototypeOf(element)
  const prototypeNames = prototype ? namesIn(prototype) : []
  if (!isCollection(element)) {
    const isForeign = isRails(element, prototypeNames, names) || hasTemplate(element)
    if (isForeign || !(prototype ? matchesPrototype(prototypeNames, names) : hasEntries(element, names))) return false
    mark(element, 'cocoonedCollection')
  }
  if (!prototypeNames[0]) return true

  mark(element, 'cocoonedPrototype')
  const entry = entryIn(element, prototypeNames[0], names[0])
  if (entry) dataset.placeholder ??= entry.last
  // The number of keys up to the entry's own. Unlike the names, it stays the same when an outer row gets another key.
  if (entry) dataset.cocoonedDepth ??= `${entry.keys.length}`
  return true
}

/** The names in a prototype, or else in the prototypes that it holds. */
export function namesIn(prototype: string): string[] {
  const fragment = parseTemplate(prototype)
  const names = within(fragment, FIELD).map(nameOf)
  return names[0] ? names : within(fragment, '[data-prototype]').flatMap((it) => namesIn(prototypeOf(it) ?? ''))
}

/**
 * Whether a prototype has bracketed names, such as `trip[stops][__name__]`, and the element has no fields or some of
 * `trip`.
 */
function matchesPrototype([prototypeField = '']: string[], names: string[]): boolean {
  const [root] = prototypeField.split('[')
  return root !== prototypeField && (!names[0] || names.some((name) => name.startsWith(`${root}[`)))
}

/**
 * Whether the names are Rails'. A Symfony collection may be called `product_attributes` too, but then it has Symfony's
 * ids or a placeholder such as `__name__`.
 */
function isRails(element: HTMLElement, prototypeNames: string[], names: string[]): boolean {
  const [prototypeField = ''] = prototypeNames
  const all = [...prototypeNames, ...names]
  if (all.some((name) => name.includes('[_destroy]'))) return true
  const entry = entryById(element, prototypeField)
  if (entry && prototypeOf(element)?.includes(`id="${entry.id}"`)) return false
  const hasUnderscoredName = new Path(prototypeField).keys.some((key) => UNDERSCORED_NAME.test(key))
  return all.some((name) => (hasUnderscoredName ? RAILS_KEY : RAILS_LIST).test(name))
}

function hasTemplate(element: HTMLElement): boolean {
  return within(element, '[data-template]').some((trigger) => containerAt(trigger.parentElement) === element)
}

/**
 * Whether the ids are Symfony's: `trip_stops` for the collection `trip[stops]`, and `trip_stops_0` for its first entry.
 */
function hasEntries(element: HTMLElement, names: string[]): boolean {
  const entry = entryById(element, names[0] ?? '')
  const entryElement = entry && entry.index >= 0 && within(element, '[id]').find(({ id }) => id === entry.id)
  return !!entryElement && !isInOtherList(element) && !isHandWritten(element, entry, entryElement)
}

export function isInOtherList(element: HTMLElement): boolean {
  const outer = containerAt(element)
  return !!outer && safe(outer).dataset.cocoonedContainer !== 'nested'
}

/**
 * A hand-written list that `Cocooned.create` starts may have ids such as `items` and `items_0` too. It differs by a
 * `data-template` trigger, or by having that id on the row or the field itself, along with names or ids unlike
 * Symfony's.
 */
function isHandWritten(element: HTMLElement, entry: Path, entryElement: HTMLElement): boolean {
  if (within(element, ':scope>[data-template],:scope>:not([data-cocooned-item]) [data-template]').length > 0)
    return true
  if (!entryElement.matches(`${ITEM},${FIELD}`)) return false
  const fields = within(element, FIELD)
  const hasFormName = entry.keys.length > 2
  const hasKey = fields.some((field) => nameOf(field) === entry.child('id'))
  return !hasFormName || hasKey || fields.some(({ id }) => !id.startsWith(safe(element).id))
}

/** The path of a prototype's entry. Its last key is the `prototype_name`, which may be any word. */
function entryIn(collection: HTMLElement, prototypeField: string, name: string | undefined): Path | undefined {
  const path = new Path(prototypeField)
  const { prototypeName, placeholder = prototypeName } = safe(collection).dataset
  const saved = new Path(name ?? '').keys
  const tests: ((key: string, i: number) => unknown)[] = [
    (_, i) => i + 1 === entryById(collection, prototypeField)?.keys.length,
    (key) => key === placeholder,
    (key) => UNDERSCORED_NAME.test(key),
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
