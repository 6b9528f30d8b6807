import { FIELD, nameOf } from '../dom/fields.js'
import { BOUNDARY, CONTAINER, containerOf, ITEM, itemAt } from '../dom/markup.js'
import { contains, holds, matches, parentOf, safe, within, withinAll } from '../dom/nodes.js'
import type { Path } from '../names/path.js'
import { namesInTemplates, type Template } from '../templates/template.js'

type Direction = 'previousSibling' | 'nextSibling'

const BEFORE = '[data-cocooned-part=before]'
const AFTER = '[data-cocooned-part=after]'

/**
 * The top-level elements of a row, in order: its item or the wrapper that the item has to itself, the siblings that
 * hold more of its fields, and those that its template has beside the item.
 */
export function partsOf(item: HTMLElement, path: Path | undefined, template: Template | undefined): HTMLElement[] {
  const main = wrapperOf(item, path, template) ?? item
  const beside = (direction: Direction): HTMLElement[] => siblingsOf(main, direction, path, template)
  return [...beside('previousSibling').reverse(), main, ...beside('nextSibling')]
}

function wrapperOf(item: HTMLElement, path?: Path, template?: Template): HTMLElement | undefined {
  const isOwn = (list: HTMLElement): boolean => holdsOnlyChildren(list, path)
  const isOnlyAround = (element: Element | undefined, isItsList = isOwn): element is HTMLElement =>
    !!element &&
    !matches(element, `${BOUNDARY},form`) &&
    !contains(element, template?.parent) &&
    !contains(element, template?.trigger) &&
    holdsOneItem(element, isItsList)

  let wrapper: HTMLElement | undefined
  for (let parent = parentOf(item); isOnlyAround(parent); parent = parentOf(parent)) wrapper = parent
  if (!wrapper) return

  // A <ul> with one row in it is no wrapper. A grid's column is: new rows land beside it, or other rows have one like it.
  const isBare = wrapper.textContent.trim() === item.textContent.trim()
  if (parentOf(wrapper) === template?.parent && (template?.isWrapped || isBare)) return wrapper
  for (const other of safe(wrapper.parentNode)?.children ?? []) {
    if (other !== wrapper && isLike(other, wrapper) && isOnlyAround(other, () => true)) return wrapper
  }
}

function holdsOneItem(element: Element, isItsList: (container: HTMLElement) => boolean): boolean {
  // Walking stops at the second item, where a query would visit a thousand.
  let count = 0
  const visit = (parent: Element): void => {
    for (let child = safe(parent).firstElementChild; child && count < 2; child = safe(child).nextElementSibling) {
      if (matches(child, ITEM)) count++
      else if (!matches(child, CONTAINER) || !isItsList(child as HTMLElement)) visit(child)
    }
  }
  visit(element)
  return count === 1
}

/** The siblings on one side that belong to a row: those that its template has there, are marked so, or have only its fields. */
function siblingsOf(main: HTMLElement, direction: Direction, path?: Path, template?: Template): HTMLElement[] {
  const isAfter = direction === 'nextSibling'
  const expected = [...((isAfter ? template?.after : template?.before) ?? [])]
  const found: HTMLElement[] = []

  for (let node = safe(main)[direction]; node; node = safe(node)[direction]) {
    if (node instanceof Text && expected[0] && isLike(node, expected[0])) node = wrapText(node)
    if (!(node instanceof HTMLElement || node instanceof SVGElement)) continue
    const sibling = node as HTMLElement
    if (holds(sibling, ITEM) && !holdsOnlyChildren(sibling, path)) break
    if (matches(sibling, AFTER)) {
      if (!isAfter) break
      if (expected[0] && matches(expected[0], AFTER)) expected.shift()
      found.push(sibling)
      continue
    }
    if (contains(sibling, template?.trigger) || contains(sibling, template?.node)) break

    const names = namesIn(sibling)
    const own = names.filter((name) => path?.covers(name) && name !== path.text && !path.isMistakenFor(name))
    // A sibling with another row's fields is not ours. One with only a <template> may be, as that can serve all rows' lists.
    const isOtherRows =
      own.length === 0 && holds(sibling, FIELD) && names.some((name) => template?.listPath?.covers(name))
    const at = isOtherRows ? -1 : expected.findIndex((model) => isLike(sibling, model))
    // With `items[][id]` between two items, the name cannot tell whose it is. It goes with the item above, as Rails renders it.
    const goesByName = path?.hasIndex || (isAfter && !template?.before.some((model) => isLike(sibling, model)))

    if (at >= 0) expected.splice(0, at + 1)
    const isMarked = !isAfter && matches(sibling, BEFORE)
    if (at >= 0 || isMarked || (goesByName && own.length > 0 && own.length === names.length)) found.push(sibling)
  }
  return found
}

/** Whether all items in an element are a row's children: they have a container there, and names under its path. */
function holdsOnlyChildren(element: HTMLElement, path: Path | undefined): boolean {
  const isChild = (item: HTMLElement): boolean =>
    contains(element, containerOf(item)) &&
    within(item, FIELD)
      .map(nameOf)
      .some((name) => path?.covers(name) && !path.isMistakenFor(name))
  return !matches(element, ITEM) && within(element, ITEM).every(isChild)
}

/** The names of a sibling's fields, or else those in the template of an empty list in it. */
function namesIn(sibling: HTMLElement): string[] {
  const names = within(sibling, FIELD).map(nameOf)
  return names.length > 0 ? names : within(sibling, CONTAINER).flatMap(namesInTemplates)
}

/** Whether a node could have been rendered from the same markup as the model. */
function isLike(node: Node, model: Node): boolean {
  if (model instanceof Text) return safe(node).textContent?.trim() === model.data.trim()
  const { localName, classList } = safe(node as Element)
  const classes = [...(model as Element).classList]
  return (
    localName === (model as Element).localName && (classes.length === 0 || classes.some((it) => classList.contains(it)))
  )
}

/** Puts a row's bare text, such as a "kg" after its item, into an element that can be hidden. */
function wrapText(text: Text): HTMLElement {
  const span = document.createElement('span')
  text.replaceWith(span)
  span.append(text)
  return span
}

/** The matches in a row's parts that no nested item has a claim to. */
export function ownIn<T extends HTMLElement>(parts: HTMLElement[], item: HTMLElement, selector: string): T[] {
  // Most rows are one element with no row in it.
  if (parts.length === 1 && parts[0] === item && !safe(item).querySelector(ITEM)) return within(item, selector)
  const owners = [item, itemAt(parentOf(item))]
  return withinAll<T>(parts, selector).filter((it) => owners.includes(itemAt(it)))
}

/** The items whose row an element such as a second `<tr>` may be a part of: the nearest on each side, of it and of its ancestors. */
export function itemsBeside(element: HTMLElement, container: HTMLElement | undefined): HTMLElement[] {
  const nearest = (direction: Direction): HTMLElement | undefined => {
    for (let node = safe(element)[direction]; node; node = safe(node)[direction]) {
      const items = node instanceof HTMLElement ? (matches(node, ITEM) ? [node] : within(node, ITEM)) : []
      const item = items.find((it) => containerOf(it) === container && itemAt(parentOf(it)) === itemAt(element))
      if (item) return item
    }
  }
  const parent = parentOf(element)
  const here = [nearest('previousSibling'), nearest('nextSibling')].flatMap((it) => it ?? [])
  return parent && parent !== container ? [...here, ...itemsBeside(parent, container)] : here
}
