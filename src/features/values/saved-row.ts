import type { Field } from '../../core/dom/fields.js'
import { hasValue, putValue, type Value, valuesIn } from './field-value.js'
import { givenFields, isGiven } from './given/given-fields.js'
import { showValue, tellSparing } from './notifying.js'
import { resetTestFor } from './resets.js'
import { hasUserValue } from './user-input.js'
import { isReformatted } from './widgets/flatpickr.js'
import { componentOf, holdersOf, instancesOn } from './widgets/known-widgets.js'

/** A row's values, from before a move, a removal, an undo or an insert until its widgets have started again. */
export interface SavedRow {
  /** Saves the values as they are now, in place of the earlier ones. */
  update(): void
  /** Puts back what known widgets have lost by a restart, and perhaps what resets.ts finds. Returns those fields. */
  putBack(includesResets?: boolean): Field[]
  /** Has the widgets show what was put back. Returns a function that does so again, for those that start late. */
  notifyWidgets(): () => void
}

/** `neighbours` are the fields of the row that this one moves past. */
export function saveRow(fields: Field[], neighbours: Field[]): SavedRow {
  let values = valuesIn(fields)
  const instances = new Map(fields.map((field) => [field, instancesOn(field)]))
  /** The component that has last heard of each field's value, such as the Alpine state behind its `@change`. */
  const components = new Map(fields.map((field) => [field, componentOf(field)]))
  const wasReset = resetTestFor(fields, neighbours)
  const lost = new Set<Field>()
  /** Whether a component has been sent events. It may answer a product with its list price, over the price that was put back. */
  let isDeriving = false

  function putBack(includesResets?: boolean): Field[] {
    return [...values].flatMap(([field, value]) => {
      if (hasValue(field, value) || isReformatted(field, value)) return []
      // A widget whose `holds` returns `true` has no instance to compare, so it may have restarted.
      const hasRestarted = instancesOn(field).some((it, i) => it !== instances.get(field)?.[i] || it === true)
      const isLost = hasRestarted || (includesResets && wasReset(field, value)) || (isDeriving && lost.has(field))
      return isLost && putValue(field, value) && lost.add(field) ? field : []
    })
  }

  function notify(field: Field, isChosen: boolean): void {
    const isLost = lost.has(field)
    const component = componentOf(field)
    // A component that has restarted has to hear of the chosen product again, to work out its price.
    const derives = !!component && (isLost || (component !== components.get(field) && isChosen))
    components.set(field, component)
    isDeriving ||= derives
    // An editor may start blank in a new row, though its text area was given a text.
    const isUnread = givenFields.delete(field) && holdersOf(field).some((widget) => widget.read)
    const isHeld = [instances.get(field), instancesOn(field)].flat().some(Boolean)
    if (derives || (isLost && !isHeld)) tellSparing(field, values)
    else if (isLost || isUnread) showValue(field)
  }

  return {
    putBack,

    update() {
      values = valuesIn([...values.keys()])
    },

    notifyWidgets() {
      const chosen = new Set([...values.keys()].filter(hasChosenValue))
      for (const field of values.keys()) notify(field, chosen.has(field))
      return () => {
        putBack().forEach(showValue)
        for (const field of chosen) if (componentOf(field) !== components.get(field)) notify(field, true)
      }
    },
  }
}

/** Whether the user chose a field's value, or its new row was given one that is not the template's. */
function hasChosenValue(field: Field): boolean {
  return isGiven(field) ? !hasValue(field, givenFields.get(field) as Value) : hasUserValue(field)
}
