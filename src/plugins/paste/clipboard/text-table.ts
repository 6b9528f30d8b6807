/** A line of a pasted table that is not empty. */
export interface Line {
  /** Counted from 1, as in the selection that was copied. */
  number: number
  cells: string[]
  /** The URL of each cell that is a Markdown link. */
  addresses?: (string | undefined)[]
  /** The cells with their footnote marks, where `cells` has a number or a date without them. A text field takes these. */
  verbatim?: string[]
  /** The numbers behind the cells, where a spreadsheet gives them. A date is a count of days. */
  exact?: (number | undefined)[]
  /** The decimal sign, where a spreadsheet names it. */
  decimal?: string
  /** Whether its markup says that it holds headings. */
  isHeading?: boolean
  /** Whether it is text around the table, such as "Here it is:" above a code fence. */
  isOutside?: boolean
}

export const MAX_ROWS = 10_000
/** With more lines than this, a table is too long whatever its title and totals. So reading stops at the next. */
export const MAX_LINES_READ = MAX_ROWS + 200

/** How many lines a title above a header may take. */
export const MAX_TITLE_LINES = 3

/** Quantity times price is looked for in each pair of columns. This caps the columns, since the work is quadratic. */
export const MAX_FACTOR_COLUMNS = 100

/** Spaces of any kind, and the invisible marks that come with copied text. */
const PADDING = /^[\s\u200b\u200e\u200f]+|(?<![\s\u200b\u200e\u200f])[\s\u200b\u200e\u200f]+$/g

export function filledIn({ cells }: Line): string[] {
  return cells.filter(Boolean)
}

/** Each column's cells that are not blank. A blank column has none. */
export function filledByColumn(lines: Line[]): (string[] | undefined)[] {
  const columns: string[][] = []
  for (const { cells } of lines) {
    for (const [i, cell] of cells.entries()) {
      if (!cell) continue
      columns[i] ??= []
      columns[i].push(cell)
    }
  }
  return columns
}

/**
 * Matches a cell, and what ends it. Spreadsheets quote a cell only for a line break or a tab, and leave one like `"Big" tent` as it
 * is, which a CSV parser would misread. A quotation mark that is a whole cell means "as above", and opens nothing.
 */
function cellPattern(separator: string, text: string): RegExp {
  const ditto = text.includes('\t') ? '\\t|\\n[^"]*\\t' : '\\n(?:[^"]*\\n)?"'
  const opening = separator === '\t' ? `"(?!${ditto})` : ' *"'
  return new RegExp(`(?:${opening}([^"]*(?:""[^"]*)*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, 'g')
}

export function withPlainLineEnds(text: string): string {
  return text
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n')
    .replace(/[\r\u2028\u2029]/g, '\n')
}

/** Reads the text that a spreadsheet puts on the clipboard, or one with commas or semicolons for tabs. */
export function linesIn(text: string, separator = '\t'): Line[] {
  const plain = withPlainLineEnds(text)
  const lines: Line[] = []
  let line: Line = { number: 1, cells: [] }
  for (const [, quoted, plainCell = '', end] of plain.matchAll(cellPattern(separator, plain))) {
    line.cells.push(unpadded(quoted?.replaceAll('""', '"') ?? plainCell))
    if (end === separator) continue
    if (line.cells.some(Boolean)) lines.push(line)
    if (!end || lines.length > MAX_LINES_READ) break
    line = { number: line.number + 1, cells: [] }
  }
  return lines
}

export function unpadded(cell: string): string {
  return cell.replace(PADDING, '')
}
