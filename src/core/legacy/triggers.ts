import { AUTHORS_CONTAINER, containerAt, LIST_TRIGGER, TRIGGER_CLASSES } from '../dom/markup.js'
import { all, matches } from '../dom/nodes.js'

// This folder has the ways in which the kernel treats the markup of Cocoon, Cocooned, nested_form and Stimulus Components
// otherwise than its own. Pages that were written for those libraries count on each. This file has how their add links are read.

const DIALECT = '[data-cocooned-dialect]'

/** Their links put a row where the original would, even a `<tr>` outside its table. A page may move it from there by itself. */
export function hasFixedPlace(trigger: HTMLElement): boolean {
  return matches(trigger, `${TRIGGER_CLASSES.add},${DIALECT}`)
}

/** Whether a link's insertion has `keepsRecord`, unless a dialect says otherwise. `inserting.ts` says what that means. */
export function keepsRecord(trigger: HTMLElement): boolean {
  return matches(trigger, TRIGGER_CLASSES.add)
}

/**
 * A link in a row that has its own list's template adds to that list, and makes no child. It does make one if the author
 * has given the row a container for children, or the template has the same link again.
 */
export function knowsNoTree(
  { trigger, spots }: { trigger?: HTMLElement; spots?: RegExp },
  parent: HTMLElement | undefined,
  content: DocumentFragment,
): boolean {
  const isLegacy = matches(trigger, TRIGGER_CLASSES.add) || (spots && matches(trigger, DIALECT))
  if (!trigger || !isLegacy || matches(containerAt(parent), AUTHORS_CONTAINER)) return false
  const isSameLink = (other: HTMLElement): boolean =>
    ['data-template', 'data-association'].some(
      (it) => other.hasAttribute(it) && other.getAttribute(it) === trigger.getAttribute(it),
    )
  return !all(content, LIST_TRIGGER).some(isSameLink)
}
