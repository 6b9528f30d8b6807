import type { Line } from '../clipboard/text-table.js'
import { YEAR } from '../layout/header.js'
import { type Decisions, type Layout, NO_DECISIONS } from '../layout/layout.js'
import { isInSameLanguage, type MessageKey, translate } from '../messages.js'
import type { Table } from '../table.js'
import { type Corrector, columnEntry, type Entry, entryList, type Subject } from './guess-list.js'
import { buttonOf } from './notice.js'

// The report's offers to read a table another way: split at its commas, with its first line as a header, or with other
// fields.

export function otherReadings(table: Table, layout: Layout, decisions: Decisions, corrector: Corrector): Entry[] {
  const { list, split } = table
  const offer = (isPossible: unknown, subject: Subject, key: MessageKey, next: Decisions): Entry[] => {
    if (!isPossible || !isInSameLanguage(list, key, 'pasteUndo')) return []
    const control = buttonOf(translate(list, key), (event) => corrector.correct({ subject, decide: () => next }, event))
    return [{ subject, control, note: '', content: [control] }]
  }
  const hasChoice = table.columns.filter(({ isEditable }) => isEditable).length > 1
  const plain = hasChoice ? layout.columnGuesses.filter(({ isByPosition }) => isByPosition) : []
  return [
    ...offer(split && !decisions.isSplit && hasChoice, 'split', 'pasteSplit', { ...NO_DECISIONS, isSplit: true }),
    ...offer(layout.lacksHeader && mayBeHeader(layout.body), 'header', 'pasteUseHeader', {
      ...decisions,
      hasHeader: true,
    }),
    ...plain.map((guess) => columnEntry(guess, table, layout, corrector)),
  ]
}

/** A heading may be a year, but no other number. */
function mayBeHeader([first, second]: Line[]): boolean {
  return !!second && !!first?.cells.every((cell) => /\p{L}|^\D*$/u.test(cell) || YEAR.test(cell))
}

/** Folds the offers into a `<details>`. "Split into columns" stays in view, since unsplit rows may well be wrong. */
export function foldAway(entries: Entry[], { list }: Table): HTMLElement[] {
  const split = entries.find(({ subject }) => subject === 'split')
  const details = document.createElement('details')
  details.style.display = 'inline-block'
  details.appendChild(document.createElement('summary')).textContent = translate(list, 'pasteMore')
  details.append(...entryList(entries.filter((it) => it !== split)))
  const isWanted = details.childElementCount > 1 && isInSameLanguage(list, 'pasteMore', 'pasteUndo')
  return [split?.control, isWanted ? details : undefined].filter((it) => it !== undefined)
}
