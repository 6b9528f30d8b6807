import { isLocked } from '../dom/fields.js'
import { actionOf, containerOf, keepFromSubmitting } from '../dom/markup.js'
import { forget, mayHold } from '../dom/memo.js'
import { contains, withinAll } from '../dom/nodes.js'
import { exits } from '../feedback/animation.js'
import { fillIn, type Messages, messageFor } from '../feedback/messages.js'
import { detach } from '../removal/detaching.js'
import { freeze, hide, show, switchOff, wasHidden } from '../removal/switching-off.js'
import { LABEL, type NameFor, nameTriggers, renumberTriggers } from '../rows/label.js'
import { type Row, templatesOf } from '../rows/row.js'
import { triggersOf } from '../templates/list-triggers.js'
import { showCounters } from './counters.js'
import { type History, latestRemoval } from './history.js'
import type { Settings } from './options.js'
import { tuckInFields } from './order.js'
import { type ListSnapshot, type RowState, updateSnapshot } from './snapshot.js'

/** Makes the rows, their triggers and the counters show the state of the list. */
export function renderList(container: HTMLElement, snapshot: ListSnapshot): void {
  const { rows, live, shown, dirty } = snapshot
  snapshot.shown = [...live]

  // Most rows look the same after a click. Only Up in the first row and Down in the last depend on the others.
  for (const end of [0, -1]) {
    if (shown?.at(end) !== live.at(end)) for (const row of [shown?.at(end), live.at(end)]) if (row) dirty.add(row)
  }
  const isAlike =
    shown && [isFull, isAtMin].every((test) => test(shown, snapshot.options) === test(live, snapshot.options))
  for (const row of isAlike ? dirty : rows) renderRow(row, snapshot)
  dirty.clear()

  showCounters(container, live)
  if (mayHold(container, LABEL)) showLabels(snapshot)
}

/** Says whether Add and Undo can act. */
export function showListTriggers(container: HTMLElement, snapshot: ListSnapshot, history: History): void {
  const hasRoom = !isFull(snapshot.live, snapshot.options)
  for (const trigger of triggersOf(container, 'add')) showTrigger(trigger, hasRoom)
  for (const trigger of triggersOf(container, 'undo'))
    showTrigger(trigger, hasRoom && !!latestRemoval(snapshot, history))
}

function renderRow(row: Row, snapshot: ListSnapshot): void {
  const state = snapshot.rowStates.get(row)
  if (!state) return
  showTriggers(row, state.isRemoved, snapshot)
  if (!state.isPlain) tuckInFields(row)
  if (!state.isRemoved) return
  switchOff(row, snapshot.convention.destroyField(row))
  if (!exits.has(row.item)) conceal(row, snapshot)
}

function showLabels({ rows, rowStates, options }: ListSnapshot): void {
  const { messages } = options
  const isAlwaysNumbered = messageFor('button', messages, true).includes('{position')
  let count = 0
  for (const row of rows) {
    const rowState = rowStates.get(row) as RowState
    // A removed row has the number that it would come back to.
    const number = rowState.isRemoved ? count + 1 : ++count
    if (rowState.number === number) continue
    if (rowState.number) renumberTriggers(row, nameFor(row, number, messages), isAlwaysNumbered)
    else nameTriggers(row, nameFor(row, number, messages))
    rowState.number = number
  }
}

/** While a row's name is blank, its number stands in for it. */
export function nameFor({ item }: Row, position: number, messages: Messages): NameFor {
  return (action, label) => fillIn(messageFor('button', messages, !!label), { action, label, position }, item)
}

function showTriggers(row: Row, isRemoved: boolean, { live, options }: ListSnapshot): void {
  const isLive = !isRemoved
  const can: Record<string, boolean> = {
    remove: isLive && !isAtMin(live, options),
    up: isLive && row !== live[0],
    down: isLive && row !== live.at(-1),
    duplicate: isLive && !isFull(live, options),
    drag: isLive,
    restore: isRemoved && !isFull(live, options),
  }
  for (const trigger of row.triggers) {
    const canAct = can[actionOf(trigger)]
    if (canAct !== undefined) showTrigger(trigger, canAct)
  }
}

function showTrigger(trigger: HTMLElement, canAct: boolean): void {
  keepFromSubmitting(trigger)
  if (canAct && !isLocked(trigger)) trigger.removeAttribute('aria-disabled')
  else if (trigger.getAttribute('aria-disabled') !== 'true') trigger.setAttribute('aria-disabled', 'true')
}

/** Takes a removed row out of sight, or out of reach, as the convention has it. */
export function conceal(row: Row, snapshot: ListSnapshot): void {
  const { convention } = snapshot
  const view = convention.viewOf(row)
  // A frame would load afresh on its return, and leave an editor in it dead. So its row stays on the page, hidden.
  const canLeave = view === 'detached' && withinAll(row.parts, 'iframe').length === 0
  if (view === 'frozen') {
    // The row may have been hidden before `keepRemoved` was set.
    row.parts.filter(wasHidden).forEach(show)
    freeze(row.parts, row.trigger('restore') ?? convention.destroyField(row))
  } else if (canLeave) {
    const container = containerOf(row.item) as HTMLElement
    // With an Add button in each row, the memo's template may have been read through this row's.
    const hasAdder = templatesOf(container).some(({ trigger }) => contains(row.item, trigger))
    detach(row)
    updateSnapshot(snapshot, row)
    if (hasAdder) forget(container)
  } else if (view !== 'shown') {
    row.parts.forEach(hide)
  }
}

function isFull(live: Row[], { limit }: Settings): boolean {
  return live.length >= limit
}

function isAtMin(live: Row[], { min }: Settings): boolean {
  return live.length <= min
}
