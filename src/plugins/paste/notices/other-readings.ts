import type { Line } from '../clipboard/text-table.js'
import { YEAR } from '../layout/header.js'
import { type Decisions, type Layout, UNDECIDED } from '../layout/layout.js'
import { canSay, type Key, say } from '../messages.js'
import type { Table } from '../table.js'
import { type Corrector, columnEntry, type Entry, entryList, type Subject } from './guess-list.js'
import { buttonOf } from './notice.js'

// Where nothing shows how a table is meant, it is read in the plainest way, and the person is offered the others.

export function otherReadings(table: Table, layout: Layout, decisions: Decisions, corrector: Corrector): Entry[] {
  const { list, split } = table
  const offer = (isPossible: unknown, subject: Subject, key: Key, next: Decisions): Entry[] => {
    if (!isPossible || !canSay(list, key, 'pasteUndo')) return []
    const control = buttonOf(say(list, key), (event) => corrector.correct({ subject, decide: () => next }, event))
    return [{ subject, control, note: '', content: [control] }]
  }
  const hasChoice = table.columns.filter(({ isOpen }) => isOpen).length > 1
  const plain = hasChoice ? layout.columnGuesses.filter(({ isPlain }) => isPlain) : []
  return [
    ...offer(split && !decisions.isSplit && hasChoice, 'split', 'pasteSplit', { ...UNDECIDED, isSplit: true }),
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

/** Keeps the report of a clean paste to one line. The offer to split stays in view, since those rows may well be wrong. */
export function folded(entries: Entry[], { list }: Table): HTMLElement[] {
  const split = entries.find(({ subject }) => subject === 'split')
  const details = document.createElement('details')
  details.style.display = 'inline-block'
  details.appendChild(document.createElement('summary')).textContent = say(list, 'pasteMore')
  details.append(...entryList(entries.filter((it) => it !== split)))
  const isWanted = details.childElementCount > 1 && canSay(list, 'pasteMore', 'pasteUndo')
  return [split?.control, isWanted ? details : undefined].filter((it) => it !== undefined)
}
