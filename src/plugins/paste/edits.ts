import { clearNotice, isInNotice, offeredUndo } from './notices/notice.js'

/** True while widgets answer a paste with events of their own, which are no edit. */
let isSettling = false

/** After an edit, an undo would take more than the paste. */
export function noteEdit({ target }: Event): void {
  if (!(isSettling && offeredUndo()) && !isInNotice(target)) clearNotice()
}

/** Runs a change to a list that is a paste's own. What the calling script does next is an edit again. */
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
