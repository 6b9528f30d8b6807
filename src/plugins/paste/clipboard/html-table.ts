import { type Line, MAX_LINES_READ, unpadded } from './text-table.js'

const BLOCK = /^(br|p|div|li|tr|h\d|d[dt]|pre|blockquote|caption)$/
const NOT_CONTENT = [
  'script,title,template,select,[hidden],[data-style*="display:none"],[data-style*="display: none"]',
  // LibreOffice's notes, and Word's comments, footnotes and tracked deletions.
  'comment,.msocomanchor,.msocomtxt,.msoDel,[data-style*="mso-footnote-id"],[data-style*="mso-endnote-id"]',
  ...['comment', 'footnote', 'endnote'].map((kind) => `[data-style*="mso-element:${kind}"]`),
].join()
/** Excel names its decimal sign in a style sheet. */
const DECIMAL = /mso-displayed-decimal-separator:\s*["']?\\?([.,])/
/** Caps a `colspan`, which may be huge. No form has so many fields. */
const MAX_SPAN = 100

/** As in `[2]`, `[note 1]`, `(a)`, `1)` or `†`. */
const FOOTNOTE_MARK = /^(\[.*\]|\(?\w{1,2}\)|[*†‡§¶]+)$/

export interface HtmlLine extends Line {
  /** What a field for a number or a date reads in each cell that has a `<sup>`. */
  figures?: (string | undefined)[]
}

/** The lines of copied HTML. Undefined if it has no table. */
export function linesInHtml(html: string): HtmlLine[] | undefined {
  const start = html.split(/(?=<tr[\s>])/i, MAX_LINES_READ + 2).join('')
  const lines = allLinesIn(start)
  // Only the start of a long table was parsed. If many of those rows were empty, the rest is needed too.
  return start.length < html.length && (lines?.length ?? 0) <= MAX_LINES_READ ? allLinesIn(html) : lines
}

function allLinesIn(html: string): HtmlLine[] | undefined {
  const content = /<table/i.test(html) ? parse(html) : undefined
  if (!content || ![...content.querySelectorAll('table')].some(isGrid)) return
  const decimal = DECIMAL.exec(html)?.[1]
  return [...content.childNodes]
    .flatMap(linesOf)
    .map((line, i) => ({ ...line, number: i + 1, decimal }))
    .filter(({ cells }) => cells.some(Boolean))
}

/**
 * In a template, nothing loads or runs. Styles and handlers are renamed, because a Content Security Policy would report
 * even those.
 */
function parse(html: string): DocumentFragment | undefined {
  const template = document.createElement('template')
  try {
    template.innerHTML = html
      .replace(/<(\/?)style\b/gi, '<$1script')
      .replace(/<[^<>]*/g, (tag) => tag.replace(/\s(style|on\w+)=/gi, ' data-$1='))
    return template.content
  } catch {
    // A page that requires Trusted Types has only the clipboard's text.
  }
}

/** A table with one cell is a frame around something else, as in an e-mail. */
function isGrid(table: HTMLTableElement): boolean {
  const cells = rowsOf(table)
    .slice(0, MAX_SPAN)
    .flatMap((row) => [...row.children])
  return cells.filter((cell) => cell.textContent.trim()).length > 1
}

function rowsOf(table: HTMLTableElement): Element[] {
  return [...table.querySelectorAll('tr')].filter((row) => row.closest('table') === table)
}

/** A table gives a line for each row, and the text around it a line of one cell for each paragraph. */
function linesOf(node: Node): Omit<HtmlLine, 'number'>[] {
  if (node instanceof HTMLTableElement && isGrid(node))
    return [...(node.caption ? linesOf(node.caption) : []), ...gridOf(node)]
  if (node instanceof Element && node.querySelector('table')) return [...node.childNodes].flatMap(linesOf)
  return cellText(node)
    .split('\n')
    .flatMap((line) => (line ? { cells: [line] } : []))
}

/** A merged cell's value stands in its first place, as it does in a spreadsheet's text. */
function gridOf(table: HTMLTableElement): Omit<HtmlLine, 'number'>[] {
  /** For each column, the first row in which no cell from above takes it. */
  const freeFrom: number[] = []
  return rowsOf(table).map((row, y) => {
    const [cells, exact] = [[] as string[], [] as (number | undefined)[]]
    const figures: HtmlLine['figures'] = []
    const own = row.matches(NOT_CONTENT) ? [] : ([...row.children] as HTMLTableCellElement[])
    for (const cell of own) {
      while ((freeFrom[cells.length] ?? 0) > y) cells.push('')
      exact[cells.length] = exactIn(cell)
      figures[cells.length] = figureIn(cell)
      for (let i = 0; i < Math.min(cell.colSpan || 1, MAX_SPAN); i++) {
        freeFrom[cells.length] = y + (cell.rowSpan || 1)
        cells.push(i === 0 ? cellText(cell) : '')
      }
    }
    return { cells, exact, figures, isHeading: own.every((cell) => cell.localName === 'th') }
  })
}

/**
 * A cell's text without footnote marks, for a number or a date. 10³ becomes "10^3", which is refused, where it would be
 * read as 103.
 */
function figureIn(cell: Element): string | undefined {
  if (!cell.querySelector('sup')) return
  const copy = cell.cloneNode(true) as Element
  for (const sup of copy.querySelectorAll('sup')) {
    if (sup.parentElement?.closest('sup')) continue
    const text = cellText(sup)
    if (FOOTNOTE_MARK.test(text) || isFootnoteLink(sup)) sup.remove()
    else if (/^\d+$/.test(text)) sup.prepend('^')
  }
  const figure = cellText(copy).replace(/(?<!\d)\^/g, '')
  return /\d/.test(figure) ? figure : undefined
}

/** A link to a place in a page, inside the `<sup>` or just around it. */
function isFootnoteLink(sup: Element): boolean {
  const link = sup.querySelector('a') ?? (sup.previousSibling || sup.nextSibling ? undefined : sup.parentElement)
  return !!link?.getAttribute('href')?.includes('#')
}

function cellText(node: Node): string {
  return unpadded(
    textOf(node)
      .replace(/ +/g, ' ')
      .replace(/ ?\n[ \n]*/g, '\n'),
  )
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.data.replace(/\s+/g, ' ')
  if (!(node instanceof Element) || node.matches(NOT_CONTENT)) return ''
  const text = [...node.childNodes].map(textOf).join('')
  return BLOCK.test(node.localName) ? `\n${text}\n` : /^t[dh]$/.test(node.localName) ? `${text} ` : text
}

/** The exact number behind a cell, as LibreOffice, Excel and Sheets write it. */
function exactIn(cell: Element): number | undefined {
  const sheets = /"3":([-+.\de]+)/i.exec(cell.getAttribute('data-sheets-value') ?? '')?.[1]
  const text = cell.getAttribute('sdval') ?? cell.getAttribute('x:num') ?? sheets
  return text ? Number(text.replace(',', '.')) : undefined
}
