import { announce } from '../../plugin.js'
import { withoutEdits } from './edits.js'
import { LaterEdits } from './later-edits.js'
import type { Assignment } from './layout/assigning.js'
import type { Decisions, Layout } from './layout/layout.js'
import { PasteError, translate } from './messages.js'
import {
  type Correction,
  type Corrector,
  entryList,
  focusControl,
  guessEntries,
  type Subject,
} from './notices/guess-list.js'
import { buttonOf, clearNotice, closeNotice, showReport } from './notices/notice.js'
import { foldAway, otherReadings } from './notices/other-readings.js'
import { answerButtons, focusVisibly } from './notices/question.js'
import type { Pasted } from './pasted-rows.js'
import { AmbiguityError, MisfitError, valuesIn } from './reading/table-values.js'
import { insert, layoutOf, type Table } from './table.js'

/** A paste, or a correction of it. */
interface Step {
  decisions: Decisions
  layout: Layout
  subject?: Subject
  previous?: Step
}

/** What a paste has done and guessed. A correction takes the paste back, and makes it again with one more decision. */
export class Report {
  readonly #table: Table
  #pasted: Pasted
  #step: Step
  #edits: LaterEdits

  constructor(table: Table, pasted: Pasted, step: Step) {
    this.#table = table
    this.#pasted = pasted
    this.#step = step
    this.#edits = new LaterEdits(pasted.items, table.list.options.idField)
  }

  /** Shows the report and announces it to screen readers. The control for `subject` gets the focus. */
  announce(subject?: Subject, prefix = ''): void {
    this.#speak(`${prefix} ${this.#show(subject)}`.trim())
  }

  /** Returns the report as a text. */
  #show(subject?: Subject, remark?: (string | HTMLElement)[]): string {
    const { list, element } = this.#table
    const { count } = this.#pasted
    const hasRoom = list.items.length < list.options.limit
    const { layout, decisions } = this.#step
    const corrector: Corrector = {
      correct: (correction, event) => this.#correct(correction, event),
      offers: ({ fits }) => fits && hasRoom,
      allows: (columns) => this.#allows(columns),
    }
    const guesses = guessEntries(this.#table, layout, corrector)
    const others = otherReadings(this.#table, layout, decisions, corrector)
    const summary = translate(list, count === 1 ? 'pasteAddedOne' : 'pasteAdded', { count })
    const undo = buttonOf(translate(list, 'pasteUndo'), (event) => this.#takeBack(event))
    const remarks = remark ? [document.createElement('div')] : []
    remarks[0]?.append(...(remark ?? []))
    const close = buttonOf(translate(list, 'pasteClose'), closeNotice)
    const owner = {
      field: element,
      container: list.container,
      edits: this.#edits,
      undo: (event: Event) => this.#stepBack(event),
    }
    showReport(owner, summary, [undo, close, ...foldAway(others, this.#table), ...remarks, ...entryList(guesses)])
    if (subject !== undefined && !focusControl([...guesses, ...others], subject)) undo.focus()
    return [summary, ...guesses.map(({ note }) => note)].join(' ')
  }

  /** Ends the report, and says why, if a step would lose an edit. */
  #endsForEdit(): boolean {
    if (!this.#edits.haveHappened()) return false
    const { list, element } = this.#table
    const [text, close] = [translate(list, 'pasteEdited'), buttonOf(translate(list, 'pasteClose'), closeNotice)]
    showReport({ field: element, container: list.container }, text, [close])
    if (list.options.focus) close.focus()
    this.#speak(text)
    return true
  }

  #speak(label: string): void {
    announce(this.#table.list.container, '{label}', { label, position: 0, count: this.#pasted.count })
  }

  #allows(columns: Assignment): boolean {
    const { layout } = this.#step
    const changed = columns.map((it, i) => (it === layout.columns[i] ? undefined : it))
    try {
      valuesIn({ ...layout, columns: changed }, this.#table.list, [])
    } catch (error) {
      if (error instanceof MisfitError) return false
    }
    return columns.some(Boolean)
  }

  #correct({ subject, decide, isByArrowKey }: Correction, event: Event): void {
    // Arrow keys in a closed select send `change` for each option on the way. Each replaces the last, so they make one
    // step to undo.
    const previous = (isByArrowKey && this.#step.subject === subject && this.#step.previous) || this.#step
    this.#attempt(decide(previous.decisions, previous.layout), { subject, previous }, event)
  }

  #stepBack(event: Event): void {
    const { previous, subject } = this.#step
    if (previous)
      this.#attempt(previous.decisions, previous, event, subject, translate(this.#table.list, 'pasteReverted'))
    else this.#takeBack(event)
  }

  #attempt(decisions: Decisions, step: Partial<Step>, event: Event, subject = step.subject, prefix?: string): void {
    const { list } = this.#table
    if (this.#endsForEdit()) return
    try {
      const layout = layoutOf(this.#table, decisions)
      const values = valuesIn(layout, list, decisions.answers)
      // The page may have written a total into the first row by now, which would then no longer pass for blank.
      const insertOptions = { originalEvent: event, keepsFocus: true, fillsBlankRow: this.#pasted.fillsBlankRow }
      const pasteAgain = (): Pasted | undefined => insert(this.#table, layout, values, insertOptions)
      const isPossible = layout.columns.some(Boolean)
      if (isPossible && withoutEdits(() => this.#replace(pasteAgain, event))) {
        this.#step = { ...step, decisions, layout }
        this.announce(subject, prefix)
        return
      }
    } catch (error) {
      if (error instanceof AmbiguityError) {
        const buttons = answerButtons(error, decisions, (answered, again) => this.#attempt(answered, step, again))
        this.#remark(subject, translate(list, 'pasteWhich', error.params), buttons)
        focusVisibly(buttons[0])
        return
      }
      if (!(error instanceof PasteError)) console.error(error)
    }
    this.#remark(subject, translate(list, 'pasteUnchanged'))
  }

  /** Replaces the pasted rows, and returns whether that worked. If the new paste fails, the old rows come back. */
  #replace(pasteAgain: () => Pasted | undefined, event: Event): boolean {
    if (!this.#pasted.undo(event, true)) return false
    let pasted: Pasted | undefined
    try {
      pasted = pasteAgain()
      return !!pasted?.count
    } finally {
      this.#pasted = pasted?.count ? pasted : this.#pasted.redo(event)
      this.#edits = new LaterEdits(this.#pasted.items, this.#table.list.options.idField)
    }
  }

  #remark(subject: Subject | undefined, text: string, buttons: HTMLElement[] = []): void {
    this.#show(subject, [text, ...buttons.flatMap((it) => [' ', it])])
    this.#speak(text)
  }

  #takeBack(event: Event): void {
    const { list, element } = this.#table
    if (this.#endsForEdit()) return
    clearNotice()
    this.#pasted.undo(event, false)
    if (list.options.focus) element.focus()
    this.#speak(translate(list, 'pasteUndone'))
  }
}
