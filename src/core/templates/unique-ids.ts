import { editAttributes, withinAll } from '../dom/nodes.js'
import { uniqueIndex } from '../names/indices.js'

/** The attributes that tie an element to others by their ids. */
export const TIES = /^(for|form|list|headers|input|toolbar|popovertarget|commandfor|aria-(?!label$).+)$/
export const EDITOR_TIES = /^(input|toolbar)$/

/**
 * Gives a new row other ids in place of those that the page has already, and has its references follow. With `ties`,
 * only the ids that such an attribute in the row refers to. Scripts and styles may know the others.
 */
export function renewIds(parts: HTMLElement[], root: Document | ShadowRoot, ties?: RegExp): void {
  const clashes = withinAll(parts, '[id]').filter(({ id }) => root.getElementById?.(id))
  if (clashes.length === 0) return

  const elements = withinAll(parts, '*')
  const tied = elements
    .flatMap((element) => [...element.attributes])
    .flatMap(({ name, value }) => (ties?.test(name) ? value.split(/\s+/) : []))
  const taken = clashes.flatMap(({ id }) => (!ties || tied.includes(id) ? [id, `#${id}`] : []))
  const suffix = `_${uniqueIndex()}`
  editAttributes(elements, (name, value) => {
    // In `for="title"` the word is an id. In any other attribute, only a selector such as `#title` is sure to be one.
    const word = name === 'id' || TIES.test(name) ? /\S+/g : /#\S+/g
    return name === 'value' ? value : value.replace(word, (it) => (taken.includes(it) ? it + suffix : it))
  })
}
