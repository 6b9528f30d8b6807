import { containerOf, ROW_TRIGGER } from '../dom/markup.js'
import { forget, memoOf, noteHeld } from '../dom/memo.js'
import { safe } from '../dom/nodes.js'
import { flushChanges } from '../dom/watcher.js'
import { type Cause, dispatch } from '../feedback/events.js'
import { focusFirst } from '../feedback/focus.js'
import type { Messages } from '../feedback/messages.js'
import { hooks } from '../hooks/hooks.js'
import { announceKey } from '../list/announcements.js'
import { COUNTER } from '../list/counters.js'
import type { Details } from '../list/details.js'
import type { List } from '../list/list.js'
import type { Settings } from '../list/options.js'
import { updateSnapshot } from '../list/snapshot.js'
import { type ListState, noticeChanges, render, snapshotOf } from '../list/state.js'
import { LABEL, labelOf } from '../rows/label.js'
import { rowOf } from '../rows/row.js'

// What every action does besides its own change: send events, render the list, announce, and move the focus.

export interface Action {
  state: ListState
  cause: Cause
}

/** Returns false when a listener cancelled the event. */
export function emit({ state, cause }: Action, target: Element, type: keyof Details, node?: HTMLElement): boolean {
  const isAllowed = dispatch(target, type, { ...cause, node, cocooned: state.list })
  if (type.startsWith('before')) noticeChanges(state)
  return isAllowed
}

/** Brings the list's memo up to date for a row that has changed, and starts any lists inside it. */
export function record(state: ListState, item: HTMLElement, parts?: HTMLElement[]): void {
  const { container } = state
  // This handles the new markup for all lists except this one.
  flushChanges(container)
  const row = rowOf(item)
  // More than this row has changed if it is a has_one that displaces a removed one, or a script has put it in another list.
  if (row.path?.isSingle || containerOf(item) !== container) forget(container)

  if (memoOf(container).has(state)) updateSnapshot(snapshotOf(state), row)
  for (const part of parts ?? row.parts) {
    for (const selector of [COUNTER, LABEL]) noteHeld(container, selector, part)
    if (part !== item) noteHeld(container, ROW_TRIGGER, part)
  }
}

/** Records a change to a row, and renders the list. */
export function commit({ state, cause }: Action, item: HTMLElement): void {
  record(state, item)
  render(state, cause)
  // The view is up to date now, so `refresh` is called only if a subclass has overridden it.
  if (state.list.refresh !== state.ownRefresh) state.list.refresh(cause)
}

/** Sends `cocooned:change`, which says that the form's data is final. */
export function finish({ state, cause }: Action, action: string, nodes: HTMLElement[]): void {
  sendChange(state.list, action, nodes, cause, snapshotOf(state).options)
  hooks.afterAction?.(action, cause.originalEvent)
}

/** Tells listeners and screen readers that the list is at its limit or its minimum. */
export function refuse(action: Action, bound: 'limit' | 'min', node?: HTMLElement): false {
  const { container } = action.state
  const { options } = snapshotOf(action.state)
  emit(action, container, `${bound}-reached`, node)
  announceKey(container, bound, options.messages, {
    position: 0,
    count: options[bound],
    label: node && labelOf(rowOf(node)),
  })
  return false
}

/** Tells screen readers what has happened to a row. A removed one needs the `index` that it had. */
export function announceRow(state: ListState, message: keyof Messages, item: HTMLElement, index?: number): void {
  const { live, options } = snapshotOf(state)
  const position = (index ?? live.findIndex((row) => row.item === item)) + 1
  if (position)
    announceKey(state.container, message, options.messages, {
      position,
      count: live.length,
      label: labelOf(rowOf(item)),
    })
}

/** Focuses the first candidate that takes it. A call from code takes no focus. */
export function moveFocus(
  { state, cause }: Action,
  candidates: () => (HTMLElement | undefined)[],
  options?: FocusOptions,
): void {
  if (cause.originalEvent && snapshotOf(state).options.focus) focusFirst(candidates(), options)
}

/** For plugins: sends the `change` that ends an action of their own. No script of the page's goes on after that. */
export function finishAction(
  list: List,
  action: string,
  nodes: HTMLElement[],
  cause: Cause,
  options = list.options,
): void {
  sendChange(list, action, nodes, cause, options)
  hooks.afterGesture?.(cause.originalEvent)
}

function sendChange(list: List, action: string, nodes: HTMLElement[], cause: Cause, options: Settings): void {
  dispatch(list.container, 'change', { ...cause, action, nodes, node: nodes[0], cocooned: list })
  if (options.emitChange) safe(list.container).dispatchEvent(new Event('change', { bubbles: true }))
}
