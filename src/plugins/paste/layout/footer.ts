import { filledIn, type Line, MAX_FACTORS } from '../clipboard/text-table.js'
import { isNumber, numberReader, OTHER_LANGUAGES, PER_CENT } from '../reading/numbers.js'
import { labelOf, totalWords } from './totals.js'

// An invoice ends in a sum of its items, the charges that lead from there to a last sum, and perhaps a note.

const MAX_SUMS = 8
const MAX_NOTES = 3
/** Three words, a sentence or a label. A guest's name without a number is none. */
const NOTE = /\S\s+\S+\s+\S|[:：.!。！]$|\p{Lo}{8}/u
/** The widespread languages' words for a discount, shipping, a tax or a payment, without accents. */
const CHARGE =
  /\b(discount|shipping|delivery|freight|postage|tax|vat|[ghp]st|tip|fee|paid|deposit|rabat|skonto|mwst|ust|remise|livraison|port|tva|acompte|descuento|desconto|envio|frete|iva|sconto|spedizione|korting|btw|dostawa)(es|s|t)?\b|versand|steuer|verzend|税|割引|値引|送料|折扣|运费/

/** A line's numbers by their columns, without its percentages. */
type Numbers = Map<number, number>

/** The footer among the lines below a header. `known` are the totals that their words and columns have told. */
export function footerOf(lines: Line[], known: Set<Line>, more: string, languages: string[]): Line[] {
  const { saysTotal, saysOnlyTotal } = totalWords(more)
  const end = lines.findLastIndex((line, i) => i < lines.length - MAX_NOTES || !isNote(line)) + 1
  const first = lines[0] as Line
  // Quantities of 1, 1, 2, 1 and 3 add up too, so one of the lines has to stand out from the items.
  const hasWord = (line: Line): boolean => saysTotal({ ...line, cells: line.cells.filter((cell) => !isNumber(cell)) })
  const countIn = (line: Line): number => filledIn(line).filter((it) => isNumber(it) && !PER_CENT.test(it)).length
  // "Milk 2%" is an item.
  const isRate = (line: Line): boolean =>
    hasPerCent(line) && !hasPerCent(first) && (CHARGE.test(labelOf(line)) || countIn(line) < countIn(first))

  for (let start = Math.max(end - MAX_SUMS, 1); start < end; start++) {
    const [sum, ...rest] = lines.slice(start, end) as [Line, ...Line[]]
    const isNamed = [sum, ...rest].some(hasWord) || rest.slice(0, -1).some(isRate)
    if (!isNamed && [sum, ...rest].every(hasLabel)) break
    const items = lines.slice(0, start).filter((line) => !known.has(line))
    if (!isNamed && !items.every(beginsWithLabel)) break
    const width = filledIn(items.at(-1) ?? sum).length
    // "Total Recall" may cost the same as the one film above it.
    if (items.length < (saysOnlyTotal(sum) || (isNamed && filledIn(sum).length < width) ? 1 : 2)) continue

    const isFooterIn = (language: string): boolean => {
      const isCharge = (line: Line): boolean => filledIn(line).length < width || readsAsCharge(line, language)
      return leadsToSum([sum, ...rest], isCharge, language) && addsUp(numbersIn(sum, language), items, language)
    }
    if ([...languages, ...OTHER_LANGUAGES].some(isFooterIn)) return lines.slice(start)
  }
  return []
}

function isNote(line: Line): boolean {
  const filled = filledIn(line)
  return filled.length <= 2 && NOTE.test(filled[0] ?? '') && !filled.some(isNumber)
}

function hasPerCent({ cells }: Line): boolean {
  return cells.some((cell) => PER_CENT.test(cell))
}

/** A date is a label too. */
function hasLabel({ cells }: Line): boolean {
  return cells.some((cell) => cell && (!/\d/.test(cell) || !isNumber(cell)))
}

/** Words behind the last number are a note, which any line may lack. */
function beginsWithLabel(line: Line): boolean {
  const last = line.cells.findLastIndex(isNumber)
  return hasLabel(last < 0 ? line : { ...line, cells: line.cells.slice(0, last) })
}

function readsAsCharge(line: Line, language: string): boolean {
  return hasPerCent(line) || CHARGE.test(labelOf(line)) || amountIn(line, language) < 0
}

function numbersIn({ cells }: Line, language: string): Numbers {
  const numbers = cells.map((cell, i) => [i, PER_CENT.test(cell) ? 0 : Number(numberReader(language)(cell))] as const)
  return new Map(numbers.filter(([, number]) => number))
}

function amountIn(line: Line, language: string): number {
  return [...numbersIn(line, language).values()].at(-1) ?? 0
}

/** Whether the last line is what the charges make of the first. A discount may lack its minus, and a tax may be included. */
function leadsToSum([first, ...rest]: [Line, ...Line[]], isCharge: (line: Line) => boolean, language: string): boolean {
  let sums = [amountIn(first, language)]
  const isSum = (line: Line): boolean => sums.some((sum) => Math.abs(sum - amountIn(line, language)) < 0.025)
  const last = rest.pop()
  for (const line of rest) {
    if (!isSum(line) && !isCharge(line)) return false
    const amount = amountIn(line, language)
    sums = sums.flatMap((sum) => [sum, sum + amount, sum - amount])
  }
  return !last || (isSum(last) && (rest.length > 0 || isCharge(last)))
}

/** Whether each of a line's numbers is the sum of a column, or of one column times another. Each item may be rounded to a cent. */
function addsUp(numbers: Numbers, lines: Line[], language: string): boolean {
  const items = lines.map((line) => numbersIn(line, language))
  const columns = new Set(items.flatMap((item) => [...item.keys()]))
  const factors = [...columns].slice(0, MAX_FACTORS)
  const sumOf = (a: number, b?: number): number =>
    items.reduce((sum, item) => sum + (item.get(a) ?? 0) * (b === undefined ? 1 : (item.get(b) ?? 1)), 0)
  const sums = factors.map((it) => sumOf(it))
  const products = factors.flatMap((a) => factors.flatMap((b) => (b === a ? [] : sumOf(a, b))))
  const tolerance = Math.min(0.005 * (items.length + 1), 0.5)
  const isSum = ([column, number]: [number, number]): boolean => {
    const isEqual = (sum: number): boolean => Math.abs(sum - number) < tolerance
    return (columns.has(column) ? [sumOf(column)] : sums).some(isEqual) || products.some(isEqual)
  }
  return numbers.size > 0 && [...numbers].every(isSum)
}
