import { destinations, keepFromSubmitting } from '../dom/markup.js'
import { mistake } from '../dom/mistake.js'
import { all, holds } from '../dom/nodes.js'
import { startListsIn } from '../dom/watcher.js'
import type { Renaming } from '../names/path-in-text.js'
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
  const { trigger, fill } = insertion
  let renamingFor: ReturnType<typeof readRenaming> | undefined

  return (index, nth) => {
    const fragment = insertion.content()
    translate(fragment)
    const item = itemIn(fragment)
    if (!item) throw mistake(trigger, 'has an empty template. Put a row in it')

    renamingFor ??= readRenaming(fragment, insertion)
    const renaming = renamingFor(index)
    rewrite(fragment, renaming)
    // On the page, each submit button that comes or changes has the browser look through the whole form.
    all(fragment, '[data-cocooned-trigger]').forEach(keepFromSubmitting)

    const row = new Row(item, renaming.to)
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

/** How a template is renamed for an index, under the row around its list. Throws if it cannot take one. */
function readRenaming(fragment: DocumentFragment, insertion: Insertion): (index: string) => Renaming {
  const { trigger, placeholder = '', spots } = insertion
  const parentRow = pathAt(parentFor(insertion))
  const from = pathIn(fragment, trigger, placeholder, parentRow)
  if (!placeholder && !from?.isUnindexed) {
    throw mistake(trigger, 'names no placeholder. Add data-association or data-placeholder')
  }
  if (from?.isIndexed && from.last !== placeholder) {
    throw mistake(trigger, `finds no "${placeholder}" in ${from.text}. Use it as the template's index`)
  }
  const target = from && pathUnder(parentRow, from, insertion, fragment)
  const isIndexed = placeholder && from?.last.includes(placeholder)
  return (index) => {
    const to = isIndexed ? target?.sibling(target.last.replace(placeholder, index)) : target
    return { from: to?.text === from?.text ? undefined : from, to, placeholder, index, spots }
  }
}

/** Whether the lists under a root still wait for their given rows. The blank rows of `startWith` come after those. */
export function isBeingFilled(root: Node): boolean {
  return beingFilled.has(root)
}
