import type { List } from '../../../plugin.js'
import { PasteError } from '../messages.js'
import { type HtmlLine, linesInHtml } from './html-table.js'
import { filledIn, type Line, linesIn, withPlainLineEnds } from './text-table.js'
import { type FieldNamed, splitLinesIn, withoutFrame, writtenTableIn } from './written-table.js'

/** Ten times what a paste may have, so that a table which is only a little too long is told its first row too many. */
const MAX_LINES = 100_000
const MAX_LENGTH = 10_000_000

const BULLET = /^[•◦▪·‣⁃\uf0b7\uf0a7]$/
/** What a word processor puts before the tab of a list's item. */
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
  takesLines: boolean,
  fieldNamed: FieldNamed,
  list: List,
): Copied | undefined {
  // Whole columns of a sheet come with a million empty lines.
  const text = withPlainLineEnds(clipboard.getData('text/plain').trimEnd())
  const html = clipboard.getData('text/html')
  if (!(takesLines ? /\t/ : /[\t\n]/).test(text) && !/<table/i.test(html)) return
  checkSize(text, list)

  const marked = html.length > MAX_LENGTH ? undefined : linesInHtml(html)
  const written = marked ? undefined : writtenTableIn(text, fieldNamed)
  if (written) return takesLines ? undefined : { lines: written }

  const typed = linesIn(text)
  const lines = marked ? merged(marked, typed).map(withFigures) : withoutFrame(typed)
  const filled = lines.map(filledIn)
  if (filled.flat().length < 2) return

  const isList = (...markers: RegExp[]): boolean =>
    !marked && filled.every(([first = '', , third]) => !third && markers.some((marker) => marker.test(first)))
  const isProse =
    (!marked && /<(p|li)\b/i.test(html)) || isList(BULLET, MARKER) || filled.every((it) => it.length === 1)
  if (takesLines && isProse) return
  if (isList(BULLET)) return { lines: lines.map((line, i) => ({ ...line, cells: filled[i]?.slice(1) ?? [] })) }
  return { lines, split: splitLinesIn(text, lines) }
}

function withFigures({ figures, ...line }: HtmlLine): Line {
  if (!figures?.some(Boolean)) return line
  return { ...line, cells: line.cells.map((cell, i) => figures[i] ?? cell), verbatim: line.cells }
}

/**
 * Where both flavours have the same grid, the text has each cell to the letter, with its spaces and empty lines. But only the HTML
 * tells a cell's own quotation marks from those that the text puts around a cell.
 */
function merged(marked: HtmlLine[], typed: Line[]): HtmlLine[] {
  const shapeOf = (lines: Line[]): string =>
    lines.map(({ cells }) => cells.flatMap((cell, i) => (cell ? i : []))).join(';')
  if (shapeOf(marked) !== shapeOf(typed)) return marked

  const quotesIn = (cell = ''): number => cell.split('"').length
  return marked.map((line, y) => {
    const { number, cells } = typed[y] as Line
    const better = (cell: string, i: number): string =>
      quotesIn(line.cells[i]) > quotesIn(cell) ? (line.cells[i] as string) : cell
    return { ...line, number, cells: cells.map(better) }
  })
}
