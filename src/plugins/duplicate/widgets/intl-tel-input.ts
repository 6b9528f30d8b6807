import { type Field, nameOf, Path, phoneInputOn, type Row } from '../../../plugin.js'
import type { CopiedWidget, Step } from './copied-widget.js'

type PhoneField = Field & { iti?: { getNumber(): string } }

/**
 * intl-tel-input keeps the country outside its field. A copy gets the international number, from which it reads the
 * country.
 */
export const intlTelInput: CopiedWidget = {
  holds: (field: PhoneField) => field.iti,
  fields: '.iti>[type=hidden]',

  read(field: PhoneField) {
    try {
      return field.iti?.getNumber() || field.value
    } catch {
      // `getNumber` throws if the widget's utils script is not loaded.
      return field.value
    }
  },

  // Older versions, such as 18, have no `field.iti`, and may show and submit an international number unchanged. So
  // their copy gets the text as it was typed, and its country once the widget has started.
  stepFor(original, copy) {
    const older = original.own<PhoneField>('input').filter((field) => !field.iti && phoneInputOn(field))
    const steps = older.map((field) => countryStep(field, copy))
    return steps.length > 0 ? () => steps.every((step) => step()) : undefined
  },
}

function countryStep(original: Field, copy: Row): Step {
  const countryOf = (field: Field): string | undefined => phoneInputOn(field)?.getSelectedCountryData?.()?.iso2
  const keyOf = (field: Field): string => new Path(nameOf(field)).last
  const [country, text] = [countryOf(original), original.value]
  const field = copy.own<Field>('input:not([type=hidden])').find((it) => keyOf(it) === keyOf(original))
  const digitsOf = (number: string): string => number.replace(/[^\d+]/g, '')
  return () => {
    const instance = field && phoneInputOn(field)
    if (!instance) return !field
    // Only if the copy still has the original's number: a listener may have given it another.
    if (country && countryOf(field) !== country && digitsOf(field.value).endsWith(digitsOf(text).replace(/^0/, ''))) {
      instance.setCountry?.(country)
      field.value = text
    }
    return true
  }
}
