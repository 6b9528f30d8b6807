import type { Field } from '../../core/dom/fields.js'
import { hasValue, isSelect, putValue, type Value, valueIn } from './field-value.js'
import { holdersOf } from './widgets/known-widgets.js'

/** Has the known widgets of a field show its value, without an event. */
export function showValue(field: Field): void {
  for (const widget of holdersOf(field)) if (widget.read?.(field) !== field.value) widget.write?.(field)
}

/** Lets whatever shows or watches a field know that a script has changed its value. */
export function tellWidget(field: Field): void {
  showValue(field)
  if (!field.isConnected || (field.type === 'radio' && !field.checked)) return
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
}

/**
 * Like `tellWidget`, but takes back what the page's handlers then do to the row's other values, such as filling in a price
 * or emptying a dependent select. They may only give a field the value that it has in `kept`.
 */
export function tellSparing(field: Field, kept: Map<Field, Value>): void {
  const before = [...kept].map(([other, keptValue]) => [other, keptValue, valueIn(other), [...other.children]] as const)
  tellWidget(field)
  for (const [other, keptValue, value, options] of before) {
    if (other === field || hasValue(other, value) || hasValue(other, keptValue)) continue
    if (isSelect(other)) other.replaceChildren(...options)
    putValue(other, value)
    showValue(other)
  }
}
