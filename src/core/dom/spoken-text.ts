import { type Field, isCheckable } from './fields.js'
import { labelElementOf } from './label-elements.js'
import { matches, rootOf } from './nodes.js'

// A small part of the browser's computation of accessible names, which scripts cannot call.

const UNSPOKEN = '[aria-hidden=true],[alt=""],style,script,defs,desc,metadata,[type=hidden]'

/** The words that an element's `aria-labelledby` or `aria-label` gives it. */
export function statedTextOf(element: Element): string {
  const ids = element.getAttribute('aria-labelledby')?.split(' ') ?? []
  const labels = ids.flatMap((id) => rootOf(element).getElementById?.(id) ?? [])
  const texts = labels.map((label) => label.getAttribute('aria-label') || contentOf(label, false))
  return tidy(texts.join(' ')) || tidy(element.getAttribute('aria-label') ?? '')
}

/** What a screen reader would read of an element's content. */
export function spokenTextOf(element: Element): string {
  return tidy(contentOf(element, true))
}

/** The words in an element that a style sheet hides, as on a narrow screen. */
export function hiddenTextOf(element: Element): string {
  const textIn = (parent: Node): string =>
    [...parent.childNodes]
      .map((node) => (node instanceof Text ? node.data : matches(node, UNSPOKEN) ? '' : textIn(node)))
      .join('')
  return tidy(textIn(element))
}

/** An element's text. `aria-labelledby` is followed one step only, because two elements may name each other. */
function contentOf(element: Element, followsReferences: boolean): string {
  if (matches(element, 'input,select,textarea')) return shownIn(element as Field)
  const assigned = (element as HTMLSlotElement).assignedNodes?.({ flatten: true })
  const nodes = assigned ?? [...(element.shadowRoot ?? element).childNodes]
  const content = nodes.map((node) => partOf(node, followsReferences)).join('')
  const text = element.getAttribute('alt') ?? styledText(element, '::before') + content + styledText(element, '::after')
  return text.trim() ? text : (element.getAttribute('title') ?? text)
}

function partOf(node: Node, followsReferences: boolean): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : ''
  if (node.localName === 'title') return node.textContent
  const { display, visibility } = getComputedStyle(node)
  // A button that is invisible until the row is hovered still has its words. Only a child that is hidden by itself has none.
  const isInvisible = visibility === 'hidden' && getComputedStyle(node.parentElement ?? node).visibility !== visibility
  if (display === 'none' || isInvisible || matches(node, UNSPOKEN)) return ''
  const stated = followsReferences && !matches(node, 'input,textarea,[data-cocooned-words]') && statedTextOf(node)
  const text = stated || contentOf(node, followsReferences)
  return stated || !/^(inline|contents|)$/.test(display) || matches(node, 'br,img,svg') ? ` ${text} ` : text
}

/** The words that a style sheet adds. An icon's glyph is none. */
function styledText(element: Element, pseudo: string): string {
  const [, text = ''] = /"([^"]*)"$/.exec(getComputedStyle(element, pseudo).content) ?? []
  return /\p{L}/u.test(text) ? text : ''
}

function shownIn(field: Field): string {
  const { type, checked, files, value, alt } = field
  const { options } = field as Element as HTMLSelectElement
  if (options) return [...options].flatMap((option) => (option.selected && option.value ? option.text : [])).join(', ')
  if (isCheckable(field))
    return checked ? (labelElementOf(field)?.textContent ?? field.getAttribute('aria-label') ?? value) : ''
  if (files) return [...files].map((file) => file.name).join(', ')
  return type === 'password' ? '' : alt || value
}

function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
