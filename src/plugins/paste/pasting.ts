import { type List, rowOf } from '../../plugin.js'
import { withoutEdits } from './edits.js'
import { type Decisions, type Layout, UNDECIDED } from './layout/layout.js'
import { canSay, PasteError, refusalFor, say } from './messages.js'
import {
  type Corrector,
  type Entry,
  entryList,
  focusControl,
  guessEntries,
  type Subject,
} from './notices/guess-list.js'
import { clearNotice, showAlert } from './notices/notice.js'
import { otherReadings } from './notices/other-readings.js'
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
    } else if (error instanceof Misfit && layout) {
      // The cause may be a guess, which the person can correct here.
      const shown = { ...layout, lineGuesses: [] }
      const entries = choicesFor(table, shown, decisions, {
        correct: ({ decide, subject }, again) => retry(decide(decisions, shown), again, subject),
      })
      refuse(
        error,
        table,
        entries.some(({ control }) => control) ? [...hintFor(list, layout), ...entryList(entries)] : [],
      )
      focusControl(entries, subject)
    } else {
      refuse(error, table)
    }
  }
}

export function refuse(error: unknown, { list, item, element }: Target, controls?: HTMLElement[]): void {
  if (!(error instanceof PasteError)) console.error(error)
  showAlert(rowOf(item), { home: element, container: list.container }, refusalFor(error, list), controls)
}

/** What a refusal offers: the buttons, and then the columns from left to right. */
function choicesFor(table: Table, layout: Layout, decisions: Decisions, corrector: Corrector): Entry[] {
  if (!canHint(table.list, layout) && (!layout.header || layout.stray)) return []
  const placeOf = ({ subject }: Entry): number => (typeof subject === 'number' ? subject : -1)
  const entries = [...otherReadings(table, layout, decisions, corrector), ...guessEntries(table, layout, corrector)]
  return entries.sort((a, b) => placeOf(a) - placeOf(b))
}

function canHint(list: List, { stray }: Layout): boolean {
  return canSay(list, 'pasteRetry', 'pasteCell') && (!stray || canSay(list, 'pasteRetry', 'pasteColumn'))
}

function hintFor(list: List, layout: Layout): HTMLElement[] {
  const hint = Object.assign(document.createElement('span'), { textContent: say(list, 'pasteRetry') })
  return canHint(list, layout) ? [hint] : []
}
