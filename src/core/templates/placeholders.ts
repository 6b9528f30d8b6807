import { nameOf } from '../dom/fields.js'
import { PLACEHOLDER_HOLDER } from '../dom/markup.js'
import { all, editAttributes, matches, within } from '../dom/nodes.js'
import { isRegistered } from '../dom/replacements.js'
import { rewriteAsOriginal } from '../legacy/placeholders.js'
import type { Renaming } from '../names/path-in-text.js'
import { renamer, wholly } from '../names/path-in-text.js'
import { placeholderOf } from './lookup.js'

/** The attributes that hold data or words for people. Any other may refer to the row. */
export const LITERAL =
  /^(value|title|alt|(aria-|data-)?(label|placeholder|description)|data-(template|name|association)|(.+-)?confirm)$/
const URL_ATTRIBUTE = /^(href|src|(form)?action|hx-(get|post|put|patch|delete))$/
/** What stands before a URL's query and fragment. It names a route, which may well be `/new_item`. */
const ROUTE = /^(?!javascript:)[^?#]*/

/** Moves markup from one path to another, nested templates included. `inner` has the placeholders that those keep. */
export function rewrite(scope: ParentNode, renaming: Renaming, inner?: string[]): void {
  const elements = within(scope, '*')
  const withNested = (): string[] => {
    const nested = all(scope, PLACEHOLDER_HOLDER).flatMap((holder) => placeholderOf(holder) ?? [])
    return [...(inner ?? []), ...nested.filter((it) => it.includes(renaming.placeholder ?? ''))]
  }

  if (renaming.spots) rewriteAsOriginal(scope, renaming, inner, withNested)
  else rewriteReferences(elements, renaming, inner)
  for (const element of elements) {
    if (element instanceof HTMLTemplateElement) rewrite(element.content, renaming, withNested())
  }
}

/** Rewrites the attributes that refer to the row, and leaves its text and its values alone. */
function rewriteReferences(elements: HTMLElement[], renaming: Renaming, inner?: string[]): void {
  const { from, placeholder = '' } = renaming
  const rename = renamer(renaming, inner)
  const bare = placeholder ? wholly(placeholder) : undefined
  const names = elements.map(nameOf)
  const marks = [placeholder, from?.text, from?.id].filter((it): it is string => !!it)

  editAttributes(elements, (name, value, element) => {
    // Most attributes have nothing to rewrite.
    if (!marks.some((it) => value.includes(it))) return
    // A radio button may pick a row by its index, and ASP.NET has hidden fields whose value is another field's name.
    const isReference =
      name === 'value' && (names.includes(value) || (value === placeholder && matches(element, 'option,[name]')))
    if (isReference || isRegistered(name, value, element, placeholder)) return rename(value, bare)
    if (LITERAL.test(name)) return
    const route = (URL_ATTRIBUTE.test(name) && ROUTE.exec(value)?.[0]) || ''
    return rename(route) + rename(value.slice(route.length), bare)
  })
}
