// flatpickr reads any text by its one format, and takes what fits. With `d.m.Y`, 2031-03-15 is the 20th of January.

export interface Picker {
  input: HTMLInputElement
  l10n: { rangeSeparator: string }
  config: {
    mode: string
    conjunction: string
    dateFormat: string
    defaultDate?: unknown
    enableTime?: boolean
    noCalendar?: boolean
    allowInvalidPreload?: boolean
    parseDate?: unknown
  }
  parseDate(text: unknown, format?: string): Date | undefined
  formatDate(date: Date, format: string): string
  setDate(dates: string | Date[], sendsEvents: boolean): void
}

/** How a server writes a day, a time, or both, whatever the picker shows. */
const ISO = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d)?)?$/
/** What flatpickr reads without its format. */
const FORMATLESS = /^today$|(Z|GMT)$/

/** The dates in a text that is in the picker's format or in ISO's. Undefined for any other. */
export function datesIn(text: string, picker: Picker): Date[] | undefined {
  const dates = partsOf(text, picker).map((part) => dateIn(part.trim(), picker))
  return dates.every((date) => !!date) ? dates : undefined
}

/** What the picker would write into its field for a text's dates. */
export function reformat(text: string, picker: Picker): string | undefined {
  return datesIn(text, picker)
    ?.map((date) => picker.formatDate(date, picker.config.dateFormat))
    .join(separatorOf(picker))
}

/** What a picker writes when it starts on this text: its `defaultDate`, or else the first date that it reads there. */
export function startingDate(text: string, picker: Picker): string | undefined {
  const [first] = [picker.config.defaultDate || text].flat()
  const date = picker.parseDate(typeof first === 'string' ? partsOf(first, picker)[0] : first)
  return date && picker.formatDate(date, picker.config.dateFormat)
}

function separatorOf({ config, l10n }: Picker): string {
  return config.mode === 'range' ? l10n.rangeSeparator : config.conjunction
}

function partsOf(text: string, picker: Picker): string[] {
  return /range|multiple/.test(picker.config.mode) ? text.split(separatorOf(picker)) : [text]
}

function dateIn(text: string, picker: Picker): Date | undefined {
  const { dateFormat, parseDate: customParser } = picker.config
  // With the format `Y-d-m`, 2031-03-04 is the 3rd of April.
  const iso = /^Y-[dj]/.test(dateFormat) ? undefined : isoDateIn(text, picker)
  if (iso) return iso
  const date = picker.parseDate(text)
  const ignoresFormat = customParser || FORMATLESS.test(text)
  return date && (ignoresFormat || isSameDate(text, picker.formatDate(date, dateFormat), picker)) ? date : undefined
}

function isoDateIn(text: string, picker: Picker): Date | undefined {
  const [, day, time] = ISO.exec(text) ?? []
  const isComplete = picker.config.noCalendar ? time : day
  const date = new Date(`${day ?? '2001-01-01'}T${time ?? '00:00'}`)
  // A browser turns the 30th of February into a day of March.
  return isComplete && date.getDate() === Number(day?.slice(8) ?? 1) ? date : undefined
}

/** Whether two texts have the same numbers and words, as 5.3.2031 and 05.03.2031 have. One may lack the other's time of day. */
function isSameDate(text: string, written: string, { config }: Picker): boolean {
  const ours = wordsIn(text)
  const theirs = wordsIn(written)
  const shared = Math.min(ours.length, theirs.length)
  const hasDay = shared >= Math.min(theirs.length, 3)
  // With the format `H:i`, 6:30 pm would become 06:30.
  const dropsAmPm = config.enableTime && ours.slice(shared).some((word) => /^[ap]m?$/.test(word))
  return hasDay && !dropsAmPm && ours.slice(0, shared).every((word, i) => word === theirs[i])
}

function wordsIn(text: string): string[] {
  return (text.toLowerCase().match(/\d+|\p{L}+/gu) ?? []).map((word) => word.replace(/^0+\B/, ''))
}
