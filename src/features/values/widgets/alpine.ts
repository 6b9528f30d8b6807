import type { Field } from '../../../core/dom/fields.js'
import { closest, withinAll } from '../../../core/dom/nodes.js'
import type { Widget } from '../../../core/hooks/widget.js'
import { afterObservers } from '../after-observers.js'
import { chosenIn, isSelect } from '../field-value.js'
import { keepChoices } from './alpine-choices.js'
import { pick, type State, stateAround, TEMPLATES, wordsInAttributes } from './alpine-state.js'

type ModelField = Field & { _x_model: { get(): unknown; set(value: unknown): void } }

const HANDLER = /^(@|x-on:)(input|change)(\.|$)/
const RESTARTS = /^x-(data|init)$/
/** The `line` of `line.size`. */
const FIRST_WORD = /[\w$]+/

/** When Alpine starts on a row, its `x-data` overwrites each `x-model` field. */
export const alpine: Widget = {
  holds: (field: ModelField) => field._x_model,

  write(field: ModelField) {
    const model = field._x_model
    if (field.type !== 'radio' || field.checked) model.set(stateFor(field, model.get()))
  },

  derivesFrom: (field) => field.getAttributeNames().some((name) => HANDLER.test(name)) && stateAround(field),

  restartsFor: (attribute) => RESTARTS.test(attribute),

  // Alpine restarts `x-data="{ name: 'lines[1][size]', size: 1 }"` when its index changes. The state gets the new name, and
  // keeps the size that was typed.
  renumbered(element, attribute) {
    const state = RESTARTS.test(attribute) ? stateAround(element) : undefined
    if (!state) return
    const kept = pick(state, keysOfFields(element, state))
    afterObservers(() => Object.assign(state, kept))
  },

  // A restart would drop the fields under `x-if` and `x-for`, so Alpine does not get to see that such a row moves or leaves.
  // Any other row restarts, since its page may count on `init()` and `destroy()`.
  shield(parts, change) {
    const { Alpine } = window as { Alpine?: { mutateDom?(change: () => void): void } }
    const templates = withinAll<HTMLTemplateElement>(parts, TEMPLATES)
    if (Alpine?.mutateDom && templates.some(rendersFields)) Alpine.mutateDom(change)
    else if (templates.length > 0) keepChoices(parts, change)
    else change()
  },
}

function rendersFields({ content }: HTMLTemplateElement): boolean {
  return !!content.querySelector('input,select,textarea,template,[name]')
}

/** The state that `x-model` writes, and the switches and lists that `x-if` and `x-for` read. */
function keysOfFields(element: HTMLElement, state: State): string[] {
  const scopes = [closest(element, '[x-data]') as HTMLElement]
  return [
    ...wordsInAttributes(scopes, /^x-model/, FIRST_WORD),
    ...wordsInAttributes(scopes, /^x-(if|for)$/).filter((it) => /boolean|object/.test(typeof state[it])),
  ]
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
