import { CONTAINER, containerOf, GHOST, itemAt } from '../dom/markup.js'
import { mayHold } from '../dom/memo.js'
import { all, closest, matches, withinAll } from '../dom/nodes.js'
import { hide, show } from '../removal/switching-off.js'
import type { Row } from '../rows/row.js'

const NUMBER = '[data-cocooned-number]'
const EMPTY = '[data-cocooned-empty]'
export const COUNTER = `${NUMBER},${EMPTY},[data-cocooned-count]`

/** Updates a list's row numbers, its count, and its note for an empty list. */
export function showCounters(container: HTMLElement, live: Row[]): void {
  if (!mayHold(container, COUNTER)) return
  const counters = all(container, COUNTER).filter((it) => containerOfCounter(it) === container && !closest(it, GHOST))
  const numbers = numbersOf(live, counters)

  for (const counter of counters) {
    if (matches(counter, EMPTY)) {
      counter.hidden = live.length > 0
      // A stylesheet's `display` would win over the attribute.
      if (counter.hidden) hide(counter)
      else show(counter)
    } else {
      const number = matches(counter, NUMBER) ? (numbers.get(counter) ?? numbers.get(itemAt(counter))) : live.length
      const text = `${number ?? ''}`
      if (counter.textContent !== text) counter.textContent = text
    }
  }
}

/** The number of each live item. A counter in a row's wrapper or heading is in no item, so it gets an entry of its own. */
function numbersOf(live: Row[], counters: HTMLElement[]): Map<Element | undefined, number> {
  const numbers = new Map<Element | undefined, number>(live.map((row, i) => [row.item, i + 1]))
  if (!counters.some((counter) => matches(counter, NUMBER) && !numbers.has(itemAt(counter)))) return numbers
  for (const [i, { parts }] of live.entries()) {
    for (const counter of withinAll(parts, NUMBER)) numbers.set(counter, i + 1)
  }
  return numbers
}

/** The container whose rows a counter counts. */
export function containerOfCounter(counter: HTMLElement): HTMLElement | undefined {
  const container = closest(counter, CONTAINER)
  // In a tree, an item may be the container of its own children. Its number is still its place in the outer list.
  return matches(counter, NUMBER) && container === itemAt(counter) ? containerOf(container) : container
}
