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

export function forget(container: Element): void {
  memos.delete(container)
}
