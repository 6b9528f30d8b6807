import {
  containerAt,
  type Insertion,
  ITEM,
  type ItemDetail,
  mark,
  markItem,
  mistake,
  type Plugin,
  parentFor,
  placeOf,
  rowsIn,
  safe,
  within,
} from '../../plugin.js'
import { everywhere, intoTableBody, parseTemplate } from '../shared/html-template.js'

const COLLECTION = '[data-prototype]'
const ADD = '[data-cocooned-trigger=add]:not([data-template])'
const HAS_DATA = `input,select,textarea,${COLLECTION}`

/** Reads a stock `CollectionType`. */
export const symfony: Plugin = {
  selector: `${COLLECTION},${ADD}`,

  translate(element) {
    if (safe(element).matches(COLLECTION)) translateCollection(element)
    else if (element.previousElementSibling?.matches(COLLECTION) && !element.dataset.associationInsertionNode) {
      mark(element, 'associationInsertionNode', COLLECTION)
      mark(element, 'associationInsertionTraversal', 'prev')
      mark(element, 'associationInsertionMethod', 'append')
    }
  },

  options: (container) => (isCollection(container) ? { removal: 'omit' } : undefined),

  convention: (container) =>
    isCollection(container) ? { isSaved: ({ path }) => Number(path?.index) < 1e9 } : undefined,

  insertion(link) {
    const place = link.matches(ADD) ? placeOf(link) : {}
    const collection = containerAt(parentFor(place))
    if (!collection || !isCollection(collection)) return
    const { prototype = '', placeholder = '' } = collection.dataset
    const spots = everywhere(placeholder)
    return { ...intoTableBody(place, prototype), content: contentOf(collection), placeholder, spots }
  },

  listeners: {
    // Symfony pairs rows with records by their keys, and overlooks their order.
    'cocooned:before-move'(event: CustomEvent<ItemDetail | null>) {
      const { container, options } = event.detail?.cocooned ?? {}
      if (!container || !isCollection(container) || options?.reorderable || options?.indices === 'sequential') return
      event.preventDefault()
      console.error(mistake(container, 'would not save a move. Give its rows a position field, and set reorderable'))
    },
  },
}
export default symfony

function isCollection(container: HTMLElement): boolean {
  return safe(container).matches(COLLECTION)
}

function translateCollection(collection: HTMLElement): void {
  const { dataset } = collection
  dataset.cocoonedContainer ||= 'true'
  dataset.placeholder ??= dataset.prototypeName ?? placeholderIn(dataset.prototype ?? '')
  for (const child of within(collection, ':scope>:not(thead,tbody,tfoot),:scope>tbody>*')) {
    const hasItem = within(child, ITEM).some((item) => containerAt(item.parentElement) === collection)
    if (child !== collection && !hasItem && within(child, HAS_DATA)[0]) markItem(child)
  }
  if (!collection.querySelector(`:scope>template${ADD}`)) collection.prepend(hiddenTrigger())
}

/** Symfony renders no add button. This one lets the list read its prototype, and add from code. */
function hiddenTrigger(): HTMLElement {
  const trigger = document.createElement('template')
  Object.assign(trigger.dataset, { cocoonedTrigger: 'add', associationInsertionMethod: 'append' })
  return trigger
}

/** The last placeholder in a prototype's own first name. Those before it belong to the prototypes around it. */
function placeholderIn(prototype: string): string {
  return /name="[^"]*\[(__\w+?__)]/.exec(prototype)?.[1] ?? /\[(__\w+?__)]/.exec(prototype)?.[1] ?? '__name__'
}

/** A stock row's label is its key. A timestamp would make a poor one, so a new row gets the next small number. */
function contentOf(collection: HTMLElement): Insertion['content'] {
  const { prototype = '', placeholder } = collection.dataset
  const label = `${placeholder}label__`
  let next: number | undefined

  return () => {
    const fragment = parseTemplate(prototype)
    const hasItem = within(fragment, ITEM).some((item) => !containerAt(item.parentElement))
    if (!hasItem) markItem(fragment.firstElementChild as HTMLElement | null)
    const labels = within(fragment, '*')
      .flatMap((it) => [...it.childNodes])
      .filter((it) => it instanceof Text && it.data.includes(label))
    if (labels[0]) next = (next ?? highestLabelIn(collection)) + 1
    for (const text of labels as Text[]) text.data = text.data.replaceAll(label, `${next}`)
    return fragment
  }
}

function highestLabelIn(collection: HTMLElement): number {
  const numbers = rowsIn(collection).map(({ item }) => Number(item.querySelector('label,legend')?.textContent))
  return numbers.reduce((most, it) => (it > most && it < 1e9 ? it : most), -1)
}
