import type { Decisions } from '../layout/layout.js'
import type { AmbiguityError } from '../reading/table-values.js'
import { buttonOf } from './notice.js'

export function answerButtons(
  { answers }: AmbiguityError,
  decisions: Decisions,
  answer: (decisions: Decisions, event: Event) => void,
): HTMLElement[] {
  return answers.map(({ words, tags }) =>
    buttonOf(words, (event) => answer({ ...decisions, answers: [...decisions.answers, ...tags] }, event)),
  )
}

/** After a click and Ctrl+V, a browser would show no focus ring. */
export function focusVisibly(element: HTMLElement | undefined): void {
  element?.focus({ focusVisible: true } as FocusOptions)
}
