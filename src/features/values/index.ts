import { FIELD, type Field } from '../../core/dom/fields.js'
import { within, withinAll } from '../../core/dom/nodes.js'
import type { Feature } from '../../core/hooks/hooks.js'
import type { Values } from '../../core/list/list.js'
import { rowOf } from '../../core/rows/row.js'
import { applyCustomValues } from './given/custom-values.js'
import { emitInputLater, emitPendingInput } from './given/emit-input.js'
import { fillRow } from './given/fill-row.js'
import { isGiven } from './given/given-fields.js'
import { applyResetValues } from './given/step-base.js'
import { afterAction, finishGesture, keepValues } from './kept-values.js'
import { recordInput } from './user-input.js'
import { showGivenDate } from './widgets/flatpickr.js'
import { noteLeft, shielded, widgets } from './widgets/known-widgets.js'

/** Fills new rows, and keeps every row's values and widgets through a move, an undo and a copy. */
export const values: Feature = {
  listeners: { input: recordInput, change: recordInput, submit: emitPendingInput, reset: applyResetValues },

  fill: (item, values) => fillRow(rowOf(item), values as Values),

  aroundInsert(parts, insert, isFilled) {
    const fields = isFilled ? withinAll<Field>(parts, FIELD) : []
    const item = keepValues(fields.filter(isGiven), insert)
    applyCustomValues(fields)
    for (const part of parts) if (part.isConnected) for (const widget of widgets) widget.added?.(part)
    return item
  },

  afterFill(parts, emitsInput) {
    const controls = withinAll<Field>(parts, `input,select,textarea,${FIELD}`)
    controls.forEach(showGivenDate)
    if (emitsInput) emitInputLater(controls)
  },

  aroundMove: (parts, move, passed = []) =>
    keepValues(withinAll(parts, FIELD), () => shielded(parts, move), withinAll(passed, FIELD)),

  afterLeave: noteLeft,

  onSwitchOff(element, impose) {
    for (const widget of widgets) widget.removed?.(element, impose)
  },

  onRenumber(element, attribute) {
    for (const widget of widgets) widget.renumbered?.(element, attribute)
    const restarts = element.isConnected && widgets.some((widget) => widget.restartsFor?.(attribute))
    if (restarts) keepValues(within(element, FIELD), () => {})
  },

  afterAction,
  afterGesture: finishGesture,
  addWidgets: (given) => widgets.push(...given),
}
