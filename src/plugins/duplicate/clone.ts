import { type Field, type Insertion, type Row, rewrite, within } from '../../plugin.js'

const PLACEHOLDER = 'new_copy'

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
