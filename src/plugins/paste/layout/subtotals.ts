import type { Line } from '../clipboard/text-table.js'
import { type Amounts, amountsIn, isNarrowerThan, matchesSum, minItemsFor, type TotalRules } from './totals.js'

/** The lines of a subtotal, a discount, a tax and the total. */
const MAX_CLOSING_LINES = 4

/** A subtotal adds up the items since the previous subtotal. A grand total adds up all items above it. */
type Scope = 'subtotal' | 'grandTotal'
const SCOPES: Scope[] = ['subtotal', 'grandTotal']

/** The sum of each column so far, and how many numbers went into it. */
type RunningSums = { sum: number; count: number }[]

/** The subtotals and the total that have a word such as "Total", and a tax or a discount between the last of them. */
export function labelledTotalsIn(lines: Line[], rules: TotalRules): Line[] {
  const candidates = new Set(lines.slice(1).filter((it) => /\p{Nd}/u.test(`${it.cells}`) && rules.hasTotalWord(it)))
  if (candidates.size === 0) return []

  const sums = rules.languages
    .map((language) => sumsAmong(candidates, lines, rules, language))
    .reduce((best, it) => (it.size > best.size ? it : best))
  const isTotal = (line: Line): boolean => sums.has(line) || (candidates.has(line) && rules.isTotalLabel(line))
  // "Suma" is Spanish for a sum, but also a guest who may bring as many people as those above. So the table must end in a total.
  if (!isTotal(lines.at(-1) as Line)) return []

  // In "Subtotal, Tent, Subtotal, Total", the tent is an item. So the closing lines start at the last subtotal.
  const lastTotals = lines.slice(-MAX_CLOSING_LINES).filter(isTotal)
  const start = lines.indexOf(lastTotals.findLast((line) => sums.get(line) === 'subtotal') ?? (lastTotals[0] as Line))
  return lines.filter((line, i) => i >= start || sums.has(line))
}

/** The candidates whose numbers are the sums of the items above them. */
function sumsAmong(candidates: Set<Line>, lines: Line[], rules: TotalRules, language: string): Map<Line, Scope> {
  const sums = new Map<Line, Scope>()
  const running: Record<Scope, RunningSums> = { subtotal: [], grandTotal: [] }
  for (const [i, line] of lines.entries()) {
    const amounts = amountsIn(line.cells, language)
    if (candidates.has(line)) {
      const minItems = minItemsFor(line, isNarrowerThan(line, lines[i - 1] as Line), rules)
      const scope = SCOPES.find((it) => addsUp(amounts, running[it], minItems))
      if (scope) sums.set(line, scope)
      // A "Subtotal" with a wrong number still ends its group, and is no item.
      if (scope || rules.isTotalLabel(line)) {
        running.subtotal = []
        continue
      }
    }
    for (const scope of SCOPES) addTo(running[scope], amounts)
  }
  return sums
}

function addTo(running: RunningSums, amounts: Amounts): void {
  for (const [column, amount] of amounts) {
    const { sum = 0, count = 0 } = running[column] ?? {}
    running[column] = { sum: sum + amount, count: count + 1 }
  }
}

/** Whether each amount that has numbers above it is their sum. */
function addsUp(amounts: Amounts, running: RunningSums, minItems: number): boolean {
  const checks = [...amounts].flatMap(([column, amount]) => {
    const above = running[column]
    return above ? above.count >= minItems && matchesSum(amount, above.sum, above.count) : []
  })
  return checks.length > 0 && checks.every(Boolean)
}
