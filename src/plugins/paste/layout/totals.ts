import { filledIn, type Line } from '../clipboard/text-table.js'
import { numberIn, OTHER_LANGUAGES } from '../reading/numbers.js'
import { withoutAccents, wordsIn } from '../words.js'

// What a total is: a line with a word such as "Total" for its label, or with numbers that are the sums of those above.
// `subtotals.ts` starts from the word, anywhere in a table. `footer.ts` starts from the numbers, at a table's end.

const TOTAL_WORDS =
  wordsIn(`total,totals,grand total,subtotal,sub-total,sum,summe,gesamt,gesamtsumme,zwischensumme,totale,totaal,sous-total,
  suma,summa,razem,toplam,итого,всего,合計,合计,总计,總計,합계`)
/** Some languages join the word to another, as in "Gesamtstunden" or "合計金額". */
const TOTAL_IN_COMPOUND = /^gesamt|summe$|totaal|^subtotal|[合小总總][計计]/

/** How totals are written on a page. */
export interface TotalRules {
  /** Whether a line's label is only a word for a total: "Total", or "Summe (€):". */
  isTotalLabel(line: Line): boolean
  /** Whether its label contains such a word: "Total hours", but also "Total Recall". */
  hasTotalWord(line: Line): boolean
  /** The languages in which the numbers may add up, the likeliest first. */
  languages: string[]
}

/** A line's numbers by the index of their column, without zeros. */
export type Amounts = Map<number, number>

/** `customWords` is the page's `pasteTotal` message, a list with commas. */
export function totalRules(customWords: string, pageLanguages: string[]): TotalRules {
  const words = [...TOTAL_WORDS, ...wordsIn(customWords)]
  const isTotalWord = (word: string): boolean => words.includes(word) || TOTAL_IN_COMPOUND.test(word)
  const isTotalLabel = (line: Line): boolean => words.includes(labelOf(line))
  return {
    isTotalLabel,
    hasTotalWord: (line) =>
      isTotalLabel(line) ||
      labelOf(line)
        .split(/\P{L}+/u)
        .some(isTotalWord),
    languages: [...pageLanguages, ...OTHER_LANGUAGES],
  }
}

/** A line's first filled cell, simplified: "Summe (€):" gives "summe". */
export function labelOf(line: Line): string {
  // The second alternative keeps this linear: in "((((…", each bracket would be tried to the end of the cell.
  const label = (filledIn(line)[0] ?? '').replace(/\(.*\)|(\(.*)/g, '$1')
  return withoutAccents(label.replace(/[:：\p{Sc}]/gu, ''))
}

export function amountsIn(cells: string[], language: string): Amounts {
  return new Map(cells.map((cell, i) => [i, numberIn(cell, language)] as const).filter(([, amount]) => amount))
}

/** The total and each item may be rounded to a cent, so 3.33, 3.33 and 3.33 add up to 10.00. */
export function matchesSum(total: number, sum: number, itemCount: number): boolean {
  return Math.abs(sum - total) < Math.min(0.005 * (itemCount + 1), 0.5)
}

/**
 * How many items a total must add up. The film "Total Recall" may cost the same as the one film above it, so one item
 * is enough only for a line that says just "Total", or that fills fewer cells than the item.
 */
export function minItemsFor(line: Line, isNarrower: boolean, rules: TotalRules): number {
  return isNarrower || rules.isTotalLabel(line) ? 1 : 2
}

export function isNarrowerThan(line: Line, item: Line): boolean {
  return filledIn(line).length < filledIn(item).length
}
