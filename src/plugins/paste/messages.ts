import {
  type CorrectionMessages,
  type List,
  type PasteMessages,
  type RereadingMessages,
  withPlurals,
} from '../../plugin.js'

export type MessageKey = keyof PasteMessages | keyof CorrectionMessages | keyof RereadingMessages
export type MessageParams = Record<string, string | number>

export const MESSAGES: Record<MessageKey, string> = {
  pasteCell: 'Nothing was pasted. In copied line {row}, column {column}, "{value}" does not fit {field}. {reason}',
  pasteColumn: 'Nothing was pasted. In copied line {row}, column {column}, there is no field for "{value}".',
  pasteLimit:
    'Nothing was pasted. There is room for {count, plural, one {# row} other {# rows}}, so copied line {row} is too many.',
  pasteEmpty: 'Nothing was pasted. The table has no rows.',
  pasteSize: 'Nothing was pasted. The table is far too large. Copy only the rows that you need.',
  pasteFailed: 'Nothing was pasted. This list cannot take these rows.',
  pasteAsk: 'Nothing was pasted yet. In copied line {row}, column {column}, what does "{value}" mean?',

  pasteNumber: 'It takes a number, such as {example}.',
  pasteDecimal: 'Its decimal sign is not the one in use here. Write it like {example}.',
  pasteDate: 'It takes a date, such as {example}.',
  pasteYear: 'It has no year. Write it like {example}.',
  pasteTime: 'It takes a date without a time, such as {example}.',
  pasteFormat: 'It takes a value such as {example}.',
  pasteLength: 'It has {length} characters, and the field takes at most {count}.',
  pasteOption: 'It takes one of these: {example}.',
  pasteSwitch: 'It takes yes or no.',
  pasteMixed: 'The lines above it are written another way, such as "{example}".',
  pasteUnclear: 'It may mean {example}.',

  pasteAdded: '{count} rows pasted.',
  pasteAddedOne: '1 row pasted.',
  pasteHeader: 'Copied line {row} was taken for headings: "{value}".',
  pasteAssigned: 'Column {column} went to {field}.',
  pasteSkippedRow: 'Copied line {row} was left out: "{value}".',
  pasteSkippedColumn: 'Column {column} was left out: "{value}".',
  pasteSkippedBlank: 'Column {column} was empty, and was left out.',
  pasteUndo: 'Undo paste',
  pasteUndone: 'The paste was taken back.',

  pasteAddRow: 'Add as a row',
  pasteKeptRow: 'Copied line {row} was added: "{value}".',
  pasteLeaveOut: 'Leave out',
  pasteField: 'Column {column}, "{value}":',
  pasteWhich: 'In copied line {row}, column {column}, what does "{value}" mean?',
  pasteUnchanged: 'Nothing was changed. The table would not fit that way.',
  pasteReverted: 'The correction was taken back.',
  pasteClose: 'Close',

  pasteMore: 'Read it another way',
  pasteSplit: 'Split into columns',
  pasteUseHeader: 'Use the first line as headings',
  pasteRetry: 'Choose below, and the paste is tried again.',
  pasteEdited: 'Nothing was changed, because that would lose what you have entered since the paste.',

  pasteYes: '',
  pasteNo: '',
  pasteTotal: '',
}

/** A message's key and parameters, before it is translated. */
export type Note = [key: MessageKey, params?: MessageParams]

/** A message in the page's words. What comes from a cell is cut short. */
export function translate(list: List, key: MessageKey, params: MessageParams = {}): string {
  return interpolate(customMessage(list, key) ?? MESSAGES[key], params, list)
}

/** A message for the caller of `readTable`, whose text need not be a copy. Its English calls a line a row. */
export function translateForCaller(list: List, key: MessageKey, params: MessageParams = {}): string {
  const english = MESSAGES[key].replace('Copied line', 'Row').replace('copied line', 'row')
  return interpolate(customMessage(list, key) ?? english, params, list)
}

/** The text that the page or its language has for a key. */
export function customMessage({ options }: List, key: MessageKey): string | undefined {
  return (options.messages as Partial<typeof MESSAGES>)[key]
}

/** False if the page has translated `beside` but not `key`, which would put English next to its own words. */
export function isInSameLanguage(list: List, key: MessageKey, beside: MessageKey): boolean {
  return !!customMessage(list, key) || !customMessage(list, beside)
}

function interpolate(message: string, params: MessageParams, { container }: List): string {
  const fill = (word: string, name: string): string =>
    `${params[name] ?? (name === 'reason' ? '' : word)}`.slice(0, name === 'value' ? 80 : 300)
  return withPlurals(message, params, container)
    .replace(/{(\w+)}/g, fill)
    .trim()
}

const notes = new WeakMap<PasteError, Note>()

/** Why a table does not fit a list. Its message is for the person, in the page's words. */
export class PasteError extends Error {
  override name = 'PasteError'

  constructor(list: List, key: Exclude<MessageKey, keyof RereadingMessages>, params: MessageParams = {}) {
    super(translateForCaller(list, key, params))
    notes.set(this, [key, params])
  }
}

/** What the person who pasted is told of an error. */
export function refusalFor(error: unknown, list: List): string {
  return translate(list, ...(notes.get(error as PasteError) ?? ['pasteFailed']))
}
