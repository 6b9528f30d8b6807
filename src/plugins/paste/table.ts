import { tsvParseRows } from 'd3-dsv'

/** A line of a pasted table that is not empty. */
export interface Line {
  /** Counted from 1, as in the selection that was copied. */
  number: number
  cells: string[]
}

/** A whole quoted cell, or else the rest of one that only begins with a quote. */
const QUOTED = /(?<=^|[\t\n])(?:("[^"]*(?:""[^"]*)*"(?=[\t\n]|$))|"[^\t\n]*)/g
/** Spaces of any kind, and the invisible marks that come with copied text. */
const PADDING = /^[\s\u200b\u200e\u200f]+|(?<![\s\u200b\u200e\u200f])[\s\u200b\u200e\u200f]+$/g

/** Reads the text that a spreadsheet puts on the clipboard. */
export function linesIn(text: string): Line[] {
  const plain = text.replace(/^\ufeff/, '').replace(/\r\n?|[\u2028\u2029]/g, '\n')
  // Spreadsheets quote a cell only for a line break or a tab, and leave one like `"Big" tent` as it is.
  const wellQuoted = plain.replace(QUOTED, (cell, whole) => whole ?? `"${cell.replaceAll('"', '""')}"`)
  return tsvParseRows(wellQuoted)
    .map((cells, i) => ({ number: i + 1, cells: cells.map((cell) => cell.replace(PADDING, '')) }))
    .filter(({ cells }) => cells.some(Boolean))
}

/** A text without its case, accents, spaces and punctuation. */
export function bare(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}
