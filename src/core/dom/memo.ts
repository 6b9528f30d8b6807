import { holds } from './nodes.js'

// Reading a whole list is too slow to repeat on every click, so each container has a memo of what was read.
// A memo is only a shortcut. It is dropped whole when anyone else touches the list, and dropping it changes no result.

/** A `Map` or a `WeakMap`. */
interface Store<Key = unknown, Value = unknown> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): void
}

const memos = new WeakMap<Element, Map<unknown, unknown>>()

/** What a map has under a key. The first time, that is what `read` returns. */
export function cached<Key, Value>(store: Store<Key, Value>, key: Key, read: () => Value): Value {
  if (!store.has(key)) store.set(key, read())
  return store.get(key) as Value
}

export function memoOf(container: Element): Map<unknown, unknown> {
  return cached(memos, container, () => new Map())
}

/** What `read` says about a container. It is read once, and then kept under `key`. */
export function remember<T>(container: Element, key: unknown, read: () => T): T {
  return cached(storeFor(container, key), key, read) as T
}

/** Has `remember` answer with a value that is known already. */
export function memorize(container: Element, key: unknown, value: unknown): void {
  storeFor(container, key).set(key, value)
}

/** What is kept under an element, as a row is under its item, must not keep that alive after it has left the list. */
function storeFor(container: Element, key: unknown): Store {
  return key instanceof Element ? remember(container, storeFor, () => new WeakMap()) : memoOf(container)
}

/** Whether a container may have a match, such as a counter. If not, an action can skip the search. `read` is another way to tell. */
export function mayHold(container: Element, selector: string, read = () => holds(container, selector)): boolean {
  return remember(container, selector, read)
}

/** Updates `mayHold` for an element that an action has put into a container. */
export function noteHeld(container: Element, selector: string, element: Element): void {
  if (holds(element, selector)) memorize(container, selector, true)
}

export function forget(container: Element): void {
  memos.delete(container)
}
