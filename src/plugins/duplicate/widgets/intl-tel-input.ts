import { type Field, nameOf, Path, phoneInputOn, type Row } from '../../../plugin.js'
import type { CopiedWidget, Step } from './copied-widget.js'

type Held = Field & { iti?: { getNumber(): string } }

/** intl-tel-input keeps the country apart from its field, and reads it from a whole number when it starts. */
export const intlTelInput: CopiedWidget = {
  holds: (field: Held) => field.iti,
  outputs: '.iti>[type=hidden]',

  read(field: Held) {
    try {
      return field.iti?.getNumber() || field.value
    } catch {
      // Without its utilities, it knows no whole number.
      return field.value
    }
  },

  // The older versions may show and send a whole number as it is. So their copies get the text, and then the country.
  stepFor(original, copy) {
    const older = original.own<Held>('input').filter((field) => !field.iti && phoneInputOn(field))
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
    // A listener may have given the copy another number.
    if (country && countryOf(field) !== country && digitsOf(field.value).endsWith(digitsOf(text).replace(/^0/, ''))) {
      instance.setCountry?.(country)
      field.value = text
    }
    return true
  }
}
