import type { Field } from '../../../core/dom/fields.js'
import { all, rootOf } from '../../../core/dom/nodes.js'

// A reset goes back to the `value` attribute. But without a `min`, that is also what `step` counts from: with
// value="0.035" and step="0.01", the browser refuses 0.04. So a default that is off the step waits in another attribute.

const WAITING = 'data-cocooned-reset'
const STEPPED = /^(number|date|datetime-local|time|month|week)$/

/** Gives a field a text that a reset keeps, and that validates as if it had been typed. */
export function setDefaultText(field: Field, text: string): void {
  field.removeAttribute(WAITING)
  if (movesStepBase(field, text)) field.setAttribute(WAITING, text)
  else field.defaultValue = text
  field.value = text
}

function movesStepBase(field: Field, text: string): boolean {
  if (!STEPPED.test(field.type)) return false
  const probe = Object.assign(field.cloneNode() as Field, { disabled: false, readOnly: false, value: text })
  if (!probe.validity.stepMismatch) return false
  probe.defaultValue = text
  return !probe.validity.stepMismatch
}

/** Lends each field of a form its waiting default, for the length of a reset. */
export function lendDefaults({ target }: Event): void {
  for (const field of all<Field>(rootOf(target as Node), `[${WAITING}]`).filter(({ form }) => form === target)) {
    const [own, lent] = [field.defaultValue, field.getAttribute(WAITING) as string]
    if (own === lent) continue
    field.defaultValue = lent
    setTimeout(() => Object.assign(field, { defaultValue: own, value: field.value }))
  }
}
