import { type Field, isCheckable } from '../dom/fields.js'

// To Stimulus, Alpine and custom elements, a row that moves, leaves or comes is a fresh start, and some then reset its
// fields. So the values are noted first, and what is lost is put back when the others have reacted.

type Value = string | boolean | HTMLOptionElement[]

/** The values that are being kept in this task. */
interface Round {
  values: Map<Field, Value>
  /** The fields that had a widget which is known to reset them. It may be gone by the end. */
  bound: Set<Field>
  lost: Set<Field>
  /** Whether they were noted after the script that acted had finished, so that only a widget can have changed them. */
  isExact: boolean
}

let round: Round | undefined

/** The fields of new rows that were given a value. The others are left to their widgets' defaults. */
const given = new WeakSet<Field>()

/** Has a field of a new row keep the value that it has now, even if a widget resets it when the row arrives. */
export function markGiven(field: Field): void {
  given.add(field)
}

export function isGiven(field: Field): boolean {
  return given.has(field)
}

/** Makes a change that may restart the widgets of these fields, and sees to it that they keep their values. */
export function keepValues<Result>(fields: Field[], change: () => Result): Result {
  if (!fields[0]) return change()
  const isFirst = !round
  round ??= beginRound()
  const { values, bound, lost } = round
  // An editor may have no text for a value before it is on the page.
  const before = fields.map((field) => [field, valueIn(field)] as const).filter(([, value]) => value != null)
  try {
    return change()
  } finally {
    for (const [field, value] of before) {
      values.set(field, value)
      if (isBound(field)) bound.add(field)
      // A custom element reacts at once.
      if (putBack(field, value)) lost.add(field)
    }
    if (isFirst) afterObservers(endRound)
  }
}

function beginRound(): Round {
  const current: Round = { values: new Map(), bound: new Set(), lost: new Set(), isExact: false }
  // This runs ahead of the page's observers, unless an earlier change has already called them.
  queueMicrotask(() => {
    if (round !== current) return
    for (const field of current.values.keys()) current.values.set(field, valueIn(field))
    current.isExact = true
  })
  return current
}

function endRound(): void {
  const { values, bound, lost, isExact } = round as Round
  round = undefined
  for (const [field, value] of values) {
    // A hidden field is the page's to compute, unless a widget follows it.
    const isKept = bound.has(field) || isBound(field) || (isExact && field.type !== 'hidden')
    if (isKept && putBack(field, value)) lost.add(field)
  }
  lost.forEach(tellWidget)
  // Alpine puts its start off by a microtask if it has changed the page itself.
  queueMicrotask(() => {
    for (const [field, value] of values) if ('_x_model' in field && putBack(field, value)) tellWidget(field)
  })
}

/** Whether Tom Select or Alpine holds a field. */
function isBound(field: Field): boolean {
  return 'tomselect' in field || '_x_model' in field
}

/** Observers are all called in one go, and the newest is the last. */
function afterObservers(callback: () => void): void {
  const node = document.createElement('i')
  new MutationObserver(callback).observe(node, { attributes: true })
  node.id = 'changed'
}

function valueIn(field: Field): Value {
  if (field instanceof HTMLSelectElement) return [...field.options].filter((option) => option.selected)
  return isCheckable(field) ? field.checked : field.value
}

/** Returns whether the value had been lost. */
function putBack(field: Field, value: Value): boolean {
  const text = (it: Value): unknown => (Array.isArray(it) ? `${it.map((option) => option.value)}` : it)
  if (field.type === 'file' || text(valueIn(field)) === text(value)) return false
  if (Array.isArray(value)) choose(field as Element as HTMLSelectElement, value)
  else if (typeof value === 'boolean') field.checked = value
  else field.value = value
  return true
}

/** Selects the options that have these options' values. A search widget adds those that were picked, so some may be missing. */
export function choose(select: HTMLSelectElement, chosen: HTMLOptionElement[]): void {
  for (const { text, value } of chosen) {
    if (![...select.options].some((option) => option.value === value)) select.add(new Option(text, value))
  }
  for (const option of select.options) option.selected = chosen.some(({ value }) => value === option.value)
}

/** Lets whatever shows or watches a field know that a script has changed its value. */
export function tellWidget(field: Field & { tomselect?: { sync(): void } }): void {
  // Tom Select listens for no event.
  field.tomselect?.sync()
  if (!field.isConnected || (field.type === 'radio' && !field.checked)) return
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
}
