import type { Field } from '../../../core/dom/fields.js'
import { all, rootOf } from '../../../core/dom/nodes.js'

// A reset goes back to the `value` attribute. But without a `min`, that is also what `step` counts from: with
// value="0.035" and step="0.01", the browser refuses 0.04. So a default that is off the step is kept in another attribute.

const RESET_VALUE = 'data-cocooned-reset'

/** Gives a field a text that a reset keeps, and that validates as if it had been typed. */
export function setDefaultText(field: Field, text: string): void {
  field.removeAttribute(RESET_VALUE)
  field.value = text
  if (!field.min && field.validity?.stepMismatch) field.setAttribute(RESET_VALUE, text)
  else Object.assign(field, { defaultValue: text, value: text })
}

/** Puts those defaults into the `value` attributes of a form that is being reset, and takes them out again afterwards. */
export function applyResetValues({ target }: Event): void {
  for (const field of all<Field>(rootOf(target as Node), `[${RESET_VALUE}]`)) {
    const { form, defaultValue } = field
    const text = field.getAttribute(RESET_VALUE) as string
    // The two are equal if a script resets the form twice in a row.
    if (form !== target || defaultValue === text) continue
    field.defaultValue = text
    setTimeout(() => Object.assign(field, { defaultValue, value: field.value }))
  }
}
