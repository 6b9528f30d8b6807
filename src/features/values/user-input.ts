import { FIELD, type Field } from '../../core/dom/fields.js'
import { matches } from '../../core/dom/nodes.js'
import { hasValue, textOf, valueIn } from './field-value.js'

// A value counts as typed or picked by the user if its field had it at its last `input` or `change` event.

/** What a field held at such an event. */
interface UserInput {
  text: string
  /** Whether the browser sent the event. A script's may be Tom Select's for a pick, or the page's for a number that it wrote. */
  isTrusted: boolean
  /** The text at the field's first event. A star rating may write 3 and send `change` each time that it connects. */
  first: string
}

const inputs = new WeakMap<Element, UserInput>()

/** Records a field's value, and again after the page's handlers, which may turn "ab-1" into "AB-1". */
export function recordInput(event: Event): void {
  record(event)
  event.currentTarget?.addEventListener(event.type, record, { once: true })
}

function record({ target, isTrusted }: Event): void {
  if (!matches(target, FIELD)) return
  const text = textOf(valueIn(target as Field))
  inputs.set(target as Field, { text, isTrusted, first: inputs.get(target as Field)?.first ?? text })
}

export function lastInputOf(field: Field): UserInput | undefined {
  return inputs.get(field)
}

export function hasUserValue(field: Field): boolean {
  const input = inputs.get(field)
  return !!input && hasValue(field, input.text)
}

/** Has a copy's value count as the user's, if its original's does. */
export function inheritEntry(copy: Field, original: Field): void {
  if (hasUserValue(original)) inputs.set(copy, inputs.get(original) as UserInput)
}
