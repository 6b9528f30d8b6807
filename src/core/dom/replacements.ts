import { matches } from './nodes.js'

/** One more attribute in which a placeholder is rewritten, where it stands between the delimiters. */
export interface Replacement {
  tag?: string
  attribute: string
  delimiters: string[]
}

export const replacements: Replacement[] = []

/** Whether `Cocooned.registerReplacement` has asked for the placeholder in this attribute. */
export function isRegistered(name: string, value: string, element: Element, placeholder = ''): boolean {
  return replacements.some(
    ({ tag = '*', attribute, delimiters: [start, end = start] }) =>
      attribute === name && matches(element, tag) && value.includes(`${start}${placeholder}${end}`),
  )
}
