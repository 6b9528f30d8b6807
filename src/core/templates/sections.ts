import { all, closest, contains, isBefore, matches, parentOf, safe } from '../dom/nodes.js'

// A container may hold several tables or lists. This file tells which of them an add trigger is for.

const NO_CONTENT = 'template,script,[data-cocooned-empty]'
const HEADING = 'h1,h2,h3,h4,h5,h6,.h1,.h2,.h3,.h4,.h5,.h6,[role=heading]'

/** A class such as `has-errors` is the state of a list of something else. */
const FOR_ERRORS = /^(?!(has|with|no)[-_]).*error(s|[-_]?(list|messages|explanation|summary))?$/i

/** The table or list that has a list's rows. */
export interface Home {
  /** A table for a `<tr>` lacks its `<tbody>`. */
  parent: HTMLElement
  last?: HTMLElement
}

/** What a container holds at its own level. */
export interface Level {
  items: HTMLElement[]
  triggers: HTMLElement[]
  /** The elements in which a row can stand. */
  places(): HTMLElement[]
  /** The one of those that an item stands in. */
  placeOf(item: HTMLElement | undefined): HTMLElement | undefined
}

/** A list may have its rows in several sections. This finds the one that a trigger stands with. */
export function nearestSection(trigger: HTMLElement, level: Level): Home | undefined {
  const last = level.items.at(-1)
  const parent = level.placeOf(last)
  // One trigger serves all sections.
  if (level.triggers.length < 2) return parent && { parent, last }

  for (let scope = parentOf(trigger); scope; scope = parentOf(scope)) {
    const home = sectionWithRows(scope, trigger, level) ?? emptySection(scope, trigger, level)
    if (home) return home
  }
}

/** Sections that follow each other have their triggers below them, unless one stands above them all. */
function sectionWithRows(scope: HTMLElement, trigger: HTMLElement, level: Level): Home | undefined {
  const items = level.items.filter((it) => contains(scope, it))
  const [first] = items
  if (!first) return
  const isAbove = [trigger, ...level.triggers].some((it) => contains(scope, it) && isBefore(it, first))
  const above = items.findLast((it) => isBefore(it, trigger))
  // Under a heading of its own, a trigger opens the next section.
  const isOwnHeading = (it: HTMLElement): boolean =>
    !!above && !contains(above, it) && isBefore(above, it) && isBefore(it, trigger)
  const parent = level.placeOf(isAbove || all(scope, HEADING).some(isOwnHeading) ? items.at(-1) : above)
  return parent && { parent, last: items.findLast((it) => level.placeOf(it) === parent) }
}

/** A section that has no row yet looks like those that have, and they have triggers of their own. */
function emptySection(scope: HTMLElement, trigger: HTMLElement, level: Level): Home | undefined {
  const isSection = (other: Element): boolean =>
    other.localName === scope.localName &&
    other.className === scope.className &&
    [level.items, level.triggers].every((group) => group.some((it) => contains(other, it)))
  if (![...(safe(parentOf(scope))?.children ?? [])].some(isSection)) return
  const model = level.placeOf(level.items[0])
  const isAlike = (place: HTMLElement): boolean =>
    place.className === model?.className &&
    headOf(place) === headOf(model) &&
    isEmpty(place, trigger) &&
    !isForErrors(place)
  const parent = level.places().find((it) => contains(scope, it) && !contains(it, trigger) && isAlike(it))
  return parent && { parent }
}

function headOf(place: HTMLElement): string | undefined {
  return (closest(place, 'table') as HTMLTableElement | undefined)?.tHead?.textContent.replace(/\s/g, '')
}

/** A list of errors or a table of totals may stand in the container too. The one for the rows is empty, and near the trigger. */
export function likeliest(places: HTMLElement[], trigger: HTMLElement): HTMLElement | undefined {
  const candidates = places.filter((it) => !(it.hidden && isForErrors(it)))
  const best = preferring(
    preferring(candidates, (it) => isEmpty(it, trigger)),
    (it) => !isForErrors(it),
  )
  return best.findLast((it) => isBefore(it, trigger)) ?? best[0]
}

function preferring(places: HTMLElement[], test: (place: HTMLElement) => boolean): HTMLElement[] {
  return places.some(test) ? places.filter(test) : places
}

function isEmpty({ children }: Element, trigger: HTMLElement): boolean {
  return [...children].every((it) => matches(it, `${NO_CONTENT},caption,colgroup,thead,tfoot`) || contains(it, trigger))
}

function isForErrors(place: HTMLElement): boolean {
  return matches(place, '[role=alert]') || [place.id, ...place.classList].some((it) => FOR_ERRORS.test(it))
}
