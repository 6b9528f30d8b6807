import { all, TRIGGER, within } from './markup.js'

/** One more attribute in which a placeholder is rewritten, where it stands between the delimiters. */
export interface Replacement {
  tag?: string
  attribute: string
  delimiters: string[]
}

export interface Renaming {
  /** Field prefixes, such as `list[items_attributes][new_items]`. Their id forms are renamed with them. */
  from?: string
  to?: string
  /** The bare placeholder and its index, for references that do not spell the prefix out, like `#tab-new_items`. */
  placeholder?: string
  index?: string
}

export const replacements: Replacement[] = []

const REFERENCE = /^(name|id|for|form|list|headers|input|toolbar|popovertarget|commandfor|aria-.+|data-.+)$/
const LITERAL =
  /^(value|title|alt|(aria-|data-)?(label|placeholder|description)|data-(template|name|association|(turbo-)?confirm))$/
/** Anywhere but in the middle of a word or number. */
const EDGE = '(?<![a-z\\d](?=[a-z\\d]))'

export function placeholderOf({ dataset }: HTMLElement): string | undefined {
  return dataset.placeholder ?? (dataset.association && `new_${dataset.association}`)
}

export function escapeRegExp(text: string): string {
  return text.replace(/\W/g, '\\$&')
}

/** The id that Rails derives from a field prefix. */
function idOf(prefix: string): string {
  return prefix.replace(/]$/, '').replace(/]\[|[^-\w:.]/g, '_')
}

/**
 * Moves a fragment from one prefix to another, nested templates included.
 * `inner` holds the placeholders that belong to the nested template in hand.
 */
export function rename(scope: ParentNode, renaming: Renaming, inner: string[] = []): void {
  const { from = '', to = '', placeholder = '', index = '' } = renaming
  const prefix = new RegExp(`${EDGE}(${escapeRegExp(from)}|${escapeRegExp(idOf(from))})${EDGE}`)
  const bare = new RegExp(EDGE + escapeRegExp(placeholder) + EDGE)

  const rewrite = (word: string, isReference: boolean): string => {
    if (from && prefix.test(word)) return word.replace(prefix, (found) => (found === from ? to : idOf(to)))
    if (!placeholder || !isReference) return word
    const innerStart = Math.min(...inner.filter((it) => word.includes(it)).map((it) => word.lastIndexOf(it)))
    return word.replace(bare, (found, at) => (at < innerStart ? index : found))
  }

  for (const element of within(scope, '*')) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute
      const isRegistered = replacements.some(
        ({ tag = '*', attribute, delimiters: [start, end = start] }) =>
          attribute === name && element.matches(tag) && value.includes(start + placeholder + end),
      )
      if (!isRegistered && LITERAL.test(name)) continue

      const isReference = isRegistered || REFERENCE.test(name) || (name === 'href' && value[0] === '#')
      const renamed = value.replace(/[^\s"',&#/]+/g, (word) => rewrite(word, isReference))
      if (renamed !== value) attribute.value = renamed
    }
    if (element instanceof HTMLTemplateElement) {
      const placeholders = all(scope, TRIGGER).flatMap((trigger) => placeholderOf(trigger) ?? [])
      rename(element.content, renaming, [...inner, ...placeholders.filter((it) => it.includes(placeholder))])
    }
  }
}
