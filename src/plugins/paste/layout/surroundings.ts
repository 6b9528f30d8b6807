import { filledIn, type Line } from '../clipboard/text-table.js'
import { withoutAccents, wordsIn } from '../words.js'

// The lines above and below a table that are not its rows.

const DATE = /\d[-./]\d{1,2}[-./]\d|\p{L}.*\d{4}|\d月/u
const TOTALS =
  wordsIn(`total,totals,grand total,subtotal,sub-total,sum,summe,gesamt,gesamtsumme,zwischensumme,totale,totaal,sous-total,
  suma,summa,razem,toplam,итого,всего,合計,合计,总计,總計,합계`)
/** A subtotal, a discount, a tax and the total. */
const MAX_TOTALS = 4

/** One cell, or a few with a date among them. */
export function mayBeTitle(line: Line): boolean {
  const filled = filledIn(line)
  return filled.length === 1 || (filled.length <= 3 && filled.some((cell) => DATE.test(cell)))
}

/** The last line if it says Total, and those from a subtotal on. `more` are the page's own words for that. */
export function totalsIn(lines: Line[], more: string): Line[] {
  const words = [...TOTALS, ...wordsIn(more)]
  const saysTotal = (line: Line): boolean => {
    const [label = ''] = filledIn(line)
    return words.includes(withoutAccents(label.replace(/\(.*\)|[:：\p{Sc}]/gu, '')))
  }
  const last = lines.slice(1).slice(-MAX_TOTALS)
  return last.length > 0 && saysTotal(last.at(-1) as Line) ? last.slice(last.findIndex(saysTotal)) : []
}
