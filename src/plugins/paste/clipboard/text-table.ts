/** A line of a pasted table that is not empty. */
export interface Line {
  /** Counted from 1, as in the selection that was copied. */
  number: number
  cells: string[]
  /** The numbers behind the cells, where a spreadsheet gives them. A date is a count of days. */
  exact?: (number | undefined)[]
  /** Whether its markup says that it holds headings. */
  isHeading?: boolean
}

/**
 * A cell, and what ends it. Spreadsheets quote a cell only for a line break or a tab, and leave one like `"Big" tent` as it
 * is, which a CSV parser would misread.
 */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\n]*))(\t|\n|$)/g
/** Spaces of any kind, and the invisible marks that come with copied text. */
const PADDING = /^[\s\u200b\u200e\u200f]+|(?<![\s\u200b\u200e\u200f])[\s\u200b\u200e\u200f]+$/g

export function filledIn({ cells }: Line): string[] {
  return cells.filter(Boolean)
}

/** Reads the text that a spreadsheet puts on the clipboard. */
export function linesIn(text: string): Line[] {
  const plain = text.replace(/^\ufeff/, '').replace(/\r\n?|[\u2028\u2029]/g, '\n')
  const lines: Line[] = [{ number: 1, cells: [] }]
  for (const [, quoted, plainCell = '', end] of plain.matchAll(CELL)) {
    lines.at(-1)?.cells.push(unpadded(quoted?.replaceAll('""', '"') ?? plainCell))
    if (!end) break
    if (end === '\n') lines.push({ number: lines.length + 1, cells: [] })
  }
  return lines.filter(({ cells }) => cells.some(Boolean))
}

export function unpadded(cell: string): string {
  return cell.replace(PADDING, '')
}
