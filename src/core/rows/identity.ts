import { FIELD, type Field, isHidden, nameOf } from '../dom/fields.js'
import { ITEM, itemAt } from '../dom/markup.js'
import { all, matches, safe, within } from '../dom/nodes.js'
import type { Path } from '../names/path.js'
import { namesInTemplates, type Template } from '../templates/template.js'
import { inferPath } from './inferred-path.js'

/** A row's path, and the template that it is like, as read from the names of its fields. */
export interface Identity {
  path: Path | undefined
  template: Template | undefined
}

interface Fit extends Identity {
  template: Template
}

/** Reads a row by the template that fits it. Without one, its path is inferred from its fields and its parent row's. */
export function identify(
  item: HTMLElement,
  fields: Field[],
  templates: Template[],
  parentRow: () => Path | undefined,
): Identity {
  // The fields that a person edits count first. A hidden one may be another record's, and a page's script that renumbers
  // its rows may skip a disabled one.
  const editable = fields.filter((field) => !isHidden(field) && !field.disabled && itemAt(field) === item)
  return (
    bestFit(templates, fields, [...editable, ...fields].map(nameOf)) ??
    bestFit(templates, [], namesNear(item)) ?? {
      path: inferPath(item, fields, parentRow()),
      template: templates.find((it) => !it.path),
    }
  )
}

/** For a row with no field of its own: the names in its nested lists' templates, and that of the hidden id after it. */
function namesNear(item: HTMLElement): string[] {
  const next = safe(item).nextElementSibling
  return [...namesInTemplates(item), ...(next && !matches(next, ITEM) ? within(next, FIELD).map(nameOf) : [])]
}

/** The template whose rows have one of these names. Of "Add text" and "Add image", it is the one with the most alike fields. */
function bestFit(templates: Template[], fields: Field[], names: string[]): Fit | undefined {
  const fits = templates.flatMap((template) => {
    const { path, listPath } = template
    // A has_one has no index, so its path is its list's.
    const isAlone = path === listPath
    // Not every name under a list's path is a row's: ASP.NET's `Items.Index` is the list's own.
    const name = names.find((it) => listPath?.covers(it) && (isAlone || it.startsWith(path?.stem as string)))
    return name ? { path: isAlone ? path : listPath?.towards(name), template } : []
  })
  const differences = ({ path, template }: Fit): number => {
    const ours = traitsOf(fields, path)
    const theirs = traitsOf(all(template.content, FIELD), template.source)
    return new Set([...ours, ...theirs]).size * 2 - ours.size - theirs.size
  }
  return fits.sort((a, b) => differences(a) - differences(b))[0]
}

/** What tells two kinds of row apart: their fields, and the values of hidden ones such as `type`. */
function traitsOf(fields: Field[], path: Path | undefined): Set<string> {
  return new Set(
    fields.flatMap((field) => {
      const keys = `${path?.keysIn(nameOf(field))}`
      return isHidden(field) ? [keys, `${keys}=${field.value}`] : keys
    }),
  )
}
