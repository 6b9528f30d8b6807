import {
  type Cause,
  type Insertion,
  type List,
  listOf,
  mark,
  mistake,
  type Place,
  type Plugin,
  type Row,
  readInsertion,
  renewIds,
  rowOf,
  rowsIn,
  type Template,
  templatesOf,
  within,
} from '../../plugin.js'
import { cloneOf } from './clone.js'
import { copyControls, copyRenderedControls, hasControlsOf, renderedControlsOf } from './controls.js'
import { retryUntilDone } from './retry.js'
import { copyOutputs } from './values.js'
import { stepsFor } from './widgets/index.js'

const CONTAINER = '[data-cocooned-container]'

/** Adds a copy of an item right after it, as a new record. Returns the copy, unless it was refused. */
export function duplicateItem(list: List, item: HTMLElement, cause: Cause = {}): HTMLElement | undefined {
  if (!list.items.includes(item)) return
  const row = rowOf(item)
  if (row.path?.isSingle) throw mistake(item, 'is a has_one, whose copy would share its names. Set limit: 1')
  return list.add(cause, { ...copyOf(row, list, list, { node: item, method: 'after' }), action: 'duplicate' })[0]
}

export const duplicate: Plugin = { actions: { duplicate: duplicateItem } }
export default duplicate

/**
 * Describes a copy as a new row that is then filled. It is made from the template where that has all the row's fields,
 * since a clone would bring along the markup of started widgets and the record's id.
 */
function copyOf(row: Row, from: List, to: List, place?: Place): Insertion {
  const templateIndex = templatesOf(from.container).findIndex(({ trigger }) => trigger === row.template?.trigger)
  const template = templatesOf(to.container)[Math.max(templateIndex, 0)]
  const isCovered = template && templateIndex >= 0 && covers(template, row, from)
  const fromTemplate = template && (isCovered || !place) ? readInsertion(template.trigger) : undefined

  const fill = (item: HTMLElement): void => {
    const copy = rowOf(item)
    copyControls(row, copy, from)
    copyOutputs(row, copy)
    markAsNew(copy, to)
    renewIds(copy.parts, row.item.getRootNode() as Document)
    for (const list of listsIn(row)) copyRows(list, row, copy)
    fillWidgetsLater(row, copy, from)
  }
  return {
    ...fromTemplate,
    ...(isCovered ? {} : cloneOf(row)),
    ...place,
    count: 1,
    insert: undefined,
    fill,
  } as Insertion
}

/**
 * Fills what exists only once the copy's widgets have started, such as Quill's content or the fields under Alpine's
 * `x-if`.
 */
function fillWidgetsLater(row: Row, copy: Row, list: List): void {
  const hasRendered = renderedControlsOf(row).length > 0
  const steps = [...stepsFor(row, copy), ...(hasRendered ? [() => copyRenderedControls(row, copy, list)] : [])]
  retryUntilDone(steps, copy.item, () => {
    if (renderedControlsOf(copy).length >= renderedControlsOf(row).length) return
    console.error(
      mistake(copy.item, "lacks fields that a widget shows in its original. Keep that widget's state in the row"),
    )
  })
}

function markAsNew(copy: Row, { convention }: List): void {
  for (const element of [copy.item, copy.trigger('remove')]) if (element) mark(element, 'cocoonedPersisted', 'false')
  convention.destroyField(copy)?.removeAttribute('checked')
  convention.renew?.(copy)
}

/** Whether a template has a place for all that a person can see in a row. */
function covers(template: Template, row: Row, list: List): boolean {
  const filled = listsIn(row).filter((it) => it.items[0])
  const canAdd = filled.every((list) => templatesOf(list.container)[0])
  const triggers = within(template.content, '[data-cocooned-trigger=add],.cocooned-add,.add_fields,[data-prototype]')
  return canAdd && triggers.length >= filled.length && hasControlsOf(template, row, list)
}

/**
 * Copies the rows of one nested list, except removed ones. They replace any rows that the copy's template came with.
 */
function copyRows(list: List, parent: Row, parentCopy: Row): void {
  const twin = listsIn(parentCopy).find((it) => matchKeyOf(it, parentCopy) === matchKeyOf(list, parent))
  const anchor = document.createElement('template')
  const initialParts = twin ? rowsIn(twin.container).flatMap((row) => row.parts) : []
  initialParts[0]?.before(anchor)
  for (const part of initialParts) part.remove()

  let place: Place | undefined = initialParts[0] && { node: anchor, method: 'before' }
  for (const row of list.items.map(rowOf)) {
    const item = twin?.add({}, copyOf(row, list, twin, place))[0]
    if (!item) throw mistake(row.item, 'has no room in the copy of its parent. Raise the limit of its list')
    place = { node: item, method: 'after' }
  }
  anchor.remove()
  // Keeps `startWith` from adding blank rows: a copy has just the rows of its original.
  if (twin) mark(twin.container, 'cocoonedStarted')
}

function listsIn(row: Row): List[] {
  return row.own(CONTAINER).flatMap((container) => listOf(container) ?? [])
}

/**
 * Pairs a nested list with its counterpart in a copy: by its name in the parent row, and its place among lists of that
 * name.
 */
function matchKeyOf(list: List, parent: Row): string {
  const keysOf = ({ container }: List): string => {
    const path = templatesOf(container)[0]?.path ?? rowsIn(container)[0]?.path
    return `${parent.path?.keysIn((path?.isSingle ? path : path?.parent)?.text ?? '')}`
  }
  const sameNamed = listsIn(parent).filter((it) => keysOf(it) === keysOf(list))
  return `${keysOf(list)} ${sameNamed.indexOf(list)}`
}
