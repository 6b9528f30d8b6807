import { nameOf } from '../dom/fields.js'
import { TRIGGER } from '../dom/markup.js'
import { all, editAttributes, matches, within } from '../dom/nodes.js'
import { type Renaming, renamer, wholly } from '../names/path-in-text.js'
import { placeholderOf } from './lookup.js'

/** One more attribute in which a placeholder is rewritten, where it stands between the delimiters. */
export interface Replacement {
  tag?: string
  attribute: string
  delimiters: string[]
}

export const replacements: Replacement[] = []

/** What may have a nested template, with a placeholder of its own. */
const HOLDER = `${TRIGGER},[data-placeholder]`
/** The attributes that hold data or words for people. Any other may refer to the row. */
export const LITERAL =
  /^(value|title|alt|(aria-|data-)?(label|placeholder|description)|data-(template|name|association)|(.+-)?confirm)$/
const URL_ATTRIBUTE = /^(href|src|(form)?action|hx-(get|post|put|patch|delete))$/
/** What stands before a URL's query and fragment. It names a route, which may well be `/new_item`. */
const ROUTE = /^(?!javascript:)[^?#]*/

/** Moves markup from one path to another, nested templates included. */
export function rewrite(scope: ParentNode, renaming: Renaming, inner?: string[]): void {
  const { from, placeholder = '', spots } = renaming
  const rename = renamer(renaming, inner)
  const bare = placeholder ? wholly(placeholder) : undefined
  const withNested = (): string[] => {
    const nested = all(scope, HOLDER).flatMap((trigger) => placeholderOf(trigger) ?? [])
    return [...(inner ?? []), ...nested.filter((it) => it.includes(placeholder))]
  }

  const elements = within(scope, '*')
  // ASP.NET has hidden fields whose value is another field's name.
  const names = elements.map(nameOf)

  const rewritten = (element: Element, name: string, value: string): string => {
    const isRegistered = replacements.some(
      ({ tag = '*', attribute, delimiters: [start, end = start] }) =>
        attribute === name && matches(element, tag) && value.includes(`${start}${placeholder}${end}`),
    )
    const isIndex =
      name === 'value' && value === placeholder && matches(element, spots ? '[type=radio]' : 'option,[name]')
    const isName = name === 'value' && !spots && names.includes(value)
    if (isRegistered || isIndex || isName) return rename(value, bare)
    if (spots && name !== 'data-placeholder') {
      // A dialect may hold a nested template in an attribute.
      return (matches(element, HOLDER) && value.includes('<') ? renamer(renaming, withNested()) : rename)(value, spots)
    }
    if (LITERAL.test(name)) return value
    const route = (URL_ATTRIBUTE.test(name) && ROUTE.exec(value)?.[0]) || ''
    return rename(route) + rename(value.slice(route.length), bare)
  }

  // Most attributes have nothing to rewrite.
  const marks = [placeholder, from?.text, from?.id].filter((it): it is string => !!it)
  editAttributes(elements, (name, value, element) =>
    spots || marks.some((it) => value.includes(it)) ? rewritten(element, name, value) : value,
  )
  for (const element of elements)
    if (element instanceof HTMLTemplateElement) rewrite(element.content, renaming, withNested())
  if (spots) rewriteText(scope, (text) => rename(text, spots))
}

function rewriteText(node: Node, rename: (text: string) => string): void {
  if (node instanceof CharacterData) node.data = rename(node.data)
  for (const child of node.childNodes) rewriteText(child, rename)
}
