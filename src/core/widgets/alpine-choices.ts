import { FIELD } from '../dom/fields.js'
import { closest, withinAll } from '../dom/nodes.js'
import { afterObservers } from './after-observers.js'
import { partOf, SOURCES, type State, stateAround, wordsIn } from './alpine-state.js'

// Buttons that Alpine renders, such as stars, may choose a bound value. Only the state holds that, and an undo starts it anew.

const HANDLER = /^(@|x-on:)/
const SHOWS = /^(x-model|(x-bind)?:value$)/
/** What runs without the person doing anything in the row. */
const DERIVES = /^x-(effect|init)$|\.(window|document)\b/
/** A key of `x-data` that starts from a variable or a call. */
const COMPUTED = /[\w$]+(?=\s*:\s*(?!null|true|false)[a-z_$(])/gi

/** For each field with a bound value, the state that it had when its row last moved or left. */
const choices = new WeakMap<Element, { state: State; chosen: State }>()

/** Makes a change that may restart a row, and gives the new state what was chosen in the old. */
export function keepChoices(parts: HTMLElement[], change: () => void): void {
  const bound = withinAll(parts, FIELD).filter((it) => it.hasAttribute(':value') || it.hasAttribute('x-bind:value'))
  bound.forEach(noteChoice)
  change()
  if (bound.length > 0) afterObservers(() => bound.forEach(chooseAgain))
}

function noteChoice(field: HTMLElement): void {
  const state = field.isConnected && stateAround(field)
  if (state)
    choices.set(field, { state, chosen: partOf(state, chosenKeys(closest(field, '[x-data]') as HTMLElement, state)) })
}

function chooseAgain(field: HTMLElement): void {
  const [before, state] = [choices.get(field), field.isConnected && stateAround(field)]
  if (before && state && state !== before.state) Object.assign(state, before.chosen)
}

/** The keys that a field shows and a rendered button names. What the page derives too may have changed while the row was away. */
function chosenKeys(root: HTMLElement, state: State): string[] {
  const rendered = withinAll<HTMLTemplateElement>([root], SOURCES).map(({ content }) => content)
  const written = withMethods(wordsAt(rendered, HANDLER), state)
  const derived = withMethods(['init', ...wordsAt([root], DERIVES)], state)
  const computed: string[] = root.getAttribute('x-data')?.match(COMPUTED) ?? []
  return wordsAt([root], SHOWS).filter((key) => written.has(key) && !derived.has(key) && !computed.includes(key))
}

/** The words in the attributes of some names. */
function wordsAt(scopes: ParentNode[], names: RegExp): string[] {
  return withinAll(scopes, '*')
    .flatMap((it) => [...it.attributes])
    .flatMap(({ name, value }) => (names.test(name) ? wordsIn(value) : []))
}

/** Adds the words of the methods that these name, and so on. */
function withMethods(words: string[], state: State): Set<string> {
  const found = new Set(words)
  for (const word of found) {
    const method = Object.getOwnPropertyDescriptor(state, word)?.value
    if (typeof method === 'function') for (const it of wordsIn(`${method}`)) found.add(it)
  }
  return found
}
