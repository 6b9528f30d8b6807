import { phoneInputOn } from '../../../plugin.js'
import type { CopiedWidget } from './copied-widget.js'

/** intl-tel-input keeps the country apart from its field, and reads it from a whole number when it starts. */
export const intlTelInput: CopiedWidget = {
  holds: phoneInputOn,
  outputs: '.iti>[type=hidden]',

  read(field) {
    try {
      return phoneInputOn(field)?.getNumber() || field.value
    } catch {
      // Without its utilities, it knows no whole number.
      return field.value
    }
  },
}
