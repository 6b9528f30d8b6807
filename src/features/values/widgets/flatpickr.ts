import { type Field, nameOf } from '../../../core/dom/fields.js'
import { mistake, report } from '../../../core/dom/mistake.js'
import { parentOf } from '../../../core/dom/nodes.js'
import { datesIn, type Picker, spellingOf, startingDate } from './flatpickr-dates.js'
import type { OwnWidget } from './own-widget.js'

type Host = HTMLElement & { _flatpickr?: Picker }

/** The texts that `values` or a paste has put into fields, until a picker has started on them. */
const givenTexts = new WeakMap<Field, string>()
let starts: MutationObserver | undefined

/** flatpickr starts at its `defaultDate`, and its calendar and its `altInput` follow no event. */
export const flatpickr: OwnWidget = {
  holds: pickerOf,

  // It would write its own spelling into the field, or nothing for a day that it does not offer.
  write(field) {
    const { value } = field
    const picker = pickerOf(field) as Picker
    select((value && datesIn(value, picker)) || value, picker)
    field.value = value
  },

  respells: (field, text) => !!text && spellingOf(text, pickerOf(field) as Picker) === field.value,

  given(field) {
    if (field.localName !== 'input' || !/\d/.test(field.value)) return
    givenTexts.set(field, field.value)
    if (pickerOf(field)) return takeGivenText(field)
    // A lazy controller may start its picker at any time. That gives the field a class.
    starts ??= new MutationObserver((records) => {
      setTimeout(() => records.forEach(({ target }) => void takeGivenText(target as Field)))
    })
    starts.observe(field, { attributeFilter: ['class'] })
  },

  inserted: takeGivenText,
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

/** With `wrap`, it is on an element around its field. */
function pickerOf(field: Field): Picker | undefined {
  if (!field.hasAttribute('data-input')) return (field as Host)._flatpickr
  for (let host: Host | undefined = field; host; host = parentOf(host)) {
    if (host._flatpickr?.input === field) return host._flatpickr
  }
}

/** Has a picker hold the day that its field was given. A text that it would take for another day is refused. */
function takeGivenText(field: Field): void {
  const text = givenTexts.get(field)
  const picker = text && pickerOf(field)
  if (!picker) return
  givenTexts.delete(field)
  const start = startingDate(text, picker)
  // The page may have written a day of its own since.
  if (field.value !== text && !(start && field.value.includes(start))) return

  const dates = datesIn(text, picker)
  // A page that sets `defaultDate` may have read the text by itself.
  if (!dates && (!start || picker.config.defaultDate)) return
  select(dates ?? [], picker)
  field.defaultValue = field.value
  if (!dates) report(refusalOf(text, field, picker))
}

function refusalOf(text: string, field: Field, { config }: Picker): Error {
  const cure = `Give it as ${config.dateFormat}, or as ${config.noCalendar ? '18:30' : '2031-12-31'}`
  return mistake(field, `named ${nameOf(field)} is left empty, because its picker would misread "${text}". ${cure}`)
}

/** Selects dates without an event, even those that the picker does not offer. */
function select(dates: Date[] | string, picker: Picker): void {
  const { config } = picker
  const { allowInvalidPreload } = config
  config.allowInvalidPreload = true
  picker.setDate(dates, false)
  config.allowInvalidPreload = allowInvalidPreload
}
