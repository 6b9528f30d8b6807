import { FIELD, type Field, nameOf } from '../dom/fields.js'
import {
  actionOf,
  BOUNDARY,
  CONTAINER,
  containerAt,
  containerOf,
  destinations,
  GHOST,
  ITEM,
  itemAt,
  ROW_TRIGGER,
  TRIGGER,
} from '../dom/markup.js'
import { mayHold, remember } from '../dom/memo.js'
import { closest, contains, matches, parentOf, rootOf, safe, within, withinAll } from '../dom/nodes.js'
import { type Path, recordsIn } from '../names/path.js'
import { addersOf, isInRowOf } from '../templates/list-triggers.js'
import { readTemplate, type Template } from '../templates/template.js'
import { type Identity, identify } from './identity.js'
import { fieldsUnder, isClaimable } from './inferred-path.js'
import { itemsBeside, ownIn, partsOf } from './parts.js'

const OWN_ITEM = `:is(${ITEM}):not(${GHOST})`
const NOT_ENTERED = `${BOUNDARY},${GHOST}`

/** The rows that are off the page, with their parts. They are in no container, and so in no memo. */
const offPage = new WeakMap<Element, { row: Row; parts: HTMLElement[] }>()

/** One row of a list: an item, and what belongs to it. Most rows are never acted on, so it reads them only when asked. */
export class Row {
  readonly item: HTMLElement
  #path: Path | undefined
  #identity: Identity | undefined
  #fieldsByKey: Map<string, Field | undefined> | undefined

  constructor(item: HTMLElement, path?: Path) {
    this.item = item
    this.#path = path
  }

  /** The parts of a row that is off the page: one that is about to be added, or has been removed. */
  get detached(): HTMLElement[] | undefined {
    return offPage.get(this.item)?.parts
  }

  set detached(parts: HTMLElement[] | undefined) {
    if (parts) offPage.set(this.item, { row: this, parts })
    else offPage.delete(this.item)
  }

  /** Such as `list[items_attributes][3]`. Undefined if the names do not tell. */
  get path(): Path | undefined {
    return this.#path ?? this.#identify().path
  }

  set path(path: Path) {
    this.#path = path
  }

  /** The template that the row is like. Without one, the path is inferred. */
  get template(): Template | undefined {
    return this.detached ? this.#identity?.template : this.#identify().template
  }

  /** The top-level elements that move and leave together. */
  get parts(): HTMLElement[] {
    return this.detached ?? partsOf(this.item, this.path, this.template ?? templatesOf(containerOf(this.item))[0])
  }

  /** All fields in the parts, those of nested rows included. */
  get fields(): Field[] {
    return withinAll<Field>(this.parts, FIELD)
  }

  /** The fields that have the row's path but stand somewhere else in the form, in no other row or list. */
  get remoteFields(): Field[] {
    const { path, fields } = this
    if (!path || path.isUnindexed) return []
    return fieldsUnder(path, this.item).filter(
      (field) => !fields.includes(field) && isClaimable(field, path, this.item),
    )
  }

  /** The field right under the row's path. Of two with one name it is the last, which is the one that servers read. */
  field(key: string): Field | undefined {
    this.#fieldsByKey ??= new Map()
    const known = this.#fieldsByKey.get(key)
    if (known?.isConnected) return known
    const name = this.path?.child(key)
    const hasName = (field: Field): boolean => nameOf(field) === name
    const field = within<Field>(this.item, FIELD).findLast(hasName) ?? this.fields.findLast(hasName)
    this.#fieldsByKey.set(key, field)
    return field
  }

  /** The matches in the parts that belong to no nested row. */
  own<T extends HTMLElement = HTMLElement>(selector: string): T[] {
    return ownIn(this.parts, this.item, selector)
  }

  get triggers(): HTMLElement[] {
    const { item } = this
    const container = containerOf(item)
    // A loose trigger stands beside its item: in a wrapper, or in a second `<tr>`.
    const areLoose = !container || mayHold(container, ROW_TRIGGER, () => onLevelOf(container, ROW_TRIGGER).length > 0)
    return ownIn(areLoose ? this.parts : [item], item, TRIGGER)
  }

  trigger(action: string): HTMLElement | undefined {
    return this.triggers.find((trigger) => actionOf(trigger) === action)
  }

  #identify(): Identity {
    this.#identity ??= identifyIn(containerOf(this.item), this.item)
    return this.#identity
  }
}

/** Finds an item's path and template in a container, which it may have left by now. */
export function identifyIn(
  container: HTMLElement | undefined,
  item: HTMLElement,
  fields = within<Field>(item, FIELD),
): Identity {
  return identify(item, fields, templatesOf(container), () => pathAt(container ?? parentOf(item)))
}

export function rowOf(item: HTMLElement): Row {
  return rowIn(containerOf(item), item)
}

function rowIn(container: HTMLElement | undefined, item: HTMLElement): Row {
  return detachedRow(item) ?? (container ? remember(container, item, () => new Row(item)) : new Row(item))
}

/** The row of an item that has left the page, or has not come yet. */
export function detachedRow(item: Element): Row | undefined {
  return offPage.get(item)?.row
}

/** A container's own rows, live and removed. */
export function rowsIn(parent: Element, found: Row[] = []): Row[] {
  const container = containerAt(parent)
  for (const item of onLevelOf(parent, OWN_ITEM)) found.push(rowIn(container, item))
  return found
}

/** The matches on a container's own level. It never looks inside an item, so large rows cost no more than small ones. */
function onLevelOf(parent: Element, selector: string, found: HTMLElement[] = []): HTMLElement[] {
  for (let child = safe(parent).firstElementChild; child; child = safe(child).nextElementSibling) {
    if (child instanceof HTMLInputElement && child.type === 'hidden') continue
    if (matches(child, selector)) found.push(child as HTMLElement)
    else if (!matches(child, NOT_ENTERED)) onLevelOf(child, selector, found)
  }
  return found
}

/** The row that an element is in. It may stand beside the item, in a second `<tr>` for one. */
export function rowAround(element: HTMLElement): Row | undefined {
  const item = itemAt(element)
  const container = closest(element, CONTAINER)
  const isBeside = container && !(item && container !== item && contains(container, item))
  const beside = isBeside && rowsIn(container).find((row) => hasInParts(row, element))
  if (beside) return beside
  const around = itemAround(element)
  return around && rowOf(around)
}

/** The item that an element is in. For a nested list in a second `<tr>`, it is the item of that `<tr>`'s row. */
export function itemAround(element: Element | undefined): HTMLElement | undefined {
  const boundary = closest(element, BOUNDARY)
  if (!boundary || matches(boundary, ITEM)) return boundary
  const outer = containerOf(boundary)
  const find = (): HTMLElement | undefined =>
    itemsBeside(boundary, outer).find((item) => hasInParts(rowOf(item), boundary))
  if (outer) return remember(outer, boundary, find) ?? itemAround(outer)
  // A new row is in no container yet.
  return itemAt(boundary) ?? (destinations.has(rootOf(boundary)) ? find() : undefined)
}

function hasInParts({ parts }: Row, element: HTMLElement): boolean {
  return parts.some((part) => contains(part, element))
}

export function templatesOf(container: HTMLElement | undefined): Template[] {
  if (!container) return []
  // The templates' paths follow that of the row around the list.
  const parentRow = pathAt(container)
  return remember(container, `templates ${parentRow?.text}`, () => {
    // A script may give Cocoon's link in a row its insertion node later. Until then, its names tell that it is for a nested list.
    const isNested = ({ trigger, path }: Template): boolean =>
      !!path && isInRowOf(container, trigger) && recordsIn([path.child('id')], parentRow).length > 1
    // With an Add button in each row, all have the same template.
    const isRepeated = ({ trigger, content }: Template, others: Template[]): boolean =>
      isInRowOf(container, trigger) && others.some((it) => it.content === content || it.content.isEqualNode(content))

    const templates: Template[] = []
    for (const trigger of addersOf(container)) {
      const template = readTemplate(trigger, parentRow)
      if (template && !isNested(template) && !isRepeated(template, templates)) templates.push(template)
    }
    return templates
  })
}

/** The path of the row that a child of `parent` is nested in. */
export function pathAt(parent: Element | undefined): Path | undefined {
  const item = itemAround(parent)
  return item && rowOf(item).path
}
