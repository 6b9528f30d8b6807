import type { Field } from '../../../core/dom/fields.js'
import { markFilled } from './emit-input.js'

/** The values that custom elements get again once they are on the page. */
const pending = new WeakMap<Element, unknown>()

/** Gives a custom element in a new row its value. Some read the attribute, some the property, and some only later. */
export function setCustomValue(element: Element, value: unknown): void {
  if (typeof value === 'string') element.setAttribute('value', value)
  pending.set(element, value)
  markFilled(element)
  try {
    Object.assign(element, { value })
  } catch {
    // An editor's setter may throw before its element is connected.
  }
}

/** Gives these fields their values again, now that their row is on the page. */
export function applyCustomValues(fields: Element[]): void {
  for (const field of fields) {
    if (!field.isConnected || !pending.has(field)) continue
    const value = pending.get(field)
    pending.delete(field)
    if ((field as Field).value !== value) Object.assign(field, { value })
  }
}
