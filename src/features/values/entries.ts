import { FIELD, type Field } from '../../core/dom/fields.js'
import { matches } from '../../core/dom/nodes.js'
import { textOf, valueIn } from './field-value.js'

// A value is a person's if it is the one that its field had at its last `input` or `change` event.

export interface Entry {
  text: string
  /** Whether the browser sent the event. A widget's event stands for a person too, but a page's may not. */
  isTrusted: boolean
  /** The text at the field's first event, with which a widget may have announced its start. */
  first: string
}

const entries = new WeakMap<Element, Entry>()

/** Notes a field's value, and again when the page's handlers have had their turn to tidy it. */
export function noteEntry(event: Event): void {
  note(event)
  event.currentTarget?.addEventListener(event.type, note, { once: true })
}

function note({ target, isTrusted }: Event): void {
  if (!matches(target, FIELD)) return
  const text = textOf(valueIn(target as Field))
  entries.set(target as Field, { text, isTrusted, first: entries.get(target as Field)?.first ?? text })
}

export function lastEntryIn(field: Field): Entry | undefined {
  return entries.get(field)
}

export function isPersons(field: Field): boolean {
  return entries.get(field)?.text === textOf(valueIn(field))
}

/** Has a copy's value count as a person's, if its original's does. */
export function inheritEntry(copy: Field, original: Field): void {
  if (isPersons(original)) entries.set(copy, entries.get(original) as Entry)
}
