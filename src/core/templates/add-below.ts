import { FIELD, nameOf } from '../dom/fields.js'
import { AUTHORS_CONTAINER, ITEM, itemAt } from '../dom/markup.js'
import { all, holds, matches } from '../dom/nodes.js'
import { withoutIndices } from '../names/path.js'
import { itemIn, placeholderOf, templateOf } from './lookup.js'
import { goesInside, isByDefault, type Place } from './place.js'

// By default, an add trigger in a row adds a child to that row. But a <tr> cannot stand in a <tr>, so there it means "Add below".

/**
 * The `<tr>` around a trigger that names no place, if that has nothing to hold children, and the template is such a `<tr>` too.
 * `skipsTemplate` is for a page that is still loading, whose template may be yet to come.
 */
export function rowToAddBelow(
  trigger: HTMLElement,
  place: Partial<Place>,
  skipsTemplate?: boolean,
): HTMLElement | undefined {
  const item = itemAt(trigger)
  if (!item || !matches(item, 'tr') || goesInside(place.method) || !isByDefault(trigger, place)) return
  if (holds(item, `${AUTHORS_CONTAINER},table,template`) || item.querySelector(ITEM)) return
  if (skipsTemplate || hasTemplateLike(item, trigger)) return item
}

/** Whether a trigger's template is a `<tr>` that has one of the item's fields, under whichever index. */
function hasTemplateLike(item: HTMLElement, trigger: HTMLElement): boolean {
  const content = templateOf(trigger)?.content
  if (!content || !matches(itemIn(content), 'tr')) return false
  const namesIn = (scope: ParentNode): string[] =>
    all(scope, FIELD).map((field) => withoutIndices(nameOf(field), placeholderOf(trigger)))
  const names = namesIn(content)
  return namesIn(item).some((name) => names.includes(name))
}
