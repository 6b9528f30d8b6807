import { FIELD, type Field } from '../dom/fields.js'
import { closest, withinAll } from '../dom/nodes.js'
import { afterObservers } from './after-observers.js'
import { chosenIn, isSelect } from './field-value.js'
import type { Widget } from './widget.js'

type Modelled = Field & { _x_model: { get(): unknown; set(value: unknown): void } }

type Component = HTMLElement & { _x_dataStack?: Record<string, unknown>[] }

const SOURCES = 'template[x-if],template[x-for]'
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
    const kept = keysOfFields(element, state).map((key) => [key, state[key]])
    afterObservers(() => Object.assign(state, Object.fromEntries(kept)))
  },

  // A restart would drop what only Alpine's state holds. Any other row ends and starts, as its page may expect.
  shield(parts, change) {
    const { Alpine } = window as { Alpine?: { mutateDom?(change: () => void): void } }
    if (Alpine?.mutateDom && dependsOnState(parts)) Alpine.mutateDom(change)
    else change()
  },
}

function stateAround(element: HTMLElement): Record<string, unknown> | undefined {
  return (closest(element, '[x-data]') as Component | undefined)?._x_dataStack?.[0]
}

/** Whether a row renders fields, or the buttons that choose a bound value. For those alone, no `destroy` is passed over. */
function dependsOnState(parts: HTMLElement[]): boolean {
  const sources = withinAll<HTMLTemplateElement>(parts, SOURCES)
  const isBound = (field: HTMLElement): boolean => field.hasAttribute(':value') || field.hasAttribute('x-bind:value')
  if (sources.some(rendersFields)) return true
  const cleansUp = withinAll(parts, '[x-data]').some((it) => typeof stateAround(it)?.destroy === 'function')
  return !cleansUp && sources.some(rendersButtons) && withinAll(parts, FIELD).some(isBound)
}

function rendersButtons({ content }: HTMLTemplateElement): boolean {
  return withinAll([content], '*').some((it) => it.getAttributeNames().some((name) => /^(@|x-on:)/.test(name)))
}

function rendersFields({ content }: HTMLTemplateElement): boolean {
  return !!content.querySelector('input,select,textarea,template,[name]')
}

/** The state that `x-model` writes, and the switches and lists that `x-if` and `x-for` read. */
function keysOfFields(element: HTMLElement, state: Record<string, unknown>): string[] {
  const keys = withinAll([closest(element, '[x-data]') ?? element], '*')
    .flatMap((it) => [...it.attributes])
    .flatMap(({ name, value }) => {
      const words = value.match(/[\w$]+/g) ?? []
      if (name.startsWith('x-model')) return words.slice(0, 1)
      return /^x-(if|for)$/.test(name) ? words.filter((it) => /boolean|object/.test(typeof state[it])) : []
    })
  return keys.filter((key) => Object.getOwnPropertyDescriptor(state, key)?.writable)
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
