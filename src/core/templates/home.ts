import { BOUNDARY, CONTAINER, GHOST, ITEM } from '../dom/markup.js'
import { all, closest, contains, isBefore, matches, parentOf } from '../dom/nodes.js'
import type { Insertion } from './insertion.js'
import { isByDefault, type Place, parentFor } from './place.js'

// By default a row goes before its trigger's parent. For a <tr> or an <li>, that is often no place where it can stand.

/** For each such tag, the parents that it can have. */
const PARENTS: Record<string, string> = { tr: 'tbody,thead,tfoot', tbody: 'table', li: 'ul,ol,menu' }
/** What the author made a level of. A nested list without a container has one around its rows, and one around its trigger. */
const LEVEL = `${ITEM},:is(${CONTAINER}):not([data-cocooned-container=nested])`
const NO_CONTENT = 'template,script,[data-cocooned-empty]'

/** The table or list that has a list's rows. */
export interface Home {
  /** A table for a `<tr>` lacks its `<tbody>`. */
  parent: HTMLElement
  last?: HTMLElement
}

/** Undefined if a row with this tag can stand where the insertion says, or if nothing shows a better place. */
export function homeFor(trigger: HTMLElement, insertion: Partial<Insertion>, tag = ''): Home | undefined {
  const stated = parentFor(insertion)
  if (!PARENTS[tag] || canHave(stated, tag) || !isByDefault(trigger, insertion) || !closest(stated, BOUNDARY)) return

  const level = closest(stated, LEVEL) as HTMLElement
  const own = (selector: string): HTMLElement[] =>
    all(level, selector).filter((it) => closest(parentOf(it), LEVEL) === level && !closest(it, GHOST))
  const last = own(ITEM).at(-1)
  if (last) {
    const parent = parentOf(closest(last, tag))
    return parent && canHave(parent, tag) && contains(level, parent) ? { parent, last } : undefined
  }
  const selector = tag === 'tr' ? 'tbody,table' : PARENTS[tag]
  const candidates = [...(matches(level, selector) ? [level] : []), ...own(selector)]
  const parent = likeliest(
    candidates.filter((it) => canHave(it, tag) && (it === level || !matches(it, LEVEL))),
    trigger,
  )
  return parent && { parent }
}

/** After the last row, or else ahead of what holds the trigger. */
export function placeIn({ parent, last }: Home, trigger: HTMLElement, tag: string): Place {
  if (last) return { node: last, method: 'after', isAtEnd: true }
  const next = [...parent.children].find((it) => matches(it, 'tfoot') || (matches(it, tag) && contains(it, trigger)))
  if (tag === 'tr' && matches(parent, 'table')) {
    return { node: parent.insertBefore(document.createElement('tbody'), next ?? null), method: 'append' }
  }
  return next ? { node: next as HTMLElement, method: 'before' } : { node: parent, method: 'append' }
}

function canHave(parent: HTMLElement | undefined, tag: string): boolean {
  const lacksBody = matches(parent, 'table') && ![...(parent as Element).children].some((it) => matches(it, 'tbody'))
  return matches(parent, PARENTS[tag] as string) || (tag === 'tr' && lacksBody)
}

/** A list of errors or a table of totals may stand in the container too. The one for the rows is empty, and near the trigger. */
function likeliest(candidates: HTMLElement[], trigger: HTMLElement): HTMLElement | undefined {
  const isEmpty = ({ children }: Element): boolean =>
    [...children].every((it) => matches(it, `${NO_CONTENT},caption,colgroup,thead,tfoot`) || contains(it, trigger))
  const best = candidates.some(isEmpty) ? candidates.filter(isEmpty) : candidates
  return best.findLast((it) => isBefore(it, trigger)) ?? best[0]
}
