import type { Field } from '../dom/fields.js'
import type { Widget } from './widget.js'

type Held = Field & { _flatpickr?: { setDate(date: string, sendsEvents: boolean): void } }

/** flatpickr starts at its `defaultDate`, and its calendar and its `altInput` follow no event. */
export const flatpickr: Widget = {
  holds: (field: Held) => field._flatpickr,
  write: (field: Held) => field._flatpickr?.setDate(field.value, false),
}
