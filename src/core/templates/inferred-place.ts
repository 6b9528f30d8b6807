import { BOUNDARY, CONTAINER, GHOST, ITEM } from '../dom/markup.js'
import { all, closest, contains, matches, parentOf, within } from '../dom/nodes.js'
import type { Insertion } from './insertion.js'
import { isByDefault, type Place, parentFor } from './place.js'
import { nearestSection, type Section, sectionForFirstRow } from './sections.js'

// By default a row goes before its trigger's parent. With the Add button below a table, that would put a <tr> outside the table.
// This file finds the table or list for a <tr>, a <tbody> or an <li>.

/** For each such tag, the parents that it can have. */
const PARENTS: Record<string, string> = { tr: 'tbody,thead,tfoot', tbody: 'table', li: 'ul,ol,menu' }
/**
 * One level of nesting. The containers that we give to a nested list are none: its `<tbody>` gets one, and the element around
 * its trigger gets another.
 */
const LEVEL = `${ITEM},:is(${CONTAINER}):not([data-cocooned-container=nested])`

/**
 * The table or list for a row with this tag. Undefined if the row can stand where the insertion says, or nothing shows a better place.
 * `isChosen` is false for `list.add()` without a link, whose row goes after the last one, whichever section has the first trigger.
 */
export function inferSection(
  trigger: HTMLElement,
  insertion: Partial<Insertion>,
  tag = '',
  isChosen = true,
): Section | undefined {
  const stated = parentFor(insertion)
  if (!PARENTS[tag] || canHave(stated, tag) || !isByDefault(trigger, insertion) || !closest(stated, BOUNDARY)) return

  const level = closest(stated, LEVEL) as HTMLElement
  const own = (selector: string): HTMLElement[] =>
    all(level, selector).filter((it) => closest(parentOf(it), LEVEL) === level && !closest(it, GHOST))
  const parents = (): HTMLElement[] =>
    within(level, 'table,tbody,ul,ol,menu').filter(
      (it) => closest(it, LEVEL) === level && !closest(it, GHOST) && canHave(it, tag),
    )

  const items = own(ITEM)
  if (items.length === 0) return sectionForFirstRow(parents(), trigger)
  const triggers = isChosen ? own('[data-cocooned-trigger=add]') : []
  const section = nearestSection(trigger, { tag, items, triggers, parents })
  if (canHave(section?.parent, tag) && contains(level, section?.parent)) return section
}

/** After the last row. The first row goes ahead of a `<tfoot>`, or of the `<tr>` or `<li>` that holds the trigger. */
export function placeInSection({ parent, last }: Section, trigger: HTMLElement, tag: string): Place {
  if (last) return { node: last, method: 'after', isAtEnd: true }
  const next = [...parent.children].find((it) => matches(it, 'tfoot') || (matches(it, tag) && contains(it, trigger)))
  if (tag === 'tr' && matches(parent, 'table')) {
    return { node: parent.insertBefore(document.createElement('tbody'), next ?? null), method: 'append' }
  }
  return next ? { node: next as HTMLElement, method: 'before' } : { node: parent, method: 'append' }
}

/** The parser gives an empty table no `<tbody>`, so such a table counts for a `<tr>`. */
function canHave(parent: HTMLElement | undefined, tag: string): boolean {
  return (
    matches(parent, PARENTS[tag] as string) || (tag === 'tr' && (parent as HTMLTableElement)?.tBodies?.length === 0)
  )
}
