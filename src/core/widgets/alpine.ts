import { FIELD, type Field } from '../dom/fields.js'
import { closest, withinAll } from '../dom/nodes.js'
import { afterObservers } from './after-observers.js'
import { chosenIn, isSelect } from './field-value.js'
import type { Widget } from './widget.js'

type Modelled = Field & { _x_model: { get(): unknown; set(value: unknown): void } }

type State = Record<string, unknown>
type Component = HTMLElement & { _x_dataStack?: State[] }

const SOURCES = 'template[x-if],template[x-for]'
const HANDLER = /^(@|x-on:)(input|change)(\.|$)/
const RESTARTS = /^x-(data|init)$/

/** For each field with a bound value, the state that it had when its row last moved or left. */
const choices = new WeakMap<Element, { state: State; kept: State }>()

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
    if (Alpine?.mutateDom && sources.some(rendersFields)) return Alpine.mutateDom(change)
    const bound = sources.length > 0 ? withinAll(parts, FIELD).filter(isBound) : []
    bound.forEach(noteChoice)
    change()
    if (bound.length > 0) afterObservers(() => bound.forEach(chooseAgain))
  },
}

function stateAround(element: HTMLElement): State | undefined {
  return (closest(element, '[x-data]') as Component | undefined)?._x_dataStack?.[0]
}

function isBound(field: HTMLElement): boolean {
  return field.hasAttribute(':value') || field.hasAttribute('x-bind:value')
}

/** Rendered buttons, such as stars, may have chosen a bound value. Only the state holds that. What is derived from it starts anew. */
function noteChoice(field: HTMLElement): void {
  const state = field.isConnected ? stateAround(field) : undefined
  if (!state) return
  const root = closest(field, '[x-data]') as HTMLElement
  const rendered = withinAll<HTMLTemplateElement>([root], SOURCES).map(({ content }) => content)
  // A handler may leave the work to a method.
  const written = wordsAt(rendered, /^(@|x-on:)/).flatMap((word) => {
    const method = Object.getOwnPropertyDescriptor(state, word)?.value
    return typeof method === 'function' ? wordsIn(`${method}`) : word
  })
  const shown = wordsAt([root], /^(x-model|(x-bind)?:value$)/)
  choices.set(field, {
    state,
    kept: partOf(
      state,
      shown.filter((key) => written.includes(key)),
    ),
  })
}

function chooseAgain(field: HTMLElement): void {
  const [before, state] = [choices.get(field), field.isConnected && stateAround(field)]
  if (before && state && state !== before.state) Object.assign(state, before.kept)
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

function partOf(state: State, keys: string[]): State {
  const writable = keys.filter((key) => Object.getOwnPropertyDescriptor(state, key)?.writable)
  return Object.fromEntries(writable.map((key) => [key, state[key]]))
}

/** The words in the attributes of some names. */
function wordsAt(scopes: ParentNode[], names: RegExp): string[] {
  return withinAll(scopes, '*')
    .flatMap((it) => [...it.attributes])
    .flatMap(({ name, value }) => (names.test(name) ? wordsIn(value) : []))
}

function wordsIn(expression: string): string[] {
  return expression.match(/[\w$]+/g) ?? []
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
