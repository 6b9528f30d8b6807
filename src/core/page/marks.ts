import { CONTAINER, containerOf, ITEM, TRIGGER } from '../dom/markup.js'
import { all, closest, dataOf, matches } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import type { List } from '../list/list.js'
import { triggersOf } from '../templates/list-triggers.js'
import { noteStart } from './ready.js'

// The attributes that a started container has.

/** Runs at each refresh, because a morph strips these attributes, and Turbo's cached copy of a page has an earlier list's uuid. */
export function markStarted(list: List, uuid: string): void {
  const data = dataOf(list.container)
  if (data.cocoonedUuid === uuid) return
  noteStart(list)
  unwatched(() => {
    data.cocoonedContainer ??= 'true'
    data.cocoonedUuid = uuid
  })
}

export function unmarkStarted(container: HTMLElement): void {
  unwatched(() => {
    delete dataOf(container).cocoonedUuid
    const inside = all(container, TRIGGER).filter((trigger) => closest(trigger, CONTAINER) === container)
    for (const trigger of [...inside, ...triggersOf(container, 'add')]) trigger.removeAttribute('aria-disabled')
  })
}

/** A dialect makes the parent of Cocoon's rows a container. When the page calls `create` on an element around that, its own takes over. */
export function dropImpliedContainers(container: HTMLElement, stop: (inner: HTMLElement) => void): void {
  if (dataOf(container).cocoonedContainer === 'implied') return
  for (const inner of all(container, '[data-cocooned-container=implied]')) {
    if (matches(inner, ITEM) || containerOf(inner) !== container) continue
    stop(inner)
    delete dataOf(inner).cocoonedContainer
  }
}
