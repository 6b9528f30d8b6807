import { filledIn, type Line } from '../clipboard/text-table.js'
import { numberReader, OTHER_LANGUAGES } from '../reading/numbers.js'
import { withoutAccents, wordsIn } from '../words.js'

const TOTALS =
  wordsIn(`total,totals,grand total,subtotal,sub-total,sum,summe,gesamt,gesamtsumme,zwischensumme,totale,totaal,sous-total,
  suma,summa,razem,toplam,итого,всего,合計,合计,总计,總計,합계`)
/** Some languages join the word to another. */
const COMPOUND = /^gesamt|summe$|totaal|^subtotal|[合小总總][計计]/
/** A subtotal, a discount, a tax and the total. */
const MAX_FOOTER = 4

/** A line that adds up those since the last such line, or all that are above it. */
type Sums = Map<Line, 'group' | 'all'>

/** A column's numbers so far. */
interface Tally {
  sum: number
  count: number
}

/**
 * The totals and subtotals among a table's lines, and what stands between the last ones, such as a tax. `more` are the page's
 * own words for a total.
 */
export function totalsIn(lines: Line[], more: string, languages: string[]): Line[] {
  const { saysOnlyTotal, saysTotal } = totalWords(more)
  const suspects = new Set(lines.slice(1).filter((it) => /\p{Nd}/u.test(`${it.cells}`) && saysTotal(it)))
  if (suspects.size === 0) return []

  const [sums = new Map()] = [...languages, ...OTHER_LANGUAGES]
    .map((language) => sumsIn(lines, suspects, saysOnlyTotal, language))
    .sort((a, b) => b.size - a.size)
  const isTotal = (line: Line): boolean => sums.has(line) || (suspects.has(line) && saysOnlyTotal(line))
  const footer = footerIn(lines.slice(1).slice(-MAX_FOOTER), isTotal, sums)
  // In a table that ends without a total, a guest called Suma may well bring as many people as those above.
  return footer.length > 0 ? lines.filter((line) => sums.has(line) || footer.includes(line)) : []
}

/** Tests for a line whose label is a word for a total, and for one whose label has such a word. */
export function totalWords(more: string): Record<'saysOnlyTotal' | 'saysTotal', (line: Line) => boolean> {
  const words = [...TOTALS, ...wordsIn(more)]
  const isWord = (word: string): boolean => words.includes(word) || COMPOUND.test(word)
  const hasWord = (label: string): boolean => words.includes(label) || label.split(/\P{L}+/u).some(isWord)
  return { saysOnlyTotal: (line) => words.includes(labelOf(line)), saysTotal: (line) => hasWord(labelOf(line)) }
}

export function labelOf(line: Line): string {
  // A bracket that never closes is matched too, or each of a thousand would be tried to the end of the line.
  const label = (filledIn(line)[0] ?? '').replace(/\(.*\)|(\(.*)/g, '$1')
  return withoutAccents(label.replace(/[:：\p{Sc}]/gu, ''))
}

/** The lines from a subtotal to a total that ends the table. Those that a later subtotal adds up are rows. */
function footerIn(last: Line[], isTotal: (line: Line) => boolean, sums: Sums): Line[] {
  const totals = last.filter(isTotal)
  if (totals.at(-1) !== last.at(-1)) return []
  const first = totals.findLast((line) => sums.get(line) === 'group') ?? totals[0]
  return last.slice(last.indexOf(first as Line))
}

function sumsIn(lines: Line[], suspects: Set<Line>, saysOnlyTotal: (line: Line) => boolean, language: string): Sums {
  const sums: Sums = new Map()
  const tallies: Record<'group' | 'all', Tally[]> = { group: [], all: [] }
  for (const [y, line] of lines.entries()) {
    const numbers = numbersIn(line, language)
    // "Total Recall" may cost the same as the one film above it.
    const least = saysOnlyTotal(line) || filledIn(line).length < filledIn(lines[y - 1] ?? line).length ? 1 : 2
    const kind = (['group', 'all'] as const).find((it) => suspects.has(line) && addsUp(numbers, tallies[it], least))
    if (kind) sums.set(line, kind)
    if (kind || (suspects.has(line) && saysOnlyTotal(line))) tallies.group = []
    else for (const tally of Object.values(tallies)) count(numbers, tally)
  }
  return sums
}

/** A line's numbers, each with its column. */
function numbersIn({ cells }: Line, language: string): [number, number][] {
  return cells.flatMap((cell, i) => {
    const number = Number(numberReader(language)(cell))
    return number ? [[i, number]] : []
  })
}

function count(numbers: [number, number][], tallies: Tally[]): void {
  for (const [i, number] of numbers)
    tallies[i] = { sum: (tallies[i]?.sum ?? 0) + number, count: (tallies[i]?.count ?? 0) + 1 }
}

/** Whether each number that has others above it is their sum. Each of those may be rounded to a cent. */
function addsUp(numbers: [number, number][], tallies: Tally[], least: number): boolean {
  const checks = numbers.flatMap(([i, number]) => {
    const { sum = 0, count = 0 } = tallies[i] ?? {}
    return count === 0 ? [] : count >= least && Math.abs(sum - number) < Math.min(0.005 * (count + 1), 0.5)
  })
  return checks.length > 0 && !checks.includes(false)
}
