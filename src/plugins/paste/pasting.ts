import { type List, rowOf } from '../../plugin.js'
import { withoutEdits } from './edits.js'
import { type Decisions, type Layout, NO_DECISIONS } from './layout/layout.js'
import { isInSameLanguage, PasteError, refusalFor, translate } from './messages.js'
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
import { AmbiguityError, MisfitError, valuesIn } from './reading/table-values.js'
import { Report } from './report.js'
import { insert, layoutOf, type Table, type Target } from './table.js'

/** Adds a table's rows, or asks what it means, or says why it does not fit. `subject` is what the person has just decided on. */
export function pasteTable(table: Table, event: Event, decisions = NO_DECISIONS, subject?: Subject): void {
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
    const insertOptions = { originalEvent: event, keepsFocus: subject !== undefined }
    const pasted = withoutEdits(() => insert(table, laidOut, values, insertOptions))
    if (pasted?.count) new Report(table, pasted, { decisions, layout }).announce(subject)
  } catch (error) {
    if (error instanceof AmbiguityError) {
      const buttons = answerButtons(error, decisions, retry)
      refuse(error, table, buttons)
      if (list.options.focus) focusVisibly(buttons[0])
    } else if (error instanceof MisfitError && layout) {
      // The cause may be a wrong guess, such as a column that went to the wrong field. The refusal lets the person
      // correct it.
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
  showAlert(rowOf(item), { field: element, container: list.container }, refusalFor(error, list), controls)
}

/** What a refusal offers: the buttons, and then the columns from left to right. */
function choicesFor(table: Table, layout: Layout, decisions: Decisions, corrector: Corrector): Entry[] {
  if (!canHint(table.list, layout) && (!layout.header || layout.extraCell)) return []
  const placeOf = ({ subject }: Entry): number => (typeof subject === 'number' ? subject : -1)
  const entries = [...otherReadings(table, layout, decisions, corrector), ...guessEntries(table, layout, corrector)]
  return entries.sort((a, b) => placeOf(a) - placeOf(b))
}

function canHint(list: List, { extraCell }: Layout): boolean {
  return (
    isInSameLanguage(list, 'pasteRetry', 'pasteCell') &&
    (!extraCell || isInSameLanguage(list, 'pasteRetry', 'pasteColumn'))
  )
}

function hintFor(list: List, layout: Layout): HTMLElement[] {
  const hint = Object.assign(document.createElement('span'), { textContent: translate(list, 'pasteRetry') })
  return canHint(list, layout) ? [hint] : []
}
