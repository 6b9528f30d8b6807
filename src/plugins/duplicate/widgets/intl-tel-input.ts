import { phoneInputOn } from '../../../plugin.js'
import type { CopiedWidget } from './copied-widget.js'

/** intl-tel-input keeps the country apart from its field, and reads it from a whole number when it starts. */
export const intlTelInput: CopiedWidget = {
  holds: phoneInputOn,
  outputs: '.iti>[type=hidden]',

  read(field) {
    const instance = phoneInputOn(field)
    // The older versions may show and send a whole number as it is, so their copies get one only for another country.
    const country = 'iti' in field ? undefined : instance?.getSelectedCountryData?.()?.iso2
    if (country && country === instance?.options?.initialCountry?.toLowerCase()) return field.value
    try {
      return instance?.getNumber() || field.value
    } catch {
      // Without its utilities, it knows no whole number.
      return field.value
    }
  },
}
