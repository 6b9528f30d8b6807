import type { Cause } from '../core/events.js'
import type { List } from '../core/list.js'
import type { Plugin } from '../core/plugins.js'
import { copyRow, PLACEHOLDER } from './copy.js'

/** Adds a copy of an item right after it, as a new record. Returns the copy, unless it was refused. */
export function duplicateItem(list: List, item: HTMLElement, cause: Cause = {}): HTMLElement | undefined {
  if (!list.items.includes(item)) return
  const source = { trigger: cause.link ?? item, placeholder: PLACEHOLDER, content: () => copyRow(item) }
  return list.add(cause, { ...source, node: item, method: 'after', count: 1 })[0]
}

export const duplicate: Plugin = { actions: { duplicate: duplicateItem } }
export default duplicate
