import { BOUNDARY, CONTAINER, ITEM, implyNestedContainer, LIST_TRIGGER, REMOVED, TRIGGER } from '../dom/markup.js'
import { closest, holds, matches, parentOf, safe, within } from '../dom/nodes.js'
import type { Change } from '../dom/watcher.js'
import { listenToGemTriggers } from '../legacy/clicks.js'
import { COUNTER, containerOfCounter } from '../list/counters.js'
import { shared } from '../list/instances.js'
import { reattachParts } from '../removal/detaching.js'
import { detachedRow, itemAround } from '../rows/row.js'
import { dialects, translate } from '../templates/insertion.js'
import { registerTrigger } from '../templates/list-triggers.js'

/** Containers, among some blanks that are simpler to pass over than to leave out. */
export type Touched = Set<HTMLElement | undefined>

const OURS = `${BOUNDARY},${TRIGGER},${COUNTER}`
/** Matches whatever the core or a plugin has a use for. */
let known = OURS

export function learnSelectors(): void {
  known = [OURS, ...dialects.flatMap((dialect) => dialect.selector ?? [])].join()
}

/** The containers that these changes concern. */
export function touchedBy(changes: Change[]): Touched {
  const touched: Touched = new Set()
  let previous: Node | undefined
  for (const { target, attributeName, addedNodes } of changes) {
    if (attributeName === 'lang' && !isNewLanguage(target as HTMLElement)) continue
    if (target !== previous) touch(target as HTMLElement, touched)
    previous = target

    const arrivals = attributeName ? [target] : addedNodes
    // Most of a page's changes are none of ours, and this loop is all that they cost.
    for (let i = 0; i < arrivals.length; i++) {
      const node = arrivals[i] as Element
      if (holds(node, known)) scan(node, touched)
    }
  }
  return touched
}

const languages = new WeakMap<Element, string>()

/** A page may write the same `lang` at each refresh, which would never end. */
function isNewLanguage(element: HTMLElement): boolean {
  const { lang } = safe(element)
  return languages.get(element) !== lang && !!languages.set(element, lang)
}

/** Notes the lists that a change inside `element` concerns. */
function touch(element: HTMLElement, touched: Touched): void {
  if (shared().lists.has(element)) touched.add(element)
  const boundary = closest(element, BOUNDARY)
  if (!boundary) return

  for (const item of [closest(boundary, REMOVED) ?? removedBeside(boundary), boundary]) {
    if (matches(item, ITEM)) touched.add(closest(parentOf(item), CONTAINER))
  }
  touched.add(closest(boundary, CONTAINER))
}

/** The removed item whose row has this list in another part. Only what is switched off can be such a part. */
function removedBeside(boundary: HTMLElement): HTMLElement | undefined {
  const isOff = closest(boundary, '[data-cocooned-display],[data-cocooned-imposed~=inert]')
  return isOff && closest(itemAround(closest(boundary, CONTAINER)), REMOVED)
}

/** Takes in markup that has arrived or was morphed. */
export function scan(scope: ParentNode, touched: Touched): void {
  translate(scope)
  for (const boundary of within(scope, BOUNDARY)) touched.add(scanBoundary(boundary))
  for (const trigger of within(scope, LIST_TRIGGER)) touched.add(registerTrigger(trigger))
  for (const counter of within(scope, COUNTER)) touched.add(containerOfCounter(counter))
  listenToGemTriggers(scope)
}

/** Returns the container that has to be read afresh. */
function scanBoundary(element: HTMLElement): HTMLElement | undefined {
  const returned = detachedRow(element)
  if (returned && element.isConnected) reattachParts(returned)
  return matches(element, CONTAINER) ? element : implyNestedContainer(parentOf(element))
}
