import type { List } from '../../../plugin.js'
import { PasteError } from '../messages.js'
import { type HtmlLine, linesInHtml } from './html-table.js'
import { filledIn, type Line, linesIn, withPlainLineEnds } from './text-table.js'
import { type FieldNamed, splitLinesIn, withoutFenceOrBullets, writtenTableIn } from './written-table.js'

/**
 * Longer text is refused unread. This is ten times `MAX_ROWS`, so that a table a little too long is told which line is
 * too many.
 */
const MAX_LINES = 100_000
const MAX_LENGTH = 10_000_000

const BULLET = /^[•◦▪·‣⁃\uf0b7\uf0a7]$/
/** What a word processor puts before the tab of a list item, such as "-", "1." or "a)". */
const MARKER = /^([-*–o]|\w{1,3}[.)])$/

/** Throws if a text is not worth parsing. */
export function checkSize(text: string, list: List): void {
  if (text.length > MAX_LENGTH || withPlainLineEnds(text).split('\n', MAX_LINES + 1).length > MAX_LINES)
    throw new PasteError(list, 'pasteSize')
}

/** A table's lines, and what they would be if they were split at their commas or semicolons. */
export interface Copied {
  lines: Line[]
  split?: Line[]
}

/** The table on the clipboard. Undefined for what is better left to the browser, or to a field that takes lines. */
export function tableIn(
  clipboard: DataTransfer,
  handlesLines: boolean,
  fieldNamed: FieldNamed,
  list: List,
): Copied | undefined {
  // Whole columns of a sheet come with a million empty lines.
  const text = withPlainLineEnds(clipboard.getData('text/plain').trimEnd())
  const html = clipboard.getData('text/html')
  if (!(handlesLines ? /\t/ : /[\t\n]/).test(text) && !/<table/i.test(html)) return
  checkSize(text, list)

  const htmlLines = html.length > MAX_LENGTH ? undefined : linesInHtml(html)
  const written = htmlLines ? undefined : writtenTableIn(text, fieldNamed)
  if (written) return handlesLines ? undefined : { lines: written }

  const textLines = linesIn(text)
  const lines = htmlLines ? merged(htmlLines, textLines).map(withFigures) : withoutFenceOrBullets(textLines)
  const filled = lines.map(filledIn)
  if (filled.flat().length < 2) return

  const isList = (...markers: RegExp[]): boolean =>
    !htmlLines && filled.every(([first = '', , third]) => !third && markers.some((marker) => marker.test(first)))
  const isProse =
    (!htmlLines && /<(p|li)\b/i.test(html)) || isList(BULLET, MARKER) || filled.every((it) => it.length === 1)
  if (handlesLines && isProse) return
  if (isList(BULLET)) return { lines: lines.map((line, i) => ({ ...line, cells: filled[i]?.slice(1) ?? [] })) }
  return { lines, split: splitLinesIn(text, lines) }
}

function withFigures({ figures, ...line }: HtmlLine): Line {
  if (!figures?.some(Boolean)) return line
  return { ...line, cells: line.cells.map((cell, i) => figures[i] ?? cell), verbatim: line.cells }
}

/**
 * Combines the clipboard's HTML and text, if they have the same grid. The text keeps a cell's spaces and empty lines.
 * But only the HTML shows whether the quotation marks of `"Night Ferry"` belong to the cell.
 */
function merged(htmlLines: HtmlLine[], textLines: Line[]): HtmlLine[] {
  const shapeOf = (lines: Line[]): string =>
    lines.map(({ cells }) => cells.flatMap((cell, i) => (cell ? i : []))).join(';')
  if (shapeOf(htmlLines) !== shapeOf(textLines)) return htmlLines

  const quotesIn = (cell = ''): number => cell.split('"').length
  return htmlLines.map((line, y) => {
    const { number, cells } = textLines[y] as Line
    const better = (cell: string, i: number): string =>
      quotesIn(line.cells[i]) > quotesIn(cell) ? (line.cells[i] as string) : cell
    return { ...line, number, cells: cells.map(better) }
  })
}
