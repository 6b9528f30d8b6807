import { closest, withinAll } from '../../../core/dom/nodes.js'

export type State = Record<string, unknown>

/** What Alpine renders elements from. */
export const TEMPLATES = 'template[x-if],template[x-for]'

/** The states of the components around an element, innermost first. */
export function statesAround(element: HTMLElement): State[] {
  return (closest(element, '[x-data]') as { _x_dataStack?: State[] } | undefined)?._x_dataStack ?? []
}

export function stateAround(element: HTMLElement): State | undefined {
  return statesAround(element)[0]
}

/** Copies some keys of a state. It leaves out a getter such as `get total()`, which could not be written back. */
export function pick(state: State, keys: string[]): State {
  const writable = keys.filter((key) => Object.getOwnPropertyDescriptor(state, key)?.writable)
  return Object.fromEntries(writable.map((key) => [key, state[key]]))
}

/** The words in some elements' attributes, for the attributes whose names match. */
export function wordsInAttributes(scopes: ParentNode[], names: RegExp, pattern?: RegExp): string[] {
  return withinAll(scopes, '*')
    .flatMap((it) => [...it.attributes])
    .flatMap(({ name, value }) => (names.test(name) ? wordsIn(value, pattern) : []))
}

export function wordsIn(expression: string, pattern = /[\w$]+/g): string[] {
  return expression.match(pattern) ?? []
}
