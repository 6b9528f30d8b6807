import { type Field, isCheckable } from '../dom/fields.js'
import { dataOf, within } from '../dom/nodes.js'
import { hiddenTextOf, spokenTextOf, statedTextOf } from '../dom/spoken-text.js'
import type { Row } from './row.js'

export const LABEL = '[data-cocooned-label]'

/** The value, choice or text of a row's label. Undefined if the row has none. */
export function labelOf(row: Row): string | undefined {
  const [label] = row.own<Field>(LABEL)
  if (!label) return
  // Beside a choice stand all that could have been chosen, so only the choice counts.
  const choices = isCheckable(label)
    ? row.own<Field>('input').filter((it) => it.type === label.type && it.name === label.name)
    : within(label, 'select,[type=radio],[type=file]')
  return (choices.length > 0 ? choices : [label]).map(spokenTextOf).filter(Boolean).join(', ')
}

/** Names each trigger in a row. `nameFor` makes that name of the trigger's own words and the row's name, which may be blank. */
export function nameTriggers(row: Row, nameFor: (action: string, label: string) => string): void {
  const label = labelOf(row)
  if (label === undefined || !row.item.isConnected) return
  for (const trigger of row.triggers) {
    // The words that the author gave it are kept in the DOM, so that a cloned page has them too.
    const stated = dataOf(trigger).cocoonedWords ?? statedTextOf(trigger)
    const words = stated || spokenTextOf((trigger as Field).labels?.[0] ?? trigger) || hiddenTextOf(trigger)
    // The browser may be able to read words that a script cannot.
    if (!words) continue
    dataOf(trigger).cocoonedWords ??= stated
    trigger.removeAttribute('aria-labelledby')
    trigger.setAttribute('aria-label', nameFor(words, label))
  }
}
