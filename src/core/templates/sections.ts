import { all, closest, contains, isBefore, matches, parentOf, safe } from '../dom/nodes.js'

// A container may hold several tables or lists. This file tells which of them an add trigger is for.

/** What a table or a list may hold and still be empty. */
const NO_CONTENT = 'template,script,[data-cocooned-empty],caption,colgroup,thead,tfoot'
const HEADING = 'h1,h2,h3,h4,h5,h6,.h1,.h2,.h3,.h4,.h5,.h6,[role=heading]'
/** `errors` or `error-list` marks a list of errors. `has-errors` marks a list of rows that have some. */
const FOR_ERRORS = /^(?!(has|with|no)[-_]).*error(s|[-_]?(list|messages|explanation|summary))?$/i

/** One table or list of a container. */
export interface Section {
  /** The parent of its rows, or a table that has no `<tbody>` yet. */
  parent: HTMLElement
  /** Its last item. */
  last?: HTMLElement
}

/** What a container holds, without what its nested lists do. */
export interface Level {
  /** The tag of a row, such as `tr`. */
  tag: string
  items: HTMLElement[]
  triggers: HTMLElement[]
  /** The elements in which a row can stand. */
  parents(): HTMLElement[]
}

/**
 * The section for a list that has no row yet. A list of errors or a table of totals may stand in the container too, so an empty
 * one is preferred, then one that is not for errors, then the nearest above the trigger.
 */
export function sectionForFirstRow(parents: HTMLElement[], trigger: HTMLElement): Section | undefined {
  let best = parents.filter((it) => !(it.hidden && isForErrors(it)))
  for (const test of [(it: HTMLElement) => isEmpty(it, trigger), (it: HTMLElement) => !isForErrors(it)]) {
    if (best.some(test)) best = best.filter(test)
  }
  const parent = best.findLast((it) => isBefore(it, trigger)) ?? best[0]
  return parent && { parent }
}

/** The section that a trigger stands with, in a list that has rows. The search widens from the trigger's parent. */
export function nearestSection(trigger: HTMLElement, level: Level): Section | undefined {
  // A single trigger serves all sections, and adds to the last.
  if (level.triggers.length < 2) return sectionOf(level.items.at(-1), level.items, level)

  for (let scope = parentOf(trigger); scope; scope = parentOf(scope)) {
    const section = sectionWithRows(scope, trigger, level) ?? emptySection(scope, trigger, level)
    if (section) return section
  }
}

/**
 * In "list, Add, list, Add", each trigger is for the list above it. If a trigger stands above all rows, or this one has a
 * heading between itself and the rows above, it is for the last list in the scope.
 */
function sectionWithRows(scope: HTMLElement, trigger: HTMLElement, level: Level): Section | undefined {
  const items = level.items.filter((it) => contains(scope, it))
  const [first] = items
  if (!first) return
  const above = items.findLast((it) => isBefore(it, trigger))
  const isAboveAll = (other: HTMLElement): boolean => contains(scope, other) && isBefore(other, first)
  const isBetween = (heading: HTMLElement): boolean =>
    isBefore(above, heading) && !contains(above as HTMLElement, heading) && isBefore(heading, trigger)
  const isForLast = [trigger, ...level.triggers].some(isAboveAll) || all(scope, HEADING).some(isBetween)
  return sectionOf(isForLast ? items.at(-1) : above, items, level)
}

/**
 * Of two `<section class="day">`, each with a table and an Add button, one may have no row yet. Its table counts if it has the
 * classes and the headings of the other's, so an empty table of taxes gets no rows.
 */
function emptySection(scope: HTMLElement, trigger: HTMLElement, level: Level): Section | undefined {
  const isFilledTwin = (other: Element): boolean =>
    other.localName === scope.localName &&
    other.className === scope.className &&
    [level.items, level.triggers].every((group) => group.some((it) => contains(other, it)))
  if (![...(safe(parentOf(scope))?.children ?? [])].some(isFilledTwin)) return
  const model = rowParentOf(level.items[0], level)
  const parent = level
    .parents()
    .find(
      (it) =>
        contains(scope, it) &&
        !contains(it, trigger) &&
        it.className === model?.className &&
        headingsOf(it) === headingsOf(model) &&
        isEmpty(it, trigger) &&
        !isForErrors(it),
    )
  return parent && { parent }
}

/** The section that an item is in, with the last of `items` there. */
function sectionOf(item: HTMLElement | undefined, items: HTMLElement[], level: Level): Section | undefined {
  const parent = rowParentOf(item, level)
  return parent && { parent, last: items.findLast((it) => rowParentOf(it, level) === parent) }
}

/** An item may be a `<div>` inside its `<li>`. */
function rowParentOf(item: HTMLElement | undefined, { tag }: Level): HTMLElement | undefined {
  return parentOf(closest(item, tag))
}

function headingsOf(parent: HTMLElement): string | undefined {
  return (closest(parent, 'table') as HTMLTableElement | undefined)?.tHead?.textContent.replace(/\s/g, '')
}

function isEmpty({ children }: Element, trigger: HTMLElement): boolean {
  return [...children].every((it) => matches(it, NO_CONTENT) || contains(it, trigger))
}

function isForErrors(parent: HTMLElement): boolean {
  return matches(parent, '[role=alert]') || [parent.id, ...parent.classList].some((it) => FOR_ERRORS.test(it))
}
