import { rowOf } from '../../plugin.js'
import { withoutEdits } from './edits.js'
import { type Decisions, type Layout, UNDECIDED } from './layout/layout.js'
import { PasteError, say } from './messages.js'
import { guessList, type Subject } from './notices/guess-list.js'
import { clearNotice, showAlert } from './notices/notice.js'
import { answerButtons, focusVisibly } from './notices/question.js'
import { Misfit, Question, valuesIn } from './reading/table-values.js'
import { Report } from './report.js'
import { insert, layoutOf, type Table, type Target } from './table.js'

/** Adds a table's rows, or asks what it means, or says why it does not fit. `subject` is what the person has just decided on. */
export function pasteTable(table: Table, event: Event, decisions = UNDECIDED, subject?: Subject): void {
  const { list } = table
  const retry = (next: Decisions, again: Event, about?: Subject): void => {
    clearNotice()
    if (list.items.includes(table.item)) pasteTable(table, again, next, about)
  }

  let layout: Layout | undefined
  try {
    const laidOut = layoutOf(table, decisions)
    layout = laidOut
    const values = valuesIn(layout, list, decisions.answers)
    const manner = { originalEvent: event, keepsFocus: subject !== undefined }
    const pasted = withoutEdits(() => insert(table, laidOut, values, manner))
    if (pasted?.count) new Report(table, pasted, { decisions, layout }).announce(subject)
  } catch (error) {
    if (error instanceof Question) {
      const buttons = answerButtons(error, decisions, retry)
      refuse(error, table, buttons)
      if (list.options.focus) focusVisibly(buttons[0])
    } else if (error instanceof Misfit && layout?.columnGuesses.some(({ name }) => name)) {
      // The cause may be a guess, which the person can correct here.
      const shown = { ...layout, lineGuesses: [] }
      const guesses = guessList(table, shown, {
        correct: ({ decide, subject }, again) => retry(decide(decisions, shown), again, subject),
      })
      refuse(error, table, guesses.elements)
      guesses.controlFor(subject)?.focus()
    } else {
      refuse(error, table)
    }
  }
}

export function refuse(error: unknown, { list, item, element }: Target, controls?: HTMLElement[]): void {
  if (!(error instanceof PasteError)) console.error(error)
  const message = error instanceof PasteError ? error.message : say(list, 'pasteFailed')
  showAlert(rowOf(item), { home: element, container: list.container }, message, controls)
}
