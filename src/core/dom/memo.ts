import { holds } from './nodes.js'

// Reading a whole list is too slow to repeat on every click, so each container has a memo of what was read.
// A memo is only a shortcut. It is dropped whole when anyone else touches the list, and dropping it changes no result.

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
  const memo = memoOf(container)
  if (!memo.has(key)) memo.set(key, read())
  return memo.get(key) as T
}

/** Whether a container has a match, or has had one since its memo began. `read` may know a quicker or narrower way to tell. */
export function mayHold(container: Element, selector: string, read = () => holds(container, selector)): boolean {
  return remember(container, selector, read)
}

/** Has `mayHold` take in an element that has come into a container. */
export function noteHeld(container: Element, selector: string, element: Element): void {
  if (holds(element, selector)) memoOf(container).set(selector, true)
}

export function forget(container: Element): void {
  memos.delete(container)
}
