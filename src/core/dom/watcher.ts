type Root = Document | ShadowRoot

/** A change to `target`, which brought `addedNodes` along. A mutation record is one. */
export interface Change {
  target: Node
  addedNodes: ArrayLike<Node>
  removedNodes?: ArrayLike<Node>
  attributeName?: string | null
}

/** `except` is the container whose own action has made the changes, so that its list needs no refresh. */
export type Handler = (changes: Change[], except?: Element) => void

/** The attributes that a morph has to touch to change what a list means. */
const attributeFilter = [
  'name',
  'value',
  'type',
  'disabled',
  'aria-disabled',
  'lang',
  'data-association-insertion-node',
  'data-cocooned-container',
  'data-cocooned-uuid',
  'data-cocooned-options',
  'data-cocooned-item',
  'data-cocooned-removed',
  'data-cocooned-trigger',
  'data-cocooned-label',
  'data-cocooned-words',
]

export const watched = new Set<Root>()
let observer: MutationObserver | undefined
let handle: Handler | undefined
let backlog: Change[] = []

export function watch(root: Root, handler: Handler): void {
  handle = handler
  observer ??= new MutationObserver((records) => {
    // A test runner takes its DOM away before the last records come.
    if (typeof document === 'undefined') return
    backlog = backlog.concat(records)
    flushChanges()
  })
  watched.add(root)
  observe(root, attributeFilter)
}

/** Starts or stops watching all attributes in a removed row, to which a script may add `required`. On the whole page that would be slow. */
export function watchClosely(element: Element, attributes: boolean): void {
  observer?.observe(element, { attributes, subtree: attributes, childList: true })
}

export function unwatch(): void {
  observer?.disconnect()
  watched.clear()
  backlog = []
}

/** Handles the changes so far now, rather than in a microtask. Returns whether there were any. */
export function flushChanges(except?: Element): boolean {
  collect()
  const hasChanges = backlog.length > 0
  while (backlog.length) {
    handle?.(backlog.splice(0), except)
    collect()
  }
  return hasChanges
}

/** Has the lists in an element refresh, as if another script had changed it. */
export function noteChange(element: Element): void {
  backlog.push({ target: element, addedNodes: [], attributeName: 'data-cocooned-removed' })
}

/** Handles markup that is not on the page yet, as if it had arrived. */
export function startListsIn(fragment: DocumentFragment): void {
  handle?.([{ target: fragment, addedNodes: [...fragment.children] }])
}

/** Makes changes of our own, which the observer is not to handle. What others have changed before is still handled. */
export function unwatched<Result>(change: () => Result): Result {
  collect()
  if (backlog.length) queueMicrotask(flushChanges)
  try {
    return change()
  } finally {
    observer?.takeRecords()
  }
}

/** Like `unwatched`, for so many attribute changes that making their records would be most of the cost. */
export function withoutAttributeRecords(change: () => void): void {
  for (const root of watched) observe(root)
  try {
    unwatched(change)
  } finally {
    for (const root of watched) observe(root, attributeFilter)
  }
}

function observe(root: Root, attributeFilter?: string[]): void {
  observer?.observe(root, { childList: true, subtree: true, attributeFilter })
}

function collect(): void {
  const records = observer?.takeRecords()
  if (records?.length) backlog = backlog.concat(records)
}
