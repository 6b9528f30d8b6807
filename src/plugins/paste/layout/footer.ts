import { filledIn, type Line, MAX_FACTOR_COLUMNS } from '../clipboard/text-table.js'
import { isNumber, PER_CENT } from '../reading/numbers.js'
import { type Amounts, amountsIn, isNarrowerThan, labelOf, matchesSum, minItemsFor, type TotalRules } from './totals.js'

// An invoice's footer, which is recognised by its arithmetic:
//
//   Net          130    the sum of the items
//   VAT 20%       26    any charges
//   Amount due   156    the balance
//   Thank you!          any closing notes

/** From the sum to the balance. */
const MAX_FOOTER_LINES = 8
const MAX_NOTES = 3
/** "Payable within 30 days", "Thanks!" or "Terms:". A guest's name without a number, such as "Priya Patel", is no note. */
const NOTE = /\S\s+\S+\s+\S|[:：.!。！]$|\p{Lo}{8}/u
/** The widespread languages' words for a discount, shipping, a tax or a payment, without accents. */
const CHARGE =
  /\b(discount|shipping|delivery|freight|postage|tax|vat|[ghp]st|tip|fee|paid|deposit|rabat|skonto|mwst|ust|remise|livraison|port|tva|acompte|descuento|desconto|envio|frete|iva|sconto|spedizione|korting|btw|dostawa)(es|s|t)?\b|versand|steuer|verzend|税|割引|値引|送料|折扣|运费/

/** A footer without its notes: the sum of the items, and then any charges and the balance. */
type Footer = [sum: Line, ...rest: Line[]]

/** The footer among the lines below a header, with its notes. `subtotals` do not count as items. */
export function footerOf(lines: Line[], subtotals: Set<Line>, rules: TotalRules): Line[] {
  const end = lines.findLastIndex((line, i) => i < lines.length - MAX_NOTES || !isNote(line)) + 1
  for (let start = Math.max(end - MAX_FOOTER_LINES, 1); start < end; start++) {
    const footer = lines.slice(start, end) as Footer
    const items = lines.slice(0, start).filter((line) => !subtotals.has(line))
    if (standsOut(footer, items, lines[0] as Line, rules) && addsUp(footer, items, rules)) return lines.slice(start)
  }
  return []
}

function isNote(line: Line): boolean {
  const filled = filledIn(line)
  return filled.length <= 2 && NOTE.test(filled[0] ?? '') && !filled.some(isNumber)
}

/** Quantities of 1, 1, 2, 1 and 3 add up like a footer by chance. So a footer must also look different from the items. */
function standsOut(footer: Footer, items: Line[], firstLine: Line, rules: TotalRules): boolean {
  const [sum] = footer
  const charges = footer.slice(1, -1)
  const isNamed =
    footer.some((it) => rules.hasTotalWord(withoutNumbers(it))) || charges.some((it) => isRate(it, firstLine))
  // Without such words, it takes a bare number below items that all have a label.
  if (!isNamed && (footer.every(hasLabel) || !items.every(hasLeadingLabel))) return false
  return items.length >= minItemsFor(sum, isNamed && isNarrowerThan(sum, items.at(-1) ?? sum), rules)
}

/** In "100, Total net", the label stands behind the number. */
function withoutNumbers(line: Line): Line {
  return { ...line, cells: line.cells.filter((cell) => !isNumber(cell)) }
}

/** "VAT 20%" is a rate. "Milk 2%" is an item, since it has no word for a charge and as many numbers as the first line. */
function isRate(line: Line, firstLine: Line): boolean {
  const countAmounts = ({ cells }: Line): number => cells.filter((it) => isNumber(it) && !PER_CENT.test(it)).length
  if (!hasPerCent(line) || hasPerCent(firstLine)) return false
  return CHARGE.test(labelOf(line)) || countAmounts(line) < countAmounts(firstLine)
}

function hasPerCent({ cells }: Line): boolean {
  return cells.some((cell) => PER_CENT.test(cell))
}

/** Any cell but a number is a label: a date too, as in a timesheet, and a lone dash. */
function hasLabel({ cells }: Line): boolean {
  return cells.some((cell) => cell && (!/\d/.test(cell) || !isNumber(cell)))
}

/** In "20, Ann", the name behind the number is a remark. A later "50" without one is still an item. */
function hasLeadingLabel(line: Line): boolean {
  const lastNumber = line.cells.findLastIndex(isNumber)
  return hasLabel(lastNumber < 0 ? line : { ...line, cells: line.cells.slice(0, lastNumber) })
}

function addsUp(footer: Footer, items: Line[], { languages }: TotalRules): boolean {
  return languages.some(
    (language) => endsInBalance(footer, items.at(-1) as Line, language) && isSumOf(footer[0], items, language),
  )
}

/** Whether the charges lead from the sum to the last line. A footer may also be the sum alone. */
function endsInBalance([sum, ...rest]: Footer, lastItem: Line, language: string): boolean {
  const amountOf = (line: Line): number => [...moneyIn(line, language).values()].at(-1) ?? 0
  const isCharge = (line: Line): boolean =>
    isNarrowerThan(line, lastItem) || hasPerCent(line) || CHARGE.test(labelOf(line)) || amountOf(line) < 0
  let balances = [amountOf(sum)]
  const isBalance = (line: Line): boolean => balances.some((it) => Math.abs(it - amountOf(line)) < 0.025)

  const last = rest.pop()
  if (!last) return true
  for (const line of rest) {
    if (!isBalance(line) && !isCharge(line)) return false
    // A tax may be included already, and a discount may be written without its minus.
    const amount = amountOf(line)
    balances = balances.flatMap((it) => [it, it + amount, it - amount])
  }
  // With no charge in between, a line that repeats the sum may be an item at that price.
  return isBalance(last) && (rest.length > 0 || isCharge(last))
}

/** Whether each amount of a line is the sum of a column, or of one column times another, such as quantity times price. */
function isSumOf(line: Line, items: Line[], language: string): boolean {
  const rows = items.map((item) => moneyIn(item, language))
  const columns = new Set(rows.flatMap((row) => [...row.keys()]))
  const factors = [...columns].slice(0, MAX_FACTOR_COLUMNS)
  const sumOf = (a: number, b?: number): number =>
    rows.reduce((sum, row) => sum + (row.get(a) ?? 0) * (b === undefined ? 1 : (row.get(b) ?? 1)), 0)
  const products = factors.flatMap((a) => factors.flatMap((b) => (b === a ? [] : sumOf(a, b))))
  const isSum = ([column, amount]: [number, number]): boolean => {
    // An amount in a column of its own may be the sum of any other.
    const sums = (columns.has(column) ? [column] : factors).map((it) => sumOf(it))
    return [sums, products].some((all) => all.some((sum) => matchesSum(amount, sum, rows.length)))
  }
  const amounts = moneyIn(line, language)
  return amounts.size > 0 && [...amounts].every(isSum)
}

/** A line's numbers without its percentages: the 26 of "VAT, 20%, 26". */
function moneyIn({ cells }: Line, language: string): Amounts {
  return amountsIn(
    cells.map((cell) => (PER_CENT.test(cell) ? '' : cell)),
    language,
  )
}
