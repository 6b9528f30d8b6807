import type { Field } from '../../../plugin.js'
import type { CopiedWidget } from './copied-widget.js'

type Held = Field & { iti?: { getNumber(): string } }

/** intl-tel-input keeps the country apart from its field, and reads it from a whole number when it starts. */
export const intlTelInput: CopiedWidget = {
  holds: (field: Held) => field.iti,

  read(field: Held) {
    try {
      return field.iti?.getNumber() || field.value
    } catch {
      // Without its utilities, it knows no whole number.
      return field.value
    }
  },
}
