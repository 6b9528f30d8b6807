import type { Line } from '../clipboard/text-table.js'
import { type Assignment, reassigned } from '../layout/assigning.js'
import type { Column } from '../layout/columns.js'
import type { ColumnGuess, Decisions, Layout, LineGuess } from '../layout/layout.js'
import { isInSameLanguage, translate } from '../messages.js'
import type { Table } from '../table.js'
import { buttonOf } from './notice.js'

/** What a control corrects: a line, a column by its index, or how the whole table is read. */
export type Subject = Line | number | 'split' | 'header'

export interface Correction {
  subject: Subject
  /** Makes the new decisions from earlier ones. */
  decide(decisions: Decisions, layout: Layout): Decisions
  /** Whether an arrow key made it, perhaps on its way to another field. */
  isByArrowKey?: boolean
}

export interface Corrector {
  correct(correction: Correction, event: Event): void
  /** Whether a line may be added. Without this, no line has a button. */
  offers?(guess: LineGuess): boolean
  /** Whether a table's cells fit these fields. */
  allows?(columns: Assignment): boolean
}

/** One line of the list. */
export interface Entry {
  subject: Subject
  note: string
  content: (string | HTMLElement)[]
  control?: HTMLElement
}

/** The guesses about a table in its order, each with the control that corrects it. */
export function guessEntries(table: Table, layout: Layout, corrector: Corrector): Entry[] {
  const { header, lineGuesses, columnGuesses } = layout
  const lines = lineGuesses
    .filter((guess) => !guess.isCertain || guess.fits)
    .sort((a, b) => a.line.number - b.line.number)
    .map((guess) => lineEntry(guess, table, layout, corrector))
  const above = lines.filter(({ subject }) => (subject as Line).number <= (header?.number ?? 0))
  const columns = columnGuesses
    .filter(({ isByPosition }) => !isByPosition)
    .map((guess) => columnEntry(guess, table, layout, corrector))
  return [...above, ...columns, ...lines.slice(above.length)]
}

/** The list, or nothing if there is no entry. */
export function entryList(entries: Entry[]): HTMLElement[] {
  const list = document.createElement('ul')
  list.style.marginBlock = '0.25em'
  for (const { content } of entries) list.appendChild(document.createElement('li')).append(...content)
  return entries.length > 0 ? [list] : []
}

/** Focuses the control for a subject, and returns whether there is one. */
export function focusControl(entries: Entry[], subject: Subject | undefined): boolean {
  const control = entries.find((it) => it.subject === subject)?.control
  control?.closest('details')?.setAttribute('open', '')
  control?.focus()
  return !!control
}

function lineEntry(guess: LineGuess, { list }: Table, { body }: Layout, { offers, correct }: Corrector): Entry {
  const { line } = guess
  const note = translate(list, ...guess.note)
  const isKept = body.includes(line)
  if (!isKept && !offers?.(guess)) return { subject: line, note, content: [note] }

  const decide = (decisions: Decisions): Decisions => ({
    ...decisions,
    kept: isKept ? decisions.kept.filter((it) => it !== line) : [...decisions.kept, line],
  })
  const words = translate(list, isKept ? 'pasteLeaveOut' : 'pasteAddRow')
  const control = buttonOf(words, (event) => correct({ subject: line, decide }, event))
  // A screen reader's list of buttons would have several of one name.
  control.setAttribute('aria-description', note)
  return { subject: line, note, control, content: [note, ' ', control] }
}

export function columnEntry(guess: ColumnGuess, table: Table, layout: Layout, corrector: Corrector): Entry {
  const { list } = table
  const { place, name } = guess
  const note = translate(list, ...guess.note)
  if (!name) return { subject: place, note, content: [note] }
  const words = isInSameLanguage(list, 'pasteField', 'pasteAssigned')
    ? translate(list, 'pasteField', { column: place + 1, value: name })
    : note
  const control = selectFor(place, table, layout, corrector)
  // The `<label>` contains the select, so its text would include every option.
  control.setAttribute('aria-label', words)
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
  const fields: (Column | undefined)[] = [...columns.filter((it) => it.isEditable), undefined]
  const select = document.createElement('select')
  select.style.maxWidth = '100%'
  for (const field of fields)
    select.appendChild(document.createElement('option')).textContent =
      field?.names[0] ?? translate(list, 'pasteLeaveOut')
  // A column that keeps the table from fitting is left out only when the person says so.
  select.selectedIndex = layout.extraCell && !layout.columns[place] ? -1 : fields.indexOf(layout.columns[place])

  // Checking an option means parsing its column, so this waits until the select has the focus.
  const disableMisfits = (): void => {
    for (const [i, option] of [...select.options].entries())
      option.disabled = !option.selected && allows?.(reassigned(layout.columns, place, fields[i])) === false
  }
  select.addEventListener('focus', disableMisfits, { once: true })

  let isByArrowKey = false
  select.addEventListener('keydown', ({ key, altKey }) => {
    isByArrowKey = key.startsWith('Arrow') && !altKey
  })
  select.addEventListener('change', (event) => {
    const decide: Correction['decide'] = (decisions, { columns, header }) => ({
      ...decisions,
      [header ? 'columns' : 'places']: reassigned(columns, place, fields[select.selectedIndex]),
    })
    correct({ subject: place, decide, isByArrowKey }, event)
  })
  return select
}
