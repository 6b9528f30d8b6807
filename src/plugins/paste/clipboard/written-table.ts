import { isNumber } from '../reading/numbers.js'
import { markdownIn } from './markdown.js'
import { filledIn, type Line, linesIn, MAX_TITLE_LINES, withPlainLineEnds } from './text-table.js'

// Tables that are written as text: Markdown, and comma- or semicolon-separated values.

/** The field that a heading names, if any. */
export type FieldNamed = (heading: string) => unknown

const SEPARATORS = [';', ',']
const FENCE = /^(```|~~~)\w*$/
/** A Markdown code fence, or the line `sep=;` that some exports have for Excel. */
const WRAPPER_LINE = /^ *((```|~~~)\w*|sep=[,;]) *(\n|$)/gm
/**
 * A list's bullet, with any empty `[ ]` after it. A list with a ticked `[x]` stays as it is, or the tick would be lost.
 */
const BULLET = /^(?=.*\p{L})([-*+–•◦▪·‣⁃]) +(?!\1 |\[x\])(?:\[ \] +)?/iu
/** Here a dash is a minus, as in "- 20 °C" or "- RM 12.50". */
const SIGNED_AMOUNT = /^[-+–] +(\S{1,3} ?)?\d[\d.,\s]{0,20}\S*$/

/** Undefined for a text that is neither a Markdown table, nor separated values under a header. */
export function writtenTableIn(text: string, fieldNamed: FieldNamed): Line[] | undefined {
  const plain = withPlainLineEnds(text).replace(WRAPPER_LINE, '')
  return (plain.includes('|') ? markdownIn(plain.split('\n')) : undefined) ?? separatedIn(plain, fieldNamed)
}

/** "Doe, Jane" is one value. So text is split at commas only below a header that names two fields. */
function separatedIn(text: string, fieldNamed: FieldNamed): Line[] | undefined {
  const top = text
    .trimStart()
    .split('\n', 2 * MAX_TITLE_LINES + 2)
    .filter((it) => it.trim())
  for (const [at, line] of top.entries()) {
    if (at > MAX_TITLE_LINES || line.includes('\t') || (at === 0 && fieldNamed(line))) return
    const namesTwo = (separator: string): boolean =>
      new Set(linesIn(line, separator)[0]?.cells.map(fieldNamed).filter(Boolean)).size > 1
    const separator = SEPARATORS.find(namesTwo)
    if (!separator) continue
    // In "Fields / Name,City / Street", the second line is an entry of a list. Below a title, the rows must be as wide
    // as the header.
    const [width, ...below] = top.slice(at).map((it) => linesIn(it, separator)[0]?.cells.length)
    if (at > 0 && (below.length === 0 || below.some((it) => it !== width))) return
    const first = text.slice(0, text.indexOf(`\n${line}\n`) + 1).split('\n').length
    return linesIn(text, separator).map((it) => (at > 0 && it.number < first ? { ...it, isOutside: true } : it))
  }
}

/** The columns that lines of one cell would have, if each has as many commas or semicolons as the others. */
export function splitLinesIn(text: string, lines: Line[]): Line[] | undefined {
  if (lines.some(({ cells }) => cells.length > 1)) return
  for (const separator of SEPARATORS.filter((it) => text.includes(it))) {
    const split = withoutFenceOrBullets(linesIn(text, separator))
    const widths = new Set(split.flatMap(({ cells, isOutside }) => (isOutside ? [] : cells.length)))
    if (widths.size === 1 && !widths.has(1)) return split
  }
}

/** Takes away a code fence around the lines, and a bullet that they all have. */
export function withoutFenceOrBullets(lines: Line[]): Line[] {
  const isFence = (line: Line): boolean => FENCE.test(line.cells[0] ?? '') && filledIn(line).length === 1
  const [opening, closing, third] = lines.filter(isFence)
  if (!opening || !closing || third) return withoutBullets(lines)
  const isOutside = ({ number }: Line): boolean => number < opening.number || number > closing.number
  return withoutBullets(lines.filter((line) => !isFence(line)).map((line) => ({ ...line, isOutside: isOutside(line) })))
}

function withoutBullets(lines: Line[]): Line[] {
  const bulletOf = (line: Line | undefined): string | undefined => BULLET.exec(line?.cells[0] ?? '')?.[1]
  const bullet = bulletOf(lines[0])
  if (!bullet || lines.length < 2 || lines.some((line) => bulletOf(line) !== bullet)) return lines
  const firsts = lines.map(({ cells }) => cells[0] ?? '')
  // Beside other columns it is a sign too, as in "+ Cheese" or "- 14 days before".
  const hasColumns = lines.some(({ cells }) => cells.length > 1)
  if (
    firsts.some(isNumber) ||
    firsts.every((it) => SIGNED_AMOUNT.test(it) || (hasColumns && /^(\+|[-–] +\d)/.test(it)))
  )
    return lines
  return lines.map(({ cells: [first = '', ...rest], ...line }) => ({
    ...line,
    cells: [first.replace(BULLET, ''), ...rest],
  }))
}
