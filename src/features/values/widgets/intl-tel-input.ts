import type { Field } from '../../../core/dom/fields.js'
import { withinAll } from '../../../core/dom/nodes.js'
import type { Widget } from '../../../core/hooks/widget.js'
import { afterObservers } from '../after-observers.js'

/** Newer versions have renamed `getSelectedCountryData` and `setCountry`. */
interface Instance {
  getSelectedCountry?(): { iso2?: string } | null
  getSelectedCountryData?(): { iso2?: string } | null
  setSelectedCountry?(country: string): void
  setCountry?(country: string): void
  getNumber(): string
}

interface Registry {
  getInstance?(field: Field): Instance | null | undefined
}

/** What each field showed when its row was last moved or taken off the page. */
const shown = new WeakMap<Field, { instance: Instance; country?: string; text: string }>()

/** intl-tel-input keeps the country apart from its field. When it starts anew, it goes back to the rendered number's. */
export const intlTelInput: Widget = {
  shield(parts, change) {
    const fields = withinAll<Field>(parts, 'input').filter((field) => phoneInputOn(field) || shown.has(field))
    if (fields.length === 0) return change()
    fields.forEach(noteShown)
    // An `after-move` listener may set another number, so the fields are read again before their controllers restart.
    queueMicrotask(() =>
      fields.filter((field) => phoneInputOn(field) === shown.get(field)?.instance).forEach(noteShown),
    )
    change()
    afterObservers(() => fields.forEach(showAgain))
  },
}

/** Older versions do not set `field.iti`, and are asked through `window`. */
export function phoneInputOn(field: Field & { iti?: Instance }): Instance | undefined {
  if (field.iti || !field.hasAttribute('data-intl-tel-input-id')) return field.iti
  const { intlTelInput, intlTelInputGlobals } = window as { intlTelInput?: Registry; intlTelInputGlobals?: Registry }
  return (intlTelInputGlobals ?? intlTelInput)?.getInstance?.(field) ?? undefined
}

function noteShown(field: Field): void {
  const instance = phoneInputOn(field)
  const country = (instance?.getSelectedCountryData ?? instance?.getSelectedCountry)?.call(instance)?.iso2
  if (instance) shown.set(field, { instance, country, text: field.value })
}

function showAgain(field: Field): void {
  const before = shown.get(field)
  const instance = phoneInputOn(field)
  if (!before || !instance) return
  shown.delete(field)
  if (instance === before.instance) return
  if (before.country) (instance.setCountry ?? instance.setSelectedCountry)?.call(instance, before.country)
  field.value = before.text
}
