import { clearNotice, isInNotice, offeredUndo, watchedEdits } from './notices/notice.js'

/** True while widgets answer a paste with events of their own, which are no edit. */
let isSettling = false

/** Closes the report on an edit, which an undo would otherwise lose. */
export function noteEdit({ target }: Event): void {
  if (!(isSettling && offeredUndo()) && !isInNotice(target)) clearNotice()
}

/** Runs when the person's pointer, keys or focus go somewhere. */
export function noteVisit(event: Event): void {
  const { target, type, key } = event as KeyboardEvent
  const isOurs = (isSettling && type === 'focusin') || isInNotice(target)
  if (!isOurs && target instanceof Element) watchedEdits()?.noteVisit(target, /^(Enter|Arrow(Up|Down))$/.test(key))
}

export function noteBlur({ target }: Event): void {
  if (target instanceof Element) watchedEdits()?.noteBlur(target)
}

/** A click in an editor's frame sends the page no event, but takes the focus from its window. */
export function noteFrameVisit(): void {
  const { activeElement } = document
  if (activeElement instanceof HTMLElement && !isInNotice(activeElement)) watchedEdits()?.noteVisit(activeElement)
}

/**
 * Runs a paste's own change. Events during it, and those that widgets send before the next timer, are no edit. But an
 * `add()` that the calling script makes right after it is one.
 */
export function withoutEdits<Result>(change: () => Result): Result {
  queueMicrotask(() => {
    isSettling = true
    setTimeout(() => {
      isSettling = false
    })
  })
  isSettling = true
  try {
    return change()
  } finally {
    isSettling = false
  }
}
