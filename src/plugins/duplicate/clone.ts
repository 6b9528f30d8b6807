import { type Field, type Insertion, type Row, rewrite, uniqueIndex, within } from '../plugin.js'

const PLACEHOLDER = 'new_copy'
const ID_REFERENCE = /^(id|for|form|list|headers|href|input|toolbar|popovertarget|commandfor|aria-.+|data-.+)$/

/** Makes a template of a row that no template covers. */
export function cloneOf({ item, parts, path }: Row): Partial<Insertion> {
  const content = (): DocumentFragment => {
    const fragment = document.createDocumentFragment()
    fragment.append(...parts.map((part) => part.cloneNode(true)))
    // An editor makes its own editing surface, and would leave the cloned one beside it.
    for (const stale of within(fragment, '[data-cocooned-shelf],[name]:not(fieldset,details)>[contenteditable]'))
      stale.remove()
    if (!path || path.isSingle || path.isUnindexed) return fragment

    // Such a radio button picks a row by its index.
    for (const field of within<Field>(fragment, 'input[type=radio]')) {
      if (field.value === path.last && !path.covers(field.name)) field.value = PLACEHOLDER
    }
    rewrite(fragment, { from: path, to: path.sibling(PLACEHOLDER) })
    return fragment
  }
  return { trigger: item, placeholder: PLACEHOLDER, content }
}

/** Renames the ids that do not contain the index, such as `item_42`, and the copy's references to them. */
export function renewIds({ parts }: Row, root: Document | ShadowRoot): void {
  const suffix = `_${uniqueIndex()}`
  const elements = parts.flatMap((part) => within(part, '*'))
  const taken = new Set(elements.flatMap(({ id }) => (id && root.getElementById(id) ? [id, `#${id}`] : [])))
  for (const attribute of elements.flatMap((element) => [...element.attributes])) {
    if (!ID_REFERENCE.test(attribute.name) || attribute.name === 'aria-label') continue
    // A data attribute may hold any word, and only a selector is sure to mean an id.
    const word = attribute.name.startsWith('data-') ? /#\S+/g : /\S+/g
    const renewed = attribute.value.replace(word, (it) => (taken.has(it) ? it + suffix : it))
    if (renewed !== attribute.value) attribute.value = renewed
  }
}
