import { PLACEHOLDER_HOLDER } from '../dom/markup.js'
import { editAttributes, matches, within } from '../dom/nodes.js'
import { isRegistered } from '../dom/replacements.js'
import { type Renaming, renamer, wholly } from '../names/path-in-text.js'

/**
 * The originals replace their placeholder in the template's whole HTML, so in values, text and scripts too. The renaming's
 * `spots` finds it where that library does. `withNested` gives the placeholders that nested templates keep.
 */
export function rewriteAsOriginal(
  scope: ParentNode,
  renaming: Renaming,
  inner: string[] | undefined,
  withNested: () => string[],
): void {
  const { placeholder = '', spots } = renaming
  const rename = renamer(renaming, inner, !inner)
  const bare = placeholder ? wholly(placeholder) : undefined

  editAttributes(within(scope, '*'), (name, value, element) => {
    const isIndex = name === 'value' && value === placeholder && matches(element, '[type=radio]')
    if (isIndex || isRegistered(name, value, element, placeholder)) return rename(value, bare)
    if (name === 'data-placeholder') return
    // Cocoon keeps a nested template as HTML, in an attribute of its link.
    const isTemplate = matches(element, PLACEHOLDER_HOLDER) && value.includes('<')
    return (isTemplate ? renamer(renaming, withNested()) : rename)(value, spots)
  })
  rewriteText(scope, (text) => rename(text, spots))
}

function rewriteText(node: Node, rename: (text: string) => string): void {
  if (node instanceof CharacterData) node.data = rename(node.data)
  for (const child of node.childNodes) rewriteText(child, rename)
}
