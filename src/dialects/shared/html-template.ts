import { type Insertion, within } from '../../plugin.js'
import { pageJQuery } from './jquery-events.js'

const SELF_CLOSED = /<([a-z][\w:-]*)([^>]*)\/>/gi
const VOID = /^(area|br|col|embed|hr|img|input|link|meta|param)$/i

/** Parses a template that a library keeps as HTML. Its scripts never run, as with `insertAdjacentHTML`. */
export function parseTemplate(html: string): DocumentFragment {
  const template = document.createElement('template')
  template.innerHTML = html
  return document.importNode(template.content, true)
}

/** Like `parseTemplate`, but the scripts run when they are inserted, as they do under jQuery. */
export function parseWithScripts(html: string): DocumentFragment {
  const fragment = parseTemplate(withEndTags(html))
  for (const inert of within<HTMLScriptElement>(fragment, 'script')) {
    const script = document.createElement('script')
    for (const { name, value } of inert.attributes) script.setAttribute(name, value)
    script.text = inert.text
    script.async = false
    inert.replaceWith(script)
  }
  return fragment
}

/**
 * Closes tags as the page's jQuery would: before 3.5, it reads `<div/>` as `<div></div>`. Since 1.12 and 2.2 it does
 * that in `$.htmlPrefilter`, which a page may have replaced.
 */
function withEndTags(html: string): string {
  const $ = pageJQuery()
  if (!$?.fn) return html
  if ($.htmlPrefilter as unknown) return $.htmlPrefilter(html)
  return html.replace(SELF_CLOSED, (tag, name, rest) => (VOID.test(name) ? tag : `<${name}${rest}></${name}>`))
}

/** Matches a placeholder anywhere, even inside a word, as the older libraries' plain search and replace does. */
export function everyOccurrenceOf(placeholder: string): RegExp {
  return new RegExp(escapeRegExp(placeholder), 'g')
}

export function escapeRegExp(text: string): string {
  return text.replace(/\W/g, '\\$&')
}

/** jQuery puts a `<tr>` that is appended to a table into its `<tbody>`. */
export function intoTableBody({ node, method }: Partial<Insertion>, html: string): Partial<Insertion> {
  const isRowForTable = node instanceof HTMLTableElement && /pend$/.test(`${method}`) && /^\s*<tr\b/i.test(html)
  if (!isRowForTable) return { node, method }
  return { node: node.querySelector<HTMLElement>(':scope>tbody') ?? node.createTBody(), method, origin: node }
}
