import { holds } from './nodes.js'

// Reading a whole list is too slow to repeat on every click, so each container has a memo of what was read.
// A memo is only a shortcut. It is dropped whole when anyone else touches the list, and dropping it changes no result.

/** A `Map` or a `WeakMap`. */
interface Store {
  has(key: unknown): boolean
  get(key: unknown): unknown
  set(key: unknown, value: unknown): void
}

const memos = new WeakMap<Element, Map<unknown, unknown>>()

export function memoOf(container: Element): Map<unknown, unknown> {
  let memo = memos.get(container)
  if (!memo) {
    memo = new Map()
    memos.set(container, memo)
  }
  return memo
}

/** What `read` says about a container. It is read once, and then kept under `key`. */
export function remember<T>(container: Element, key: unknown, read: () => T): T {
  const store = storeFor(container, key)
  if (!store.has(key)) store.set(key, read())
  return store.get(key) as T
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
  if (holds(element, selector)) memoOf(container).set(selector, true)
}

export function forget(container: Element): void {
  memos.delete(container)
}
