import type { Field } from '../dom/fields.js'
import { holds } from '../dom/nodes.js'
import { chosenIn, isSelect } from './field-value.js'
import type { Widget } from './widget.js'

type Modelled = Field & { _x_model: { get(): unknown; set(value: unknown): void } }

/** When Alpine starts on a row, its `x-data` overwrites each `x-model` field. */
export const alpine: Widget = {
  holds: (field: Modelled) => field._x_model,

  write(field: Modelled) {
    const model = field._x_model
    if (field.type !== 'radio' || field.checked) model.set(stateFor(field, model.get()))
  },

  // A restart would drop the fields that Alpine has rendered. Any other row ends and starts, as its page may expect.
  shield(parts, change) {
    const { Alpine } = window as { Alpine?: { mutateDom?(change: () => void): void } }
    if (Alpine?.mutateDom && parts.some((part) => holds(part, '[x-if],[x-for]'))) Alpine.mutateDom(change)
    else change()
  },
}

/** What `x-model` would make of a field's value. */
function stateFor(field: Field, state: unknown): unknown {
  const modifiers = `${field.getAttributeNames()}`
  const cast = ({ value }: { value: string }): unknown => {
    if (modifiers.includes('.boolean')) return /^(1|true|on|yes)$/.test(value)
    return modifiers.includes('.number') && value && !Number.isNaN(Number(value)) ? Number(value) : value
  }
  if (field.type !== 'checkbox') return isSelect(field) && field.multiple ? chosenIn(field).map(cast) : cast(field)
  if (!Array.isArray(state)) return field.checked
  return state.filter((it) => `${it}` !== field.value).concat(field.checked ? cast(field) : [])
}
