import { type Line, MAX_LINES_READ, unpadded } from './text-table.js'

const RULE_CELL = /^:?-+:?$/
const LINK = /^\[[^[\]]+\]\((https?:[^\s[\]]+)(?: ".*")?\)$/

/**
 * Markdown's inline markup, with the text to keep in a named group. `plain` is a URL or a path, whose `_` is no
 * emphasis.
 */
const MARKS = new RegExp(
  [
    /(?<plain>(?:https?:\/\/|\b[a-z]:\\|\\\\[\w.-]+\\)\S+)/,
    // A backslash before a point or a backslash is no escape, as in `server\.ssh`.
    /\\(?<escaped>[!-\-:-@[\]-`{-~])/,
    /`(?<code>[^`]+)`/,
    /<(?<address>(?:https?:\/\/|(?<=^<)[\w.+-]+@)[^\s<>]+)>/,
    /(?<![a-z\d])!?\[(?<link>[^[\]]+)\]\((?:[^()]|\([^()]*\))*\)/,
    /(?<![\p{L}\p{N}*_)])(?!__[a-z]+__)(?<mark>\*{1,3}|_{1,3})(?![\s*_])(?<stressed>.{1,1000}?)(?<![\s\\])\k<mark>(?!\.?[\p{L}\p{N}*_])/u,
    /(?<end><br ?\/?>)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
)

/** Undefined for lines that hold no Markdown table. It ends at the first text without a `|` after its last row. */
export function markdownIn(texts: string[]): Line[] | undefined {
  const rule = texts.findIndex((it) => it.includes('|') && cellsOf(it).every((cell) => RULE_CELL.test(cell)))
  if (rule < 1 || !texts[rule - 1]?.includes('|')) return
  const hasBar = (i: number): boolean => !!texts[i]?.includes('|')
  const blank = texts.findIndex((it, i) => i > rule && !unpadded(it))
  const last = texts.findLastIndex((_, i) => (blank < 0 || i < blank) && hasBar(i))
  const end = texts.findIndex((it, i) => i > last && !hasBar(i) && unpadded(it))
  // The `|---|` rule may stand above a total, so the table may start several lines before it.
  const start = texts.findLastIndex((it, i) => i < rule && !hasBar(i) && unpadded(it)) + 1
  return texts
    .map((text, i) => ({ text, i }))
    .filter(({ text, i }) => i !== rule && /[^\s|]/.test(text))
    .slice(0, MAX_LINES_READ + 1)
    .map(({ text, i }) => ({
      number: i > rule ? i : i + 1,
      cells: cellsOf(text).map((cell) => unpadded(withoutMarks(cell))),
      addresses: text.includes('](') ? cellsOf(text).map((cell) => LINK.exec(cell)?.[1]) : undefined,
      isHeading: i === rule - 1,
      isOutside: i < start || (end > 0 && i >= end),
    }))
    .filter(({ cells }, _, all) => cells.some(Boolean) || all.length > MAX_LINES_READ)
}

function cellsOf(text: string): string[] {
  return unpadded(text)
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map(unpadded)
}

function withoutMarks(cell: string): string {
  return cell.replace(/^\*\*([^*]+)\*\*$/, '$1').replace(MARKS, (...match) => {
    const { plain, escaped, code, address, link, stressed, end } = match.at(-1) as Record<string, string | undefined>
    return end
      ? '\n'
      : (escaped ?? (plain ?? code)?.replaceAll('\\|', '|') ?? address ?? withoutMarks(link ?? stressed ?? ''))
  })
}
