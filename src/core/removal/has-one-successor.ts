import { type Field, hiddenField, isDisabled, isHidden, nameOf } from '../dom/fields.js'
import { mark } from '../dom/markup.js'
import { unwatched } from '../dom/watcher.js'
import type { Row } from '../rows/row.js'

// A has_one row has no index, so a removed row and its successor would share every name and id.
// The removed one waits in a template inside its successor, where it submits nothing.

export function isSuccessor(row: Row, removed: Row): boolean {
  return row.item !== removed.item && row.path?.text === removed.path?.text
}

/**
 * Has a successor update its predecessor's record, as in the older libraries. Those leave the removed row on the page, and
 * a listener may clear it away as the first of the two. So an empty copy stands in for it, until the returned function runs.
 */
export function takeOver(successor: Row, predecessor: Row, destroyField: Field | undefined): () => void {
  const inherited = inherit(successor, predecessor, destroyField)
  if (predecessor.detached) return () => {}
  const { item, parts } = predecessor
  const standIn = item.cloneNode() as HTMLElement
  standIn.removeAttribute('id')
  mark(standIn, 'cocoonedGhost')
  parts[0]?.before(standIn)
  const store = storeIn(successor, predecessor)

  return () => {
    if (standIn.parentNode) return unwatched(() => standIn.remove())
    store.remove()
    for (const [field, copy] of inherited) if (item.contains(field)) copy.remove()
  }
}

/** Has a successor send the hidden fields that only its predecessor has, such as the key. Returns each with its copy. */
function inherit(successor: Row, predecessor: Row, destroyField: Field | undefined): [Field, Field][] {
  const taken = [...successor.fields, ...(destroyField ? [destroyField] : [])].map(nameOf)
  const isSent = (field: Field): boolean => isHidden(field) && !isDisabled(field) && !field.dataset.cocoonedImposed
  return [...predecessor.fields, ...predecessor.remoteFields]
    .filter((field) => isSent(field) && !taken.includes(field.name))
    .map((field) => [field, successor.item.appendChild(hiddenField(field.name, field.value, field))])
}

export function storeIn(successor: Row, predecessor: Row): HTMLElement {
  const store = document.createElement('template')
  store.dataset.cocoonedShelf = 'true'
  const { fields } = successor
  store.content.append(...predecessor.parts, ...predecessor.remoteFields.filter((it) => !fields.includes(it)))
  return successor.item.appendChild(store)
}

export function bringBackPredecessor(row: Row): void {
  for (const store of row.own<HTMLTemplateElement>('[data-cocooned-shelf]')) {
    row.parts[0]?.before(store.content)
    store.remove()
  }
}
