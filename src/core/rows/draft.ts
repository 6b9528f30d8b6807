import { destinations, keepFromSubmitting } from '../dom/markup.js'
import { mistake } from '../dom/mistake.js'
import { all, holds } from '../dom/nodes.js'
import { startListsIn } from '../dom/watcher.js'
import type { Path } from '../names/path.js'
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

const beingFilled = new WeakSet<Node>()

/** Returns a function that makes the rows of one action: copies of the template, each with its index and its values. */
export function drafter(insertion: Insertion): (index: string, nth: number) => Draft {
  const { trigger, placeholder = '', spots, fill } = insertion
  let paths: ReturnType<typeof readPaths> | undefined

  return (index, nth) => {
    const fragment = insertion.content()
    translate(fragment)
    const item = itemIn(fragment)
    if (!item) throw mistake(trigger, 'has an empty template. Put a row in it')

    paths ??= readPaths(fragment, insertion)
    const { from, target, isIndexed } = paths
    const to = isIndexed ? target?.sibling(target.last.replace(placeholder, index)) : target
    rewrite(fragment, { from: to?.text === from?.text ? undefined : from, to, placeholder, index, spots })
    // On the page, each submit button that comes or changes has the browser look through the whole form.
    all(fragment, '[data-cocooned-trigger]').forEach(keepFromSubmitting)

    const row = new Row(item, to)
    row.detached = [...fragment.children] as HTMLElement[]
    destinations.set(fragment, parentFor(insertion))
    if (fill) {
      // The lists in the row have to work before they can be filled. Off the page, their events reach no listener.
      beingFilled.add(fragment)
      startListsIn(fragment)
      fill(item, nth)
      beingFilled.delete(fragment)
    }
    if (holds(fragment, '[data-cocooned-options*=startWith]')) startListsIn(fragment)
    return { fragment, row }
  }
}

/** The path that a template has, and the one that it gets under the row around its list. Throws if it cannot take an index. */
function readPaths(
  fragment: DocumentFragment,
  insertion: Insertion,
): { from?: Path; target?: Path; isIndexed: boolean } {
  const { trigger, placeholder = '' } = insertion
  const parentRow = pathAt(parentFor(insertion))
  const from = pathIn(fragment, trigger, placeholder, parentRow)
  if (!placeholder && !from?.isUnindexed) {
    throw mistake(trigger, 'names no placeholder. Add data-association or data-placeholder')
  }
  if (from?.isIndexed && from.last !== placeholder) {
    throw mistake(trigger, `finds no "${placeholder}" in ${from.text}. Use it as the template's index`)
  }
  const target = from && pathUnder(parentRow, from, insertion, fragment)
  return { from, target, isIndexed: !!placeholder && !!from?.last.includes(placeholder) }
}

/** Whether the lists under a root still wait for their given rows. The blank rows of `startWith` come after those. */
export function isBeingFilled(root: Node): boolean {
  return beingFilled.has(root)
}
