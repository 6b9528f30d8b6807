import { FIELD, nameOf } from '../dom/fields.js'
import { AUTHORS_CONTAINER, ITEM, itemAt } from '../dom/markup.js'
import { all, holds, isLoading, matches } from '../dom/nodes.js'
import { shapeOf } from '../names/path.js'
import { placeholderOf, templateOf } from './lookup.js'
import { goesInside, isByDefault, type Place, placeOf } from './place.js'

// By default, an add trigger in a row is for a list in that row. But a <tr> cannot stand in a <tr>.

/** The place below a table's line, for an add trigger in it that can only mean one more line. */
export function belowLine(
  trigger: HTMLElement,
  place: Partial<Place> & { origin?: HTMLElement },
): (Place & { origin?: HTMLElement }) | undefined {
  const line = plainLineAround(trigger, place)
  // The insert events stay on the trigger's parent.
  if (line && hasTemplateLike(line, trigger)) return { node: line, method: 'after', origin: place.origin ?? place.node }
}

/** The place that a trigger stands for. While the page loads, the template that tells may be yet to come. */
export function expectedPlaceOf(trigger: HTMLElement): Partial<Place> {
  const place = placeOf(trigger)
  const line = isLoading() ? plainLineAround(trigger, place) : belowLine(trigger, place)?.node
  return line ? { node: line, method: 'after' } : place
}

/** The `<tr>` of a trigger that names no place, if that has no list, table or template of its own. */
function plainLineAround(trigger: HTMLElement, place: Partial<Place>): HTMLElement | undefined {
  const line = itemAt(trigger)
  if (!line || !matches(line, 'tr') || goesInside(place.method) || !isByDefault(trigger, place)) return
  return holds(line, `${AUTHORS_CONTAINER},table,template`) || line.querySelector(ITEM) ? undefined : line
}

function hasTemplateLike(line: HTMLElement, trigger: HTMLElement): boolean {
  const content = templateOf(trigger)?.content
  if (!content || !matches(content.querySelector(ITEM) ?? content.firstElementChild, 'tr')) return false
  const shapesIn = (scope: ParentNode): string[] =>
    all(scope, FIELD).map((field) => shapeOf(nameOf(field), placeholderOf(trigger)))
  const shapes = shapesIn(content)
  return shapesIn(line).some((shape) => shapes.includes(shape))
}
