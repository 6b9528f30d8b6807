import { FIELD } from '../../../core/dom/fields.js'
import { closest, withinAll } from '../../../core/dom/nodes.js'
import { afterObservers } from '../after-observers.js'
import { partOf, SOURCES, type State, stateAround, statesAround, wordsIn } from './alpine-state.js'

// Buttons that Alpine renders, such as stars, may choose a bound value. Only the state holds that, and an undo starts it anew.

const HANDLER = /^(@|x-on:)/
const SHOWS = /^(x-model|(x-bind)?:value$)/
/** What runs without the person doing anything in the row. */
const DERIVES = /^x-(effect|init)$|\.(window|document)\b/
/** A key of `x-data` that starts from a variable or a call. */
const COMPUTED = /[\w$]+(?=\s*:\s*(?!null|true|false)[a-z_$(])/gi
/** An `x-data` that is made from a variable, as `row(rate)` is. */
const MADE = /^\s*[\w$.]+\(\s*[a-z_$]/i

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
  const data = root.getAttribute('x-data') ?? ''
  if (MADE.test(data) || root.hasAttribute('x-bind')) return []
  const rendered = withinAll<HTMLTemplateElement>([root], SOURCES).map(({ content }) => content)
  const written = withMethods(wordsAt(rendered, HANDLER), root)
  const derived = withMethods(['init', ...wordsAt([root], DERIVES)], root)
  const computed: string[] = data.match(COMPUTED) ?? []
  // A flag such as `isPrimary` may have passed to another row.
  const isOwn = (key: string): boolean =>
    !derived.has(key) && !computed.includes(key) && typeof state[key] !== 'boolean'
  return wordsAt([root], SHOWS).filter((key) => written.has(key) && isOwn(key))
}

/** The words in the attributes of some names. */
function wordsAt(scopes: ParentNode[], names: RegExp): string[] {
  return withinAll(scopes, '*')
    .flatMap((it) => [...it.attributes])
    .flatMap(({ name, value }) => (names.test(name) ? wordsIn(value) : []))
}

/** Adds the words of the methods that these name, and so on. */
function withMethods(words: string[], root: HTMLElement): Set<string> {
  const found = new Set(words)
  for (const word of found) {
    const owner = statesAround(root).find((it) => word in it) ?? {}
    const method = Object.getOwnPropertyDescriptor(owner, word)?.value
    if (typeof method === 'function') for (const it of wordsIn(`${method}`)) found.add(it)
  }
  return found
}
