import { isLocked } from '../dom/fields.js'
import { actionOf, CONTAINER, containerAt, containerOf, implyNestedContainer, REMOVED } from '../dom/markup.js'
import { logErrors, mistake } from '../dom/mistake.js'
import { all, closest, contains, isBefore, rootOf, safe } from '../dom/nodes.js'
import { flushChanges } from '../dom/watcher.js'
import type { Cause } from '../feedback/events.js'
import { hooks } from '../hooks/hooks.js'
import { mayRemoveFlagged } from '../legacy/removing.js'
import { questionOf, whenConfirmed } from '../list/confirmation.js'
import { listOf, shared } from '../list/instances.js'
import { type Plugin, plugins } from '../list/plugins.js'
import { rowAround, rowOf } from '../rows/row.js'
import { readInsertion } from '../templates/insertion.js'
import { registeredContainer, registerTrigger } from '../templates/list-triggers.js'
import { parentFor } from '../templates/place.js'

type Activation = Cause & { link: HTMLElement }

const ROW_ACTIONS: NonNullable<Plugin['actions']> = {
  remove: (list, item, cause) => list.remove(item, cause),
  restore: (list, item, cause) => list.restore(item, cause),
  up: (list, item, cause) => list.move(item, list.items.indexOf(item) - 1, cause),
  down: (list, item, cause) => list.move(item, list.items.indexOf(item) + 1, cause),
}

/**
 * Does what a trigger stands for, once for each event. Without an event it counts as a call from code.
 * A mistake is logged, and not thrown.
 */
export function activate(link: HTMLElement, event?: Event, action = actionOf(link)): void {
  if (event) {
    if (shared().handled.has(event)) return
    shared().handled.add(event)
    event.preventDefault()
  }
  if (hooks.ignoresClick?.(event, link)) return

  logErrors(() => {
    flushChanges()
    if (isInactive(link, action)) return
    const cause = { link, originalEvent: event }
    if (action === 'add') confirmAndAct(cause, action, () => add(cause))
    else if (action === 'undo') confirmAndAct(cause, action, () => listOf(closest(link, CONTAINER))?.undo(cause))
    else actOnRow(cause, action)
  })
}

/** A trigger does nothing off the page or in a disabled fieldset. In a removed row, only Restore works. */
function isInactive(link: HTMLElement, action: string): boolean {
  const removed = closest(link, REMOVED)
  const isForRemoved = action === 'restore' || (action === 'remove' && mayRemoveFlagged(link, removed))
  return !safe(link).isConnected || isLocked(link) || (!!removed && !isForRemoved)
}

/** Checks the trigger again after the answer: while a dialog is open, its row may be removed or replaced. */
function confirmAndAct(
  { link, originalEvent }: Activation,
  action: string,
  act: () => void,
  list = listOf(registeredContainer(link) ?? closest(link, CONTAINER)),
): void {
  whenConfirmed(link, list, () => {
    if (isInactive(link, action)) return
    act()
    hooks.afterGesture?.(originalEvent)
  })
}

function add(cause: Activation): void {
  const { link } = cause
  const insertion = readInsertion(link)
  const parent = parentFor(insertion)
  const container = containerAt(parent) ?? implyNestedContainer(parent)
  if (!container) throw mistake(link, `inserts outside any container. ${adviceOnContainer(link)}`)
  // A click handler may only just have set the link's insertion node, so the link may belong to another list than it did.
  flushChanges()
  const former = registeredContainer(link)
  if (former !== container) {
    registerTrigger(link, container)
    for (const it of [former, container]) listOf(it)?.refresh()
  }
  listOf(container)?.add(cause, insertion)
}

/** The usual mistake is a container on the `<tbody>` or `<ul>`, with the Add button outside it. */
function adviceOnContainer(link: HTMLElement): string {
  const inner = all(closest(link, 'table,form') ?? rootOf(link), `:is(table,tbody,ul,ol):is(${CONTAINER})`)
  const near = inner.findLast((it) => isBefore(it, link)) ?? inner[0]
  if (!near || contains(near, link)) return 'Put data-cocooned-container around it and its rows'
  return `Move the container's attributes from the <${near.localName}> to an element around both that and this trigger`
}

function actOnRow(cause: Activation, action: string): void {
  const { link } = cause
  hooks.beforeRowAction?.(link, action)
  const row = rowAround(link)
  if (!row) throw mistake(link, 'is in no item. Put data-cocooned-item on its row')
  const { item } = row
  const container = containerOf(item)
  if (!container) throw mistake(item, 'is outside any container. Put data-cocooned-container around its rows')
  const list = listOf(container)
  if (!list) return

  const own = ROW_ACTIONS[action]
  const handlers = own ? [own] : plugins.flatMap((plugin) => plugin.actions?.[action] ?? [])
  if (handlers.length === 0) {
    hooks.onUnknownAction?.(link, action)
    return
  }
  // While a dialog is open, a morph may reuse the item for another record. The answer was not about that one.
  const question = questionOf(link)
  const recordKey = (): string | undefined =>
    question && `${list.convention.keysOf(rowOf(item)).map((key) => key.value)}`
  const askedAbout = recordKey()
  const act = (): void => {
    if (askedAbout === recordKey()) for (const handler of handlers) handler(list, item, cause)
  }
  confirmAndAct(cause, action, act, list)
}
