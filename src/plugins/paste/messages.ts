import type { List, PasteMessages } from '../../plugin.js'

const MESSAGES: PasteMessages = {
  pasteCell: 'Nothing was pasted. In row {row}, column {column}, "{value}" does not fit {field}.',
  pasteColumn: 'Nothing was pasted. In row {row}, column {column}, there is no field for "{value}".',
  pasteLimit: 'Nothing was pasted. There is room for {count} rows, so row {row} is too many.',
  pasteEmpty: 'Nothing was pasted. The table has no rows.',
  pasteFailed: 'Nothing was pasted. This list cannot take these rows.',
  pasteYes: '',
  pasteNo: '',
}

export function messagesOf({ options }: List): PasteMessages {
  return { ...MESSAGES, ...options.messages }
}

/** Why a table does not fit a list. Its message is for the person, in the page's words. */
export class PasteError extends Error {
  override name = 'PasteError'

  constructor(list: List, key: keyof PasteMessages, facts: Record<string, string | number> = {}) {
    super(messagesOf(list)[key].replace(/{(\w+)}/g, (word, name) => `${facts[name] ?? word}`.slice(0, 80)))
  }
}
