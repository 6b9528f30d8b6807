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
import { escaped, everywhere, parseTemplate } from '../shared/html-template.js'
import { namesIn, USUAL_NAME } from './prototype.js'

/** Stands for a `prototype_name` that is an ordinary word, which may also be a field's name or a part of one. */
const SAFE_NAME = '__entry__'

/** What a collection's prototype inserts. */
export function templateOf(collection: HTMLElement): Partial<Insertion> {
  const { prototype = '', placeholder: word, cocoonedDepth } = safe(collection).dataset
  if (!word) throw mistake(collection, 'has a prototype whose key is not clear. Give its name in data-prototype-name')
  if (USUAL_NAME.test(word)) return insertionOf(collection, prototype, word)

  const { stem } = new Path(namesIn(prototype)[0] ?? '').upTo(Number(cocoonedDepth))
  const idStart = parseTemplate(prototype)
    .querySelector(`[id*="_${word}"]`)
    ?.id.match(`^(${escaped(safe(collection).id)}_|.*?_(?=${escaped(word)}(_|$)))`)?.[0]
  const [key, before] = [escaped(word), [stem, idStart ?? stem].map(escaped).join('|')]
  const spots = new RegExp(`(?<=${before})${key}(?![a-z\\d])|${key}(?=label__)`, 'g')
  return insertionOf(collection, prototype.replace(spots, SAFE_NAME), SAFE_NAME)
}

/** A stock row's label is its key. A new row's key may yet change, so it gets the next small number. */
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
  return { content, placeholder, spots: everywhere(placeholder) }
}

function highestLabelIn(collection: HTMLElement): number {
  const numbers = rowsIn(collection).map(({ item }) => Number(item.querySelector('label,legend')?.textContent))
  return numbers.reduce((most, it) => (it > most && !isTimestamp(it) ? it : most), -1)
}
