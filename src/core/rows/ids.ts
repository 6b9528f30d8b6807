import { within } from '../dom/nodes.js'
import { uniqueIndex } from '../names/indices.js'

/** The attributes that tie an element to others by their ids. */
export const TIES = /^(for|form|list|headers|input|toolbar|popovertarget|commandfor|aria-(?!label$).+)$/
export const EDITOR_TIES = /^(input|toolbar)$/

/**
 * Gives a new row other ids in place of those that the page has already, and has its references follow. With `ties`,
 * only the ids that such an attribute in the row refers to. Scripts and styles may know the others.
 */
export function renewIds(parts: HTMLElement[], root: Document | ShadowRoot, ties?: RegExp): void {
  const clashes = parts.flatMap((part) => within(part, '[id]')).filter(({ id }) => root.getElementById?.(id))
  if (!clashes[0]) return

  const attributes = parts.flatMap((part) => within(part, '*')).flatMap((element) => [...element.attributes])
  const tied = attributes.flatMap(({ name, value }) => (ties?.test(name) ? value.split(/\s+/) : []))
  const taken = new Set(clashes.flatMap(({ id }) => (!ties || tied.includes(id) ? [id, `#${id}`] : [])))
  const suffix = `_${uniqueIndex()}`
  for (const attribute of attributes) {
    // Another attribute may hold any word, and only a selector is sure to mean an id.
    const word = attribute.name === 'id' || TIES.test(attribute.name) ? /\S+/g : /#\S+/g
    const renewed = attribute.value.replace(word, (it) => (taken.has(it) ? it + suffix : it))
    if (renewed !== attribute.value && !/^(value|name)$/.test(attribute.name)) attribute.value = renewed
  }
}
