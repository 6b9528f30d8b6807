import { focusedNear } from './focus.js'
import type { Place } from './insertion.js'
import { ITEM } from './markup.js'
import { type Row, rowOf } from './row.js'

/** Inserts a fragment, never between a row and its trailing id. */
export function put(fragment: DocumentFragment, { node, method }: Place): void {
  const parts = node.matches(ITEM) ? rowOf(node).parts : []
  const anchor = method === 'after' ? parts.at(-1) : method === 'before' ? parts[0] : node
  ;(anchor ?? node)[method](fragment)
}

/** Moves a row to just before or after another. */
export function shift({ item, parts }: Row, pivot: Row, isAfter: boolean): void {
  const parent = pivot.item.parentNode as ParentNode
  const next = (isAfter ? pivot.parts.at(-1)?.nextSibling : pivot.parts[0]) ?? null
  const focused = focusedNear(item)
  // Where it exists, moveBefore keeps frames and editors alive.
  for (const part of parts) (parent.moveBefore ?? parent.insertBefore).call(parent, part, next)
  if (item.contains(focused)) focused?.focus()
}

export function renumber(rows: Row[], positionField: string, startAt: number): void {
  rows.forEach(({ fields }, i) => {
    const field = fields.get(positionField)
    const position = `${startAt + i}`
    if (!field || field.value === position) return
    // The attribute survives a form reset, and the property overrides what was typed.
    field.setAttribute('value', position)
    if (field.type !== 'hidden') field.value = position
  })
}
