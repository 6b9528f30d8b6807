import { BOUNDARY, CONTAINER, GHOST, ITEM } from '../dom/markup.js'
import { all, closest, contains, matches, parentOf } from '../dom/nodes.js'
import type { Insertion } from './insertion.js'
import { isByDefault, type Place, parentFor } from './place.js'
import { type Home, likeliest, nearestSection } from './sections.js'

// By default a row goes before its trigger's parent. For a <tr> or an <li>, that is often no place where it can stand.

/** For each such tag, the parents that it can have. */
const PARENTS: Record<string, string> = { tr: 'tbody,thead,tfoot', tbody: 'table', li: 'ul,ol,menu' }
/** What the author made a level of. A nested list without a container has one around its rows, and one around its trigger. */
const LEVEL = `${ITEM},:is(${CONTAINER}):not([data-cocooned-container=nested])`

/**
 * Undefined if a row with this tag can stand where the insertion says, or if nothing shows a better place. Without `isChosen`, the trigger
 * only stands in for the list's.
 */
export function homeFor(
  trigger: HTMLElement,
  insertion: Partial<Insertion>,
  tag = '',
  isChosen = true,
): Home | undefined {
  const stated = parentFor(insertion)
  if (!PARENTS[tag] || canHave(stated, tag) || !isByDefault(trigger, insertion) || !closest(stated, BOUNDARY)) return

  const level = closest(stated, LEVEL) as HTMLElement
  const own = (selector: string): HTMLElement[] =>
    all(level, selector).filter((it) => closest(parentOf(it), LEVEL) === level && !closest(it, GHOST))
  const selector = tag === 'tr' ? 'tbody,table' : PARENTS[tag]
  const places = (): HTMLElement[] =>
    [...(matches(level, selector) ? [level] : []), ...own(selector)].filter(
      (it) => canHave(it, tag) && (it === level || !matches(it, LEVEL)),
    )

  const items = own(ITEM)
  if (items.length === 0) {
    const parent = likeliest(places(), trigger)
    return parent && { parent }
  }
  const triggers = isChosen ? own('[data-cocooned-trigger=add]') : []
  const nearest = nearestSection(trigger, { items, triggers, places, placeOf: (item) => parentOf(closest(item, tag)) })
  return nearest && canHave(nearest.parent, tag) && contains(level, nearest.parent) ? nearest : undefined
}

/** After the last row, or else ahead of what holds the trigger. */
export function placeIn({ parent, last }: Home, trigger: HTMLElement, tag: string): Place {
  if (last) return { node: last, method: 'after', isAtEnd: true }
  const next = [...parent.children].find((it) => matches(it, 'tfoot') || (matches(it, tag) && contains(it, trigger)))
  if (tag === 'tr' && matches(parent, 'table')) {
    return { node: parent.insertBefore(document.createElement('tbody'), next ?? null), method: 'append' }
  }
  return next ? { node: next as HTMLElement, method: 'before' } : { node: parent, method: 'append' }
}

function canHave(parent: HTMLElement | undefined, tag: string): boolean {
  const lacksBody = matches(parent, 'table') && ![...(parent as Element).children].some((it) => matches(it, 'tbody'))
  return matches(parent, PARENTS[tag] as string) || (tag === 'tr' && lacksBody)
}
