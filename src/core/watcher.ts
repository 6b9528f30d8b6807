type Root = Document | ShadowRoot
export type Handler = (records: MutationRecord[], busy?: object) => void

/** The attributes that a morph has to touch to change what a list means. */
const attributeFilter = ['name', 'value', 'type', 'aria-disabled'].concat(
  ['container', 'uuid', 'options', 'item', 'removed', 'trigger'].map((name) => `data-cocooned-${name}`),
)

export const watched = new Set<Root>()
let observer: MutationObserver | undefined
let handle: Handler
let backlog: MutationRecord[] = []

export function watch(root: Root, handler: Handler): void {
  handle = handler
  observer ??= new MutationObserver((records) => {
    backlog = backlog.concat(records)
    flush()
  })
  watched.add(root)
  observer.observe(root, { childList: true, subtree: true, attributeFilter })
}

export function unwatch(): void {
  observer?.disconnect()
  watched.clear()
  backlog = []
}

/** Handles the changes so far now, rather than in a microtask. `busy` is passed on to the handler. */
export function flush(busy?: object): void {
  collect()
  while (backlog.length) {
    handle(backlog.splice(0), busy)
    collect()
  }
}

/** Makes changes that need no handling: earlier records are kept for later, and its own are dropped. */
export function quietly<Result>(change: () => Result): Result {
  collect()
  if (backlog.length) queueMicrotask(flush)
  try {
    return change()
  } finally {
    observer?.takeRecords()
  }
}

function collect(): void {
  backlog = backlog.concat(observer?.takeRecords() ?? [])
}
