import { FIELD } from '../../../core/dom/fields.js'
import { closest, withinAll } from '../../../core/dom/nodes.js'
import { afterObservers } from '../after-observers.js'
import { pick, type State, stateAround, statesAround, TEMPLATES, wordsIn, wordsInAttributes } from './alpine-state.js'

// Stars from `x-for` may have `@click="rating = star"`, beside a hidden field with `:value="rating"`. Only Alpine's state
// holds that choice, and an undo starts the state anew.

const HANDLER = /^(@|x-on:)/
const VALUE_BINDING = /^(x-model|(x-bind)?:value$)/
/** What runs without the user doing anything in the row, such as `x-effect` or `@ranked.window`. */
const AUTOMATIC = /^x-(effect|init)$|\.(window|document)\b/
/** A key of `x-data` that starts from a variable or a call, as in `{ rate: window.rate }`. */
const COMPUTED_KEY = /[\w$]+(?=\s*:\s*(?!null|true|false)[a-z_$(])/gi
/** An `x-data` that is made from a variable, as `row(rate)` is. */
const CALL_WITH_VARIABLE = /^\s*[\w$.]+\(\s*[a-z_$]/i

/** For each field with a bound value, the state that it had when its row last moved or left. */
const choices = new WeakMap<Element, { state: State; chosen: State }>()

/** Makes a change that may restart a row, and gives the new state what was chosen in the old. */
export function keepChoices(parts: HTMLElement[], change: () => void): void {
  const bound = withinAll(parts, FIELD).filter((it) => it.hasAttribute(':value') || it.hasAttribute('x-bind:value'))
  bound.forEach(noteChoice)
  change()
  afterObservers(() => bound.forEach(chooseAgain))
}

function noteChoice(field: HTMLElement): void {
  const state = field.isConnected && stateAround(field)
  if (state)
    choices.set(field, { state, chosen: pick(state, chosenKeys(closest(field, '[x-data]') as HTMLElement, state)) })
}

function chooseAgain(field: HTMLElement): void {
  const before = choices.get(field)
  const state = field.isConnected && stateAround(field)
  if (before && state && state !== before.state) Object.assign(state, before.chosen)
}

/**
 * The keys that a field shows and a rendered button names. A key that the page also sets is left out: a tax rate from
 * `init()` may have changed while the row was removed.
 */
function chosenKeys(root: HTMLElement, state: State): string[] {
  const data = root.getAttribute('x-data') ?? ''
  if (CALL_WITH_VARIABLE.test(data) || root.hasAttribute('x-bind')) return []
  const rendered = withinAll<HTMLTemplateElement>([root], TEMPLATES).map(({ content }) => content)
  const written = withMethods(wordsInAttributes(rendered, HANDLER), root)
  const derived = withMethods(['init', ...wordsInAttributes([root], AUTOMATIC)], root)
  const computed = wordsIn(data, COMPUTED_KEY)
  // A flag such as `isPrimary` may have passed to another row.
  const isOwn = (key: string): boolean =>
    !derived.has(key) && !computed.includes(key) && typeof state[key] !== 'boolean'
  return wordsInAttributes([root], VALUE_BINDING).filter((key) => written.has(key) && isOwn(key))
}

/** For `@click="more()"`, adds the words in the method `more`, and in the methods that it calls. */
function withMethods(words: string[], root: HTMLElement): Set<string> {
  const found = new Set(words)
  for (const word of found) {
    const owner = statesAround(root).find((it) => word in it) ?? {}
    const method = Object.getOwnPropertyDescriptor(owner, word)?.value
    if (typeof method === 'function') for (const it of wordsIn(`${method}`)) found.add(it)
  }
  return found
}
