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

/** The containers to start or refresh. A look-up that finds none adds `undefined`, which the reader skips. */
export type ChangedContainers = Set<HTMLElement | undefined>

export function containersChangedBy(changes: Change[]): ChangedContainers {
  const changed: ChangedContainers = new Set()
  // The markup that the core or a dialect reads.
  const relevant = [BOUNDARY, TRIGGER, COUNTER, ...dialects.flatMap((dialect) => dialect.selector ?? [])].join()
  let previous: Node | undefined
  for (const { target, attributeName, addedNodes } of changes) {
    if (attributeName === 'lang' && !isNewLanguage(target as HTMLElement)) continue
    if (target !== previous) addContainersAround(target as HTMLElement, changed)
    previous = target

    const arrivals = attributeName ? [target] : addedNodes
    // Most of a page's changes concern no list, and this loop is all that they cost.
    for (let i = 0; i < arrivals.length; i++) {
      const node = arrivals[i] as Element
      if (holds(node, relevant)) scan(node, changed)
    }
  }
  return changed
}

const languages = new WeakMap<Element, string>()

/** A page's `refresh` hook may set `lang` to the value that it has. If that counted as a change, the refreshes would never end. */
function isNewLanguage(element: HTMLElement): boolean {
  const { lang } = safe(element)
  return languages.get(element) !== lang && !!languages.set(element, lang)
}

/** Adds the containers that a change inside `element` concerns. */
function addContainersAround(element: HTMLElement, changed: ChangedContainers): void {
  // A morph may have stripped the attribute that made it a container.
  if (shared().lists.has(element)) changed.add(element)
  const boundary = closest(element, BOUNDARY)
  if (!boundary) return

  // A change to a nested list also concerns the outer one, if its row is removed there or is the nested container itself.
  for (const item of [closest(boundary, REMOVED) ?? removedBeside(boundary), boundary]) {
    if (matches(item, ITEM)) changed.add(closest(parentOf(item), CONTAINER))
  }
  changed.add(closest(boundary, CONTAINER))
}

/** For a list in the second `<tr>` of a removed row, that row's item. Only a hidden or inert element is worth the search. */
function removedBeside(boundary: HTMLElement): HTMLElement | undefined {
  const isOff = closest(boundary, '[data-cocooned-display],[data-cocooned-imposed~=inert]')
  return isOff && closest(itemAround(closest(boundary, CONTAINER)), REMOVED)
}

/** Reads markup that has arrived or was morphed, and adds the containers that it concerns. */
export function scan(scope: ParentNode, changed: ChangedContainers): void {
  translate(scope)
  for (const boundary of within(scope, BOUNDARY)) changed.add(scanBoundary(boundary))
  for (const trigger of within(scope, LIST_TRIGGER)) changed.add(registerTrigger(trigger))
  for (const counter of within(scope, COUNTER)) changed.add(containerOfCounter(counter))
  listenToGemTriggers(scope)
}

/** For a container or an item, returns the container that has to be read afresh. */
function scanBoundary(element: HTMLElement): HTMLElement | undefined {
  // The page's own undo may have put back an item that we took off the page.
  const returned = detachedRow(element)
  if (returned && element.isConnected) reattachParts(returned)
  return matches(element, CONTAINER) ? element : implyNestedContainer(parentOf(element))
}
