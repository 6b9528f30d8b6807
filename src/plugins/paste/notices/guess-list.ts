import type { Line } from '../clipboard/text-table.js'
import { type Assignment, reassigned } from '../layout/assigning.js'
import type { Column } from '../layout/columns.js'
import type { ColumnGuess, Decisions, Layout, LineGuess } from '../layout/layout.js'
import { say } from '../messages.js'
import type { Table } from '../table.js'
import { buttonOf } from './notice.js'

/** The line, or the place of the column, that a control is for. */
export type Subject = Line | number

export interface Correction {
  subject: Subject
  /** Makes the new decisions from earlier ones. */
  decide(decisions: Decisions, layout: Layout): Decisions
  /** Whether an arrow key made it, perhaps on its way to another field. */
  isPassing?: boolean
}

export interface Corrector {
  correct(correction: Correction, event: Event): void
  /** Whether a line may be added. Without this, no line has a button. */
  offers?(guess: LineGuess): boolean
  /** Whether a table's cells fit these fields. */
  allows?(columns: Assignment): boolean
}

/** One line of the list. */
interface Entry {
  subject: Subject
  note: string
  content: (string | HTMLElement)[]
  control?: HTMLElement
}

export interface GuessList {
  /** The list, or nothing if there is no guess. */
  elements: HTMLElement[]
  notes: string[]
  controlFor(subject: Subject | undefined): HTMLElement | undefined
}

/** The guesses about a table in its order, each with the control that corrects it. */
export function guessList(table: Table, layout: Layout, corrector: Corrector): GuessList {
  const { header, lineGuesses, columnGuesses } = layout
  const lines = lineGuesses
    .filter((guess) => !guess.isClear || guess.fits)
    .sort((a, b) => a.line.number - b.line.number)
    .map((guess) => lineEntry(guess, table, layout, corrector))
  const above = lines.filter(({ subject }) => (subject as Line).number <= (header?.number ?? 0))
  const columns = columnGuesses.map((guess) => columnEntry(guess, table, layout, corrector))
  const entries = [...above, ...columns, ...lines.slice(above.length)]

  const list = document.createElement('ul')
  list.style.marginBlock = '0.25em'
  for (const { content } of entries) list.appendChild(document.createElement('li')).append(...content)
  return {
    elements: entries.length > 0 ? [list] : [],
    notes: entries.map(({ note }) => note),
    controlFor: (subject) => entries.find((it) => it.subject === subject)?.control,
  }
}

function lineEntry(guess: LineGuess, { list }: Table, { body }: Layout, { offers, correct }: Corrector): Entry {
  const { line, note } = guess
  const isKept = body.includes(line)
  if (!isKept && !offers?.(guess)) return { subject: line, note, content: [note] }

  const decide = (decisions: Decisions): Decisions => ({
    ...decisions,
    kept: isKept ? decisions.kept.filter((it) => it !== line) : [...decisions.kept, line],
  })
  const words = say(list, isKept ? 'pasteLeaveOut' : 'pasteAddRow')
  const control = buttonOf(words, (event) => correct({ subject: line, decide }, event))
  // A screen reader's list of buttons would have several of one name.
  control.setAttribute('aria-description', note)
  return { subject: line, note, control, content: [note, ' ', control] }
}

function columnEntry({ place, note, name }: ColumnGuess, table: Table, layout: Layout, corrector: Corrector): Entry {
  if (!name) return { subject: place, note, content: [note] }
  const { list } = table
  const { pasteField, pasteAssigned } = list.options.messages as Record<string, string | undefined>
  // A page that has its own words for the note, and none for the select, keeps to its language.
  const words = pasteAssigned && !pasteField ? note : say(list, 'pasteField', { column: place + 1, value: name })
  const control = selectFor(place, table, layout, corrector)
  const label = document.createElement('label')
  label.append(words, ' ', control)
  return { subject: place, note, control, content: [label] }
}

function selectFor(
  place: number,
  { list, columns }: Table,
  layout: Layout,
  { allows, correct }: Corrector,
): HTMLElement {
  const fields: (Column | undefined)[] = [...columns.filter((it) => it.isOpen), undefined]
  const select = document.createElement('select')
  select.style.maxWidth = '100%'
  for (const field of fields)
    select.appendChild(document.createElement('option')).textContent = field?.names[0] ?? say(list, 'pasteLeaveOut')
  select.selectedIndex = fields.indexOf(layout.columns[place])

  // Each choice takes a reading of the table, so this waits until somebody is about to choose.
  const disableMisfits = (): void => {
    for (const [i, option] of [...select.options].entries())
      option.disabled = !option.selected && allows?.(reassigned(layout.columns, place, fields[i])) === false
  }
  select.addEventListener('focus', disableMisfits, { once: true })

  let isPassing = false
  select.addEventListener('keydown', ({ key, altKey }) => {
    isPassing = key.startsWith('Arrow') && !altKey
  })
  select.addEventListener('change', (event) => {
    const decide: Correction['decide'] = (decisions, { columns }) => ({
      ...decisions,
      columns: reassigned(columns, place, fields[select.selectedIndex]),
    })
    correct({ subject: place, decide, isPassing }, event)
  })
  return select
}
