import { type Field, hiddenField, isDisabled, isHidden, nameOf } from '../dom/fields.js'
import type { Row } from '../rows/row.js'

// A has_one row has no index, so a removed row and its successor would share every name and id.
// The removed one waits in a template inside its successor, where it submits nothing.

export function isSuccessor(row: Row, removed: Row): boolean {
  return row.item !== removed.item && row.path?.text === removed.path?.text
}

/** Has a successor send the hidden fields that only its predecessor has, such as the key and a lock version. */
export function inherit(successor: Row, predecessor: Row, destroyField: Field | undefined): void {
  const taken = [...successor.fields, ...(destroyField ? [destroyField] : [])].map(nameOf)
  for (const field of [...predecessor.fields, ...predecessor.remoteFields]) {
    const isSent = isHidden(field) && !isDisabled(field) && !field.dataset.cocoonedImposed
    if (isSent && !taken.includes(field.name)) successor.item.append(hiddenField(field.name, field.value, field))
  }
}

export function storeIn(successor: Row, predecessor: Row): void {
  const store = document.createElement('template')
  store.dataset.cocoonedShelf = 'true'
  const { fields } = successor
  store.content.append(...predecessor.parts, ...predecessor.remoteFields.filter((it) => !fields.includes(it)))
  successor.item.append(store)
}

export function bringBackPredecessor(row: Row): void {
  for (const store of row.own<HTMLTemplateElement>('[data-cocooned-shelf]')) {
    row.parts[0]?.before(store.content)
    store.remove()
  }
}
