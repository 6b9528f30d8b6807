import { CONTAINER, containerOf, GHOST, itemAt } from '../dom/markup.js'
import { mayHold } from '../dom/memo.js'
import { all, closest, matches, withinAll } from '../dom/nodes.js'
import { hide, show } from '../removal/switching-off.js'
import type { Row } from '../rows/row.js'

const NUMBER = '[data-cocooned-number]'
const EMPTY = '[data-cocooned-empty]'
export const COUNTER = `${NUMBER},${EMPTY},[data-cocooned-count]`

export function showCounters(container: HTMLElement, live: Row[]): void {
  if (!mayHold(container, COUNTER)) return
  const counters = all(container, COUNTER).filter((it) => containerOfCounter(it) === container && !closest(it, GHOST))
  const places = placesOf(live, counters)

  for (const counter of counters) {
    if (matches(counter, EMPTY)) {
      counter.hidden = live.length > 0
      // A stylesheet's `display` would win over the attribute.
      if (counter.hidden) hide(counter)
      else show(counter)
    } else {
      const number = matches(counter, NUMBER) ? (places.get(counter) ?? places.get(itemAt(counter))) : live.length
      if (counter.textContent !== `${number ?? ''}`) counter.textContent = `${number ?? ''}`
    }
  }
}

/** The place of each live item, and of each number that stands beside one. */
function placesOf(live: Row[], counters: HTMLElement[]): Map<Element | undefined, number> {
  const places = new Map<Element | undefined, number>(live.map((row, i) => [row.item, i + 1]))
  if (!counters.some((counter) => matches(counter, NUMBER) && !places.has(itemAt(counter)))) return places
  for (const [i, { parts }] of live.entries()) {
    for (const number of withinAll(parts, NUMBER)) places.set(number, i + 1)
  }
  return places
}

/** The container of a counter's level. */
export function containerOfCounter(counter: HTMLElement): HTMLElement | undefined {
  const container = closest(counter, CONTAINER)
  // An item may be the container of its own children, and its number is still its parent list's.
  return matches(counter, NUMBER) && container === itemAt(counter) ? containerOf(container) : container
}
