import type { Field } from '../dom/fields.js'
import type { Row } from '../rows/row.js'

// A has_one row has no index, so a removed row and its successor would share every name and id.
// The removed one waits in a template inside its successor, where it submits nothing.

export function isSuccessor(row: Row, removed: Row): boolean {
  return row.item !== removed.item && row.path?.text === removed.path?.text
}

/** How a new has_one takes the place of a removed one. The function that it may return runs after the insert events. */
export type Succession = (successor: Row, predecessor: Row, destroyField: Field | undefined) => (() => void) | undefined

export function replace(successor: Row, predecessor: Row): undefined {
  if (!predecessor.detached) storeIn(successor, predecessor)
}

/** Moves a removed row into a `<template>` in its successor, and returns that. */
export function storeIn(successor: Row, predecessor: Row): HTMLElement {
  const store = document.createElement('template')
  store.dataset.cocoonedShelf = 'true'
  const { fields } = successor
  store.content.append(...predecessor.parts, ...predecessor.remoteFields.filter((it) => !fields.includes(it)))
  return successor.item.appendChild(store)
}

/** When the successor is removed too, the earlier row returns to the page, so that its destroy flag is sent. */
export function bringBackPredecessor(row: Row): void {
  for (const store of row.own<HTMLTemplateElement>('[data-cocooned-shelf]')) {
    row.parts[0]?.before(store.content)
    store.remove()
  }
}
