import {
  type CorrectionMessages,
  type List,
  type PasteMessages,
  type RereadingMessages,
  withPlurals,
} from '../../plugin.js'

export type Key = keyof PasteMessages | keyof CorrectionMessages | keyof RereadingMessages
export type Facts = Record<string, string | number>

export const MESSAGES: Record<Key, string> = {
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

/** What is to be said, in no language yet. */
export type Note = [key: Key, facts?: Facts]

/** A message in the page's words. What comes from a cell is cut short. */
export function say(list: List, key: Key, facts: Facts = {}): string {
  return filledIn(ownText(list, key) ?? MESSAGES[key], facts, list)
}

/** A message for the caller of `readTable`, whose text need not be a copy. Its English calls a line a row. */
export function sayToCaller(list: List, key: Key, facts: Facts = {}): string {
  const english = MESSAGES[key].replace('Copied line', 'Row').replace('copied line', 'row')
  return filledIn(ownText(list, key) ?? english, facts, list)
}

/** The text that the page or its language has for a key. */
export function ownText({ options }: List, key: Key): string | undefined {
  return (options.messages as Partial<typeof MESSAGES>)[key]
}

/** Whether a text can stand beside another. A page that has translated the other one gets no English added. */
export function canSay(list: List, key: Key, beside: Key): boolean {
  return !!ownText(list, key) || !ownText(list, beside)
}

function filledIn(message: string, facts: Facts, { container }: List): string {
  const fill = (word: string, name: string): string =>
    `${facts[name] ?? (name === 'reason' ? '' : word)}`.slice(0, name === 'value' ? 80 : 300)
  return withPlurals(message, facts, container)
    .replace(/{(\w+)}/g, fill)
    .trim()
}

const notes = new WeakMap<PasteError, Note>()

/** Why a table does not fit a list. Its message is for the person, in the page's words. */
export class PasteError extends Error {
  override name = 'PasteError'

  constructor(list: List, key: Exclude<Key, keyof RereadingMessages>, facts: Facts = {}) {
    super(sayToCaller(list, key, facts))
    notes.set(this, [key, facts])
  }
}

/** What the person who pasted is told of an error. */
export function refusalFor(error: unknown, list: List): string {
  return say(list, ...(notes.get(error as PasteError) ?? ['pasteFailed']))
}
