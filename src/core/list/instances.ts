import type { List } from './list.js'

interface Shared {
  /** The list of each started container, or null once it was disposed. It keeps no container alive. */
  lists: WeakMap<Element, List | null>
  /** The clicks that have been acted on, so that two listeners do not add two rows. */
  handled: WeakSet<Event>
}

/** Two copies of this code may meet on one page, as a script and as a module. They share what is under this key. */
const KEY = Symbol.for('cocooned.shared')
const page = globalThis as { [KEY]?: Shared }

export function shared(): Shared {
  page[KEY] ??= { lists: new WeakMap(), handled: new WeakSet() }
  return page[KEY]
}

/** The list of a started container. */
export function listOf(container: Element | null | undefined): List | undefined {
  return (container && shared().lists.get(container)) ?? undefined
}

export function forgetLists(): void {
  delete page[KEY]
}
