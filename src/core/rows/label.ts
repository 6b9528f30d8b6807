import { type Field, isCheckable } from '../dom/fields.js'
import { labelElementOf } from '../dom/label-elements.js'
import { dataOf, within } from '../dom/nodes.js'
import { hiddenTextOf, spokenTextOf, statedTextOf } from '../dom/spoken-text.js'
import type { Row } from './row.js'

export const LABEL = '[data-cocooned-label]'

/** Makes a trigger's name of its own words and the row's name, which may be blank. */
export type NameFor = (action: string, label: string) => string

/** What a row's triggers were last named from. */
interface Naming {
  sources: HTMLElement[]
  label: string
  words: Map<HTMLElement, string>
}

/** A `Row` lives in its container's memo, so these are dropped with that. */
const namings = new WeakMap<Row, Naming>()

/** The value, choice or text of a row's label. Undefined if the row has none. */
export function labelOf(row: Row): string | undefined {
  const sources = sourcesOf(row)
  return sources.length > 0 ? textOf(sources) : undefined
}

/** Reads a row's name and its triggers' words, and names each trigger. */
export function nameTriggers(row: Row, nameFor: NameFor): void {
  if (!row.item.isConnected) return
  const sources = sourcesOf(row)
  const naming: Naming = { sources, label: textOf(sources), words: new Map() }
  for (const trigger of sources.length > 0 ? row.triggers : []) {
    // The words that the author gave it are kept in the DOM, so that a cloned page has them too.
    const stated = dataOf(trigger).cocoonedWords ?? statedTextOf(trigger)
    const words = stated || spokenTextOf(labelElementOf(trigger) ?? trigger) || hiddenTextOf(trigger)
    // The browser may be able to read words that a script cannot.
    if (!words) continue
    dataOf(trigger).cocoonedWords ??= stated
    trigger.removeAttribute('aria-labelledby')
    naming.words.set(trigger, words)
  }
  namings.set(row, naming)
  writeNames(naming, nameFor)
}

/** For a row that has only got another number. That shows where its name is blank, or `isAlwaysNumbered`. */
export function renumberTriggers(row: Row, nameFor: NameFor, isAlwaysNumbered: boolean): void {
  const naming = namings.get(row)
  if (!naming) {
    nameTriggers(row, nameFor)
  } else if (!naming.label || isAlwaysNumbered) {
    // A script may have filled the field, and sent no event.
    naming.label = textOf(naming.sources)
    writeNames(naming, nameFor)
  }
}

function writeNames({ label, words }: Naming, nameFor: NameFor): void {
  for (const [trigger, action] of words) trigger.setAttribute('aria-label', nameFor(action, label))
}

/** The elements that a row's name is read from. */
function sourcesOf(row: Row): HTMLElement[] {
  const [label] = row.own<Field>(LABEL)
  if (!label) return []
  // Beside a choice stand all that could have been chosen, so only the choice counts.
  const choices = isCheckable(label)
    ? row.own<Field>('input').filter((it) => it.type === label.type && it.name === label.name)
    : within(label, 'select,[type=radio],[type=file]')
  return choices.length > 0 ? choices : [label]
}

function textOf(sources: HTMLElement[]): string {
  return sources.map(spokenTextOf).filter(Boolean).join(', ')
}
