import { BOUNDARY, CONTAINER } from '../dom/markup.js'
import { all, closest, matches, parentOf, rootOf, safe } from '../dom/nodes.js'
import { hasFixedPlace } from '../legacy/triggers.js'

export const METHODS = ['before', 'after', 'append', 'prepend', 'replaceWith'] as const

/** Where a new row goes. */
export interface Place {
  node: HTMLElement
  method: (typeof METHODS)[number]
  /** Whether the row also goes after the places kept for removed rows, so that an undo puts those back ahead of it. */
  isAtEnd?: boolean
}

/** The place that an add trigger's `data-association-insertion-*` attributes name. */
export function placeOf(trigger: HTMLElement): Partial<Place> {
  const method = (trigger.getAttribute('data-association-insertion-method') ?? 'before') as Place['method']
  try {
    return { node: nodeOf(trigger, method) as HTMLElement | undefined, method }
  } catch {
    // A malformed selector finds no node, and is reported as such.
    return { method }
  }
}

/** The element whose child a new row will be. */
export function parentFor({ node, method }: Partial<Place>): HTMLElement | undefined {
  return goesInside(method) ? node : parentOf(node)
}

export function goesInside(method: string | undefined): boolean {
  return method === 'append' || method === 'prepend'
}

/** Whether an insertion has the default place, because neither its trigger nor a plugin has named one. */
export function isByDefault(
  trigger: HTMLElement,
  { node, method, insert }: Partial<Place> & { insert?: unknown },
): boolean {
  const usual = placeOf(trigger)
  return (
    !matches(trigger, '[data-association-insertion-node]') &&
    !hasFixedPlace(trigger) &&
    !insert &&
    node === usual.node &&
    method === usual.method &&
    method !== 'replaceWith'
  )
}

/** The traversals are jQuery's, as in Cocoon. */
/** "Add a link" may say that it stands beside "Add a paragraph". Its rows then go where that one's do, and not between the two. */
function defaultNodeOf(trigger: HTMLElement, method: string): HTMLElement | undefined {
  const name = trigger.getAttribute('data-cocooned-beside')
  const level = closest(trigger, BOUNDARY)
  const named = name && level ? all(level, `[data-template="${name}"]`) : []
  const button = named.find((it) => closest(it, BOUNDARY) === level) ?? trigger
  const parent = parentOf(button)
  return matches(parent, CONTAINER) && !goesInside(method) ? button : parent
}

function nodeOf(trigger: HTMLElement, method: string): Element | null | undefined {
  const selector = trigger.getAttribute('data-association-insertion-node')
  const traversal = trigger.getAttribute('data-association-insertion-traversal')
  const parent = parentOf(trigger) as HTMLElement
  if (!selector) return defaultNodeOf(trigger, method)
  if (selector === 'this') return trigger
  if (!traversal) return rootOf(trigger).querySelector(selector)

  const candidates: Record<string, (Element | null | undefined)[]> = {
    closest: [closest(trigger, selector)],
    parent: [parent],
    prev: [trigger.previousElementSibling],
    next: [trigger.nextElementSibling],
    siblings: [...safe(parent).children, ...all(parent, selector)].filter((it) => it !== trigger),
    find: all(trigger, selector),
    children: [...trigger.children],
  }
  if (Object.hasOwn(candidates, traversal)) return candidates[traversal]?.find((it) => matches(it, selector))

  // The Cocooned gem also takes the trigger's own `querySelector`, and properties such as `parentElement`.
  const member = Reflect.get(trigger, traversal)
  const found = traversal === 'querySelector' ? member.call(trigger, selector) : member
  return found instanceof HTMLElement ? found : undefined
}
