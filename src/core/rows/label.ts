import type { Field } from '../dom/fields.js'
import { dataOf, matches, rootOf } from '../dom/nodes.js'
import type { Row } from './row.js'

export const LABEL = '[data-cocooned-label]'

/** The value, chosen option or text of a row's label. Undefined if the row has none. */
export function labelOf(row: Row): string | undefined {
  const [label] = row.own<HTMLSelectElement>(LABEL)
  if (!label) return
  const chosen = label.options && [...label.options].filter((option) => option.selected && option.value)
  return tidy(chosen?.map((option) => option.text).join(', ') ?? textOf(label))
}

/** Gives each trigger in a row its own words and then the row's name, or its number while that is blank. */
export function nameTriggers(row: Row, number: number): void {
  const label = labelOf(row)
  if (label === undefined) return
  for (const trigger of row.triggers) {
    // The words that the author gave it are kept in the DOM, so that a cloned page has them too.
    dataOf(trigger).cocoonedWords ??= statedWordsOf(trigger)
    trigger.removeAttribute('aria-labelledby')
    const words = dataOf(trigger).cocoonedWords || tidy(textOf(trigger)) || trigger.title
    trigger.setAttribute('aria-label', tidy(`${words} ${label || number}`))
  }
}

function statedWordsOf(trigger: HTMLElement): string {
  const ids = trigger.getAttribute('aria-labelledby')?.split(' ')
  const texts = ids?.map((id) => rootOf(trigger).getElementById?.(id)?.textContent)
  return texts?.join(' ') ?? trigger.getAttribute('aria-label') ?? ''
}

/** What a screen reader would read of a node. */
function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : ''
  if (matches(node, '[aria-hidden=true]')) return ''
  const stated = matches(node, '[data-cocooned-words]') ? null : node.getAttribute('aria-label')
  const own = matches(node, 'input,textarea') ? (node as Field).value : node.getAttribute('alt')
  return own ?? stated ?? [...node.childNodes].map(textOf).join('')
}

function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
