import {
  containerAt,
  type Insertion,
  ITEM,
  isTimestamp,
  mark,
  markItem,
  mistake,
  Path,
  rowsIn,
  safe,
  within,
} from '../../plugin.js'
import { escapeRegExp, everyOccurrenceOf, parseTemplate } from '../shared/html-template.js'
import { namesIn, UNDERSCORED_NAME } from './prototype.js'

/**
 * Replaces a `prototype_name` such as `title`, which may also be a field's name. Only its uses as the key are replaced.
 */
const SUBSTITUTE_NAME = '__entry__'

/** What a collection's prototype inserts. */
export function templateOf(collection: HTMLElement): Partial<Insertion> {
  const { prototype = '', placeholder: word, cocoonedDepth } = safe(collection).dataset
  if (!word) throw mistake(collection, 'has a prototype whose key is not clear. Give its name in data-prototype-name')
  if (UNDERSCORED_NAME.test(word)) return insertionOf(collection, prototype, word)

  const { stem } = new Path(namesIn(prototype)[0] ?? '').upTo(Number(cocoonedDepth))
  const idStart = parseTemplate(prototype)
    .querySelector(`[id*="_${word}"]`)
    ?.id.match(`^(${escapeRegExp(safe(collection).id)}_|.*?_(?=${escapeRegExp(word)}(_|$)))`)?.[0]
  const [key, before] = [escapeRegExp(word), [stem, idStart ?? stem].map(escapeRegExp).join('|')]
  const spots = new RegExp(`(?<=${before})${key}(?![a-z\\d])|${key}(?=label__)`, 'g')
  return insertionOf(collection, prototype.replace(spots, SUBSTITUTE_NAME), SUBSTITUTE_NAME)
}

/**
 * Symfony labels each row with its key: 0, 1, 2. A new row's key may be a timestamp, or change later, so its label is
 * the highest label plus one.
 */
function insertionOf(collection: HTMLElement, prototype: string, placeholder: string): Partial<Insertion> {
  const label = `${placeholder}label__`
  let next: number | undefined

  const content = (): DocumentFragment => {
    const fragment = parseTemplate(prototype)
    const item = within(fragment, ITEM).find((it) => !containerAt(it.parentElement)) ?? fragment.firstElementChild
    markItem(item as HTMLElement | null)
    if (item) mark(item as HTMLElement, 'cocoonedPersisted', 'false')
    const labels = within(fragment, '*')
      .flatMap((it) => [...it.childNodes])
      .filter((it) => it instanceof Text && it.data.includes(label))
    if (labels[0]) next = (next ?? highestLabelIn(collection)) + 1
    for (const text of labels as Text[]) text.data = text.data.replaceAll(label, `${next}`)
    return fragment
  }
  return { content, placeholder, spots: everyOccurrenceOf(placeholder) }
}

function highestLabelIn(collection: HTMLElement): number {
  const numbers = rowsIn(collection).map(({ item }) => Number(item.querySelector('label,legend')?.textContent))
  return numbers.reduce((most, it) => (it > most && !isTimestamp(it) ? it : most), -1)
}
