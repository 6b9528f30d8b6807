import type { Field } from '../../../core/dom/fields.js'
import { closest, withinAll } from '../../../core/dom/nodes.js'
import type { Widget } from '../../../core/hooks/widget.js'
import { afterObservers } from '../after-observers.js'
import { chosenIn, isSelect } from '../field-value.js'
import { keepChoices } from './alpine-choices.js'
import { partOf, SOURCES, type State, stateAround, wordsIn } from './alpine-state.js'

type Modelled = Field & { _x_model: { get(): unknown; set(value: unknown): void } }

const HANDLER = /^(@|x-on:)(input|change)(\.|$)/
const RESTARTS = /^x-(data|init)$/

/** When Alpine starts on a row, its `x-data` overwrites each `x-model` field. */
export const alpine: Widget = {
  holds: (field: Modelled) => field._x_model,

  write(field: Modelled) {
    const model = field._x_model
    if (field.type !== 'radio' || field.checked) model.set(stateFor(field, model.get()))
  },

  derivesFrom: (field) => field.getAttributeNames().some((name) => HANDLER.test(name)) && stateAround(field),

  restartsFor: (attribute) => RESTARTS.test(attribute),

  // The restart gives the state its new index. What the fields show, or are rendered from, is put back before Alpine renders.
  renumbered(element, attribute) {
    const state = RESTARTS.test(attribute) ? stateAround(element) : undefined
    if (!state) return
    const kept = partOf(state, keysOfFields(element, state))
    afterObservers(() => Object.assign(state, kept))
  },

  // A restart would drop the fields that Alpine has rendered. Any other row ends and starts, as its page may expect.
  shield(parts, change) {
    const { Alpine } = window as { Alpine?: { mutateDom?(change: () => void): void } }
    const sources = withinAll<HTMLTemplateElement>(parts, SOURCES)
    if (Alpine?.mutateDom && sources.some(rendersFields)) Alpine.mutateDom(change)
    else if (sources.length > 0) keepChoices(parts, change)
    else change()
  },
}

function rendersFields({ content }: HTMLTemplateElement): boolean {
  return !!content.querySelector('input,select,textarea,template,[name]')
}

/** The state that `x-model` writes, and the switches and lists that `x-if` and `x-for` read. */
function keysOfFields(element: HTMLElement, state: State): string[] {
  return withinAll([closest(element, '[x-data]') ?? element], '*')
    .flatMap((it) => [...it.attributes])
    .flatMap(({ name, value }) => {
      if (name.startsWith('x-model')) return wordsIn(value).slice(0, 1)
      return /^x-(if|for)$/.test(name) ? wordsIn(value).filter((it) => /boolean|object/.test(typeof state[it])) : []
    })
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
