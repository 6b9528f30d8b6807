import {
  containerAt,
  ITEM,
  mark,
  markItem,
  mistake,
  type Plugin,
  parentFor,
  placeOf,
  safe,
  within,
} from '../../plugin.js'
import { intoTableBody } from '../shared/html-template.js'
import { conventionOf } from './convention.js'
import { isCollection, isInOtherList, markIfCollection, prototypeOf } from './prototype.js'
import { templateOf } from './template.js'

const COLLECTION = '[data-prototype],[data-cocooned-collection]'
const ADD = '[data-cocooned-trigger=add]:not([data-template])'
/** Without `allow_add` there is no prototype, so such a collection is found through its entries and its id. */
const ENTRY = '[id]:not([data-cocooned-container])>[data-cocooned-item]'
const HAS_DATA = 'input,select,textarea,[data-prototype]'

/** Reads a stock `CollectionType`. */
export const symfony: Plugin = {
  selector: `${COLLECTION},${ADD},${ENTRY}`,

  translate(element) {
    if (safe(element).matches(ENTRY) && shouldCheckParent(element))
      translateCollection(element.parentElement as HTMLElement)
    if (safe(element).matches(COLLECTION)) translateCollection(element)
    else if (element.matches(ADD)) translateAdd(element)
  },

  options: (container) => (isCollection(container) ? { removal: 'omit' } : undefined),

  convention(container, _, options) {
    if (!isCollection(container)) return
    if (options.indices === 'sequential' && safe(container).dataset.cocoonedCollection === 'objects') {
      throw mistake(
        container,
        "would write one object's data into another. Use a position field, not sequential indices",
      )
    }
    return conventionOf(container, options)
  },

  insertion(link) {
    const isOwn = isCollection(link)
    const place = isOwn ? { node: link, method: 'append' as const } : link.matches(ADD) ? placeOf(link) : {}
    const collection = containerAt(parentFor(place))
    const prototype = collection && isCollection(collection) && prototypeOf(collection)
    if (!prototype) return
    return { ...intoTableBody(place, prototype), ...templateOf(collection), ...(isOwn && { count: 1 }) }
  },
}
export default symfony

/**
 * To check whether an element is a collection, all its fields are read. So only its first entry asks for that, and only
 * if the element is no other kind of list.
 */
function shouldCheckParent(entry: HTMLElement): boolean {
  const parent = entry.parentElement as HTMLElement
  if (isInOtherList(parent)) return false
  let other = entry.previousElementSibling
  while (other && !other.matches('[data-cocooned-item]')) other = other.previousElementSibling
  return !other
}

function translateCollection(collection: HTMLElement): void {
  if (!markIfCollection(collection)) return
  safe(collection).dataset.cocoonedContainer ||= 'true'
  for (const child of within(collection, ':scope>:not(thead,tbody,tfoot),:scope>tbody>*')) {
    const hasItem = within(child, ITEM).some((item) => containerAt(item.parentElement) === collection)
    if (child !== collection && !hasItem && within(child, HAS_DATA)[0]) markItem(child)
  }
}

/** A button right after a collection adds to it. */
function translateAdd(button: HTMLElement): void {
  const previous = button.previousElementSibling as HTMLElement | null
  if (!previous || !isCollection(previous) || button.dataset.associationInsertionNode) return
  mark(button, 'associationInsertionNode', '[data-prototype]')
  mark(button, 'associationInsertionTraversal', 'prev')
  mark(button, 'associationInsertionMethod', 'append')
}
