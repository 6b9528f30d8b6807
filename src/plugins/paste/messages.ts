import { type CorrectionMessages, type List, type PasteMessages, withPlurals } from '../../plugin.js'

export type Key = keyof PasteMessages | keyof CorrectionMessages
export type Facts = Record<string, string | number>

export const MESSAGES: Record<Key, string> = {
  pasteCell: 'Nothing was pasted. In row {row}, column {column}, "{value}" does not fit {field}. {reason}',
  pasteColumn: 'Nothing was pasted. In row {row}, column {column}, there is no field for "{value}".',
  pasteLimit: 'Nothing was pasted. There is room for {count} rows, so row {row} is too many.',
  pasteEmpty: 'Nothing was pasted. The table has no rows.',
  pasteSize: 'Nothing was pasted. The table is far too large. Copy only the rows that you need.',
  pasteFailed: 'Nothing was pasted. This list cannot take these rows.',
  pasteAsk: 'Nothing was pasted yet. In row {row}, column {column}, what does "{value}" mean?',

  pasteNumber: 'It takes a number, such as {example}.',
  pasteDecimal: 'Its decimal sign is not the one in use here. Write it like {example}.',
  pasteDate: 'It takes a date, such as {example}.',
  pasteYear: 'It has no year. Write it like {example}.',
  pasteTime: 'It takes a date without a time, such as {example}.',
  pasteFormat: 'It takes a value such as {example}.',
  pasteLength: 'It has {length} characters, and the field takes at most {count}.',
  pasteOption: 'It takes one of these: {example}.',
  pasteSwitch: 'It takes yes or no.',
  pasteMixed: 'The rows above it are written another way, such as "{example}".',
  pasteUnclear: 'It may mean {example}.',

  pasteAdded: '{count} rows pasted.',
  pasteAddedOne: '1 row pasted.',
  pasteHeader: 'Row {row} was taken for headings: "{value}".',
  pasteAssigned: 'Column {column} went to {field}.',
  pasteSkippedRow: 'Row {row} was left out: "{value}".',
  pasteSkippedColumn: 'Column {column} was left out: "{value}".',
  pasteSkippedBlank: 'Column {column} was empty, and was left out.',
  pasteUndo: 'Undo paste',
  pasteUndone: 'The paste was taken back.',

  pasteAddRow: 'Add as a row',
  pasteKeptRow: 'Row {row} was added: "{value}".',
  pasteLeaveOut: 'Leave out',
  pasteField: 'Column {column}, "{value}", goes to',
  pasteWhich: 'In row {row}, column {column}, what does "{value}" mean?',
  pasteUnchanged: 'Nothing was changed. The table would not fit that way.',
  pasteReverted: 'The correction was taken back.',
  pasteClose: 'Close',
  pasteYes: '',
  pasteNo: '',
  pasteTotal: '',
}

/** A message in the page's words. What comes from a cell is cut short. */
export function say({ options, container }: List, key: Key, facts: Facts = {}): string {
  const message = (options.messages as Partial<typeof MESSAGES>)[key] ?? MESSAGES[key]
  const fill = (word: string, name: string): string =>
    `${facts[name] ?? (name === 'reason' ? '' : word)}`.slice(0, name === 'value' ? 80 : 300)
  return withPlurals(message, facts, container)
    .replace(/{(\w+)}/g, fill)
    .trim()
}

/** Why a table does not fit a list. Its message is for the person, in the page's words. */
export class PasteError extends Error {
  override name = 'PasteError'

  constructor(list: List, key: Key, facts: Facts = {}) {
    super(say(list, key, facts))
  }
}
