import type { Field } from '../dom/fields.js'
import { parentOf } from '../dom/nodes.js'
import type { OwnWidget } from './widget.js'

interface Picker {
  input: Field
  config: { mode: string; dateFormat: string; allowInvalidPreload?: boolean }
  parseDate(text: string, format: string): Date | undefined
  formatDate(date: Date, format: string): string
  setDate(date: string, sendsEvents: boolean, format?: string): void
}

type Host = HTMLElement & { _flatpickr?: Picker }

/** flatpickr starts at its `defaultDate`, and its calendar and its `altInput` follow no event. */
export const flatpickr: OwnWidget = {
  holds: pickerOf,

  // It would write its own spelling into the field, or nothing for a day that it does not offer.
  write(field) {
    const { value } = field
    const picker = pickerOf(field) as Picker
    const { config } = picker
    const { allowInvalidPreload } = config
    config.allowInvalidPreload = true
    picker.setDate(value, false, formatOf(value, picker))
    config.allowInvalidPreload = allowInvalidPreload
    field.value = value
  },

  respells(field, text) {
    const picker = pickerOf(field) as Picker
    const date = text && picker.config.mode === 'single' && picker.parseDate(text, formatOf(text, picker))
    return !!date && picker.formatDate(date, picker.config.dateFormat) === field.value
  },
}

/** With `wrap`, it is on an element around its field. */
function pickerOf(field: Field): Picker | undefined {
  if (!field.hasAttribute('data-input')) return (field as Host)._flatpickr
  for (let host: Host | undefined = field; host; host = parentOf(host)) {
    if (host._flatpickr?.input === field) return host._flatpickr
  }
}

/** A server writes a day as 2031-03-15, whatever the picker shows. */
function formatOf(text: string, { config }: Picker): string {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !/^Y-.-./.test(config.dateFormat) ? 'Y-m-d' : config.dateFormat
}
