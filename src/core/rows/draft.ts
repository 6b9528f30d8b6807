import { destinations, keepFromSubmitting } from '../dom/markup.js'
import { mistake } from '../dom/mistake.js'
import { all, holds } from '../dom/nodes.js'
import { startListsIn } from '../dom/watcher.js'
import { type Insertion, translate } from '../templates/insertion.js'
import { itemIn } from '../templates/lookup.js'
import { parentFor } from '../templates/place.js'
import { rewrite } from '../templates/placeholders.js'
import { pathIn, pathUnder } from '../templates/template.js'
import { pathAt, Row } from './row.js'

/** A new row that is not on the page yet. */
export interface Draft {
  fragment: DocumentFragment
  row: Row
}

/** A copy of the template, with `index` in place of its placeholder. */
export function draft(insertion: Insertion, index: string): Draft {
  const { trigger, placeholder = '', spots } = insertion
  const fragment = insertion.content()
  translate(fragment)
  const item = itemIn(fragment)
  if (!item) throw mistake(trigger, 'has an empty template. Put a row in it')

  const parent = parentFor(insertion)
  const from = pathIn(fragment, trigger, placeholder, pathAt(parent))
  if (!placeholder && !from?.isUnindexed) {
    throw mistake(trigger, 'names no placeholder. Add data-association or data-placeholder')
  }
  const hasPlaceholder = placeholder && (from?.isIndexed ? from.last === placeholder : from?.last.includes(placeholder))
  if (from?.isIndexed && !hasPlaceholder) {
    throw mistake(trigger, `finds no "${placeholder}" in ${from.text}. Use it as the template's index`)
  }
  const based = from && pathUnder(pathAt(parent), from, insertion, fragment)
  const to = hasPlaceholder ? based?.sibling(based.last.replace(placeholder, index)) : based
  const isMoved = to?.text !== from?.text
  rewrite(fragment, { from: isMoved ? from : undefined, to, placeholder, index, spots })

  // On the page, each submit button that comes or changes has the browser look through the whole form.
  all(fragment, '[data-cocooned-trigger]').forEach(keepFromSubmitting)

  const row = new Row(item, to)
  row.detached = [...fragment.children] as HTMLElement[]
  destinations.set(fragment, parent)
  return { fragment, row }
}

const beingFilled = new WeakSet<Node>()

/** Starts the lists in a draft and fills it. Nothing on the page hears of that. */
export function complete({ fragment, row }: Draft, fill?: (item: HTMLElement) => void): void {
  if (fill) {
    beingFilled.add(fragment)
    startListsIn(fragment)
    fill(row.item)
    beingFilled.delete(fragment)
  }
  if (holds(fragment, '[data-cocooned-options*=startWith]')) startListsIn(fragment)
}

/** Whether the lists under a root still wait for their given rows. Blank ones come after those. */
export function isBeingFilled(root: Node): boolean {
  return beingFilled.has(root)
}
