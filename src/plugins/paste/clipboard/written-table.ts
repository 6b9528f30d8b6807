import { type Line, linesIn, unpadded, withPlainLineEnds } from './text-table.js'

// The tables that people and programs write without tabs.

/** The field that a heading names, if any. */
export type FieldNamed = (heading: string) => unknown

const RULE_CELL = /^:?-+:?$/
/** The fence around a chat's code, and the hint that some exports have for Excel. */
const FRAME = /^ *((```|~~~)\w*|sep=[,;]) *(\n|$)/gm

/** Undefined for a text that is neither a Markdown table, nor separated values under a header. */
export function writtenTableIn(text: string, fieldNamed: FieldNamed): Line[] | undefined {
  const plain = withPlainLineEnds(text).replace(FRAME, '')
  return markdownIn(plain.split('\n')) ?? separatedIn(plain, fieldNamed)
}

function markdownIn(texts: string[]): Line[] | undefined {
  const rule = texts.findIndex((it) => it.includes('|') && cellsOf(it).every((cell) => RULE_CELL.test(cell)))
  if (rule < 1 || !texts[rule - 1]?.includes('|')) return
  return texts
    .map((text, i) => ({ text, isHeading: i === rule - 1 }))
    .filter((_, i) => i !== rule)
    .map(({ text, isHeading }, i) => ({ number: i + 1, cells: cellsOf(text).map(withoutMarks), isHeading }))
    .filter(({ cells }) => cells.some(Boolean))
}

function cellsOf(text: string): string[] {
  return unpadded(text)
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map(unpadded)
}

/** A whole cell may be bold or code, as a total often is. */
function withoutMarks(cell: string): string {
  return cell.replace(/^\*\*([^*]+)\*\*$|^`([^`]+)`$/, '$1$2').replaceAll('\\|', '|')
}

/** Commas are common in one column, as in "Doe, Jane". So only a first line that names two fields is believed. */
function separatedIn(text: string, fieldNamed: FieldNamed): Line[] | undefined {
  const [first = ''] = text.trimStart().split('\n', 1)
  if (first.includes('\t') || fieldNamed(first)) return
  const namesTwo = (separator: string): boolean =>
    new Set(linesIn(first, separator)[0]?.cells.map(fieldNamed).filter(Boolean)).size > 1
  const separator = [';', ','].find(namesTwo)
  return separator ? linesIn(text, separator) : undefined
}
