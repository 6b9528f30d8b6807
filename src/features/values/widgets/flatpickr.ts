import { type Field, nameOf } from '../../../core/dom/fields.js'
import { mistake, report } from '../../../core/dom/mistake.js'
import { parentOf } from '../../../core/dom/nodes.js'
import type { Widget } from '../../../core/hooks/widget.js'
import type { Value } from '../field-value.js'
import { datesIn, type Picker, reformat, startingDate } from './flatpickr-dates.js'

type Host = HTMLElement & { _flatpickr?: Picker }

/** The texts that `values` or a paste has put into fields, until a picker has started on them. */
const givenTexts = new WeakMap<Field, string>()

/** flatpickr starts at its `defaultDate`, and its calendar and its `altInput` follow no event. */
export const flatpickr: Widget = {
  holds: pickerOf,

  // `setDate` also writes the field, in the picker's format, so the field gets its own text back.
  write(field) {
    const { value } = field
    const picker = pickerOf(field) as Picker
    select(datesIn(value, picker) ?? value, picker)
    field.value = value
  },
}

/** Whether a field's picker has only written a value in its own format, as 15.03.2031 for 2031-03-15. */
export function isReformatted(field: Field, value: Value): boolean {
  const picker = pickerOf(field)
  return !!picker && reformat(`${value}`, picker) === field.value
}

/** Notes the text that a field was just given, in case it has a picker or gets one. */
export function noteGivenDate(field: Field): void {
  if (field.localName !== 'input' || !/\d/.test(field.value)) return
  givenTexts.set(field, field.value)
  showGivenDate(field)
  // A lazy controller may start its picker at any time. That gives the field a class.
  new MutationObserver(() => setTimeout(showGivenDate, 0, field)).observe(field, { attributeFilter: ['class'] })
}

/** What a paste has to know of the picker on a field, if there is one. */
export function datePickerOn(
  field: Field,
): { type: 'date' | 'datetime-local' | 'time'; reads(text: string): boolean } | undefined {
  const picker = pickerOf(field)
  if (!picker) return
  const { noCalendar, enableTime } = picker.config
  return {
    type: noCalendar ? 'time' : enableTime ? 'datetime-local' : 'date',
    reads: (text) => !!datesIn(text, picker),
  }
}

/** With the option `wrap`, the picker is on an element around its field, and the field has `data-input`. */
function pickerOf(field: Field): Picker | undefined {
  if (!field.hasAttribute('data-input')) return (field as Host)._flatpickr
  for (let host: Host | undefined = field; host; host = parentOf(host)) {
    if (host._flatpickr?.input === field) return host._flatpickr
  }
}

/** Has a picker select the day that its field was given. A text that it would take for another day is refused. */
export function showGivenDate(field: Field): void {
  const text = givenTexts.get(field)
  const picker = text && pickerOf(field)
  if (!picker) return
  givenTexts.delete(field)
  const start = startingDate(text, picker)
  // The field has neither the given text nor what the picker made of that, so a listener has set a day of its own.
  if (field.value !== text && !(start && field.value.includes(start))) return

  const dates = datesIn(text, picker)
  // The picker has itself refused a text without a date. Or the page has parsed it, as in `defaultDate: new Date(field.value)`.
  if (!dates && (!start || picker.config.defaultDate)) return
  select(dates ?? [], picker)
  field.defaultValue = field.value
  if (dates) return
  const cure = `Give it as ${picker.config.dateFormat}, or as ${picker.config.noCalendar ? '18:30' : '2031-12-31'}`
  report(mistake(field, `named ${nameOf(field)} is left empty, because its picker would misread "${text}". ${cure}`))
}

/** Selects dates without an event, even one before the picker's `minDate`. */
function select(dates: Date[] | string, picker: Picker): void {
  const { config } = picker
  const { allowInvalidPreload } = config
  config.allowInvalidPreload = true
  picker.setDate(dates, false)
  config.allowInvalidPreload = allowInvalidPreload
}
