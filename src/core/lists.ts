import type { List } from './list.js'

/** Two copies of this code may meet on one page, as a script and as a module. They share what is under this key. */
export const SHARED = Symbol.for('cocooned')

type Lists = WeakMap<Element, List | null>
const page = globalThis as { [SHARED]?: Lists }

/** The list of each started container, or null once it was disposed. It keeps no container alive. */
export function lists(): Lists {
  page[SHARED] ??= new WeakMap()
  return page[SHARED]
}

export function listOf(container: Element | null | undefined): List | undefined {
  return (container && lists().get(container)) ?? undefined
}

export function forgetLists(): void {
  delete page[SHARED]
}
