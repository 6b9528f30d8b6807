import { closest } from '../../../core/dom/nodes.js'

export type State = Record<string, unknown>

/** What Alpine renders elements from. */
export const SOURCES = 'template[x-if],template[x-for]'

/** Those of the components around an element, innermost first. */
export function statesAround(element: HTMLElement): State[] {
  return (closest(element, '[x-data]') as { _x_dataStack?: State[] } | undefined)?._x_dataStack ?? []
}

export function stateAround(element: HTMLElement): State | undefined {
  return statesAround(element)[0]
}

/** Those of some keys that can be written back, with their values. */
export function partOf(state: State, keys: string[]): State {
  const writable = keys.filter((key) => Object.getOwnPropertyDescriptor(state, key)?.writable)
  return Object.fromEntries(writable.map((key) => [key, state[key]]))
}

export function wordsIn(expression: string): string[] {
  return expression.match(/[\w$]+/g) ?? []
}
