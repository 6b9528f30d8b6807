import { FIELD, type Field, isHidden, nameOf } from '../dom/fields.js'
import { ITEM, itemAt } from '../dom/markup.js'
import { all, matches, safe, within } from '../dom/nodes.js'
import type { Path } from '../names/path.js'
import { namesInTemplates, type Template } from '../templates/template.js'
import { inferPath } from './inferred-path.js'

/** What a row's names say. */
export interface Identity {
  path: Path | undefined
  template: Template | undefined
}

/** Reads a row by the template that fits it. Without one, its path is inferred from its fields and its parent row's. */
export function identify(
  item: HTMLElement,
  fields: Field[],
  templates: Template[],
  parentRow: () => Path | undefined,
): Identity {
  // A hidden field may be another record's, and a page that renames its fields may pass over a disabled one.
  const typed = fields.filter((field) => !isHidden(field) && !field.disabled && itemAt(field) === item)
  const fit = bestFit(templates, fields, [...typed, ...fields].map(nameOf)) ?? bestFit(templates, [], namesNear(item))
  const path = fit ? pathOf(fit[1], fit[0]) : inferPath(item, fields, parentRow())
  return { path, template: fit?.[0] ?? templates.find((it) => !it.path) }
}

function pathOf(name: string, { path, listPath }: Template): Path | undefined {
  return path === listPath ? path : listPath?.towards(name)
}

/** Not every name under a list's path is a row's: ASP.NET's `Items.Index` is the list's own. */
function isOfRow(name: string, { path, listPath }: Template): boolean {
  return !!listPath?.covers(name) && (path === listPath || name.startsWith(path?.stem as string))
}

/** For a row with no field of its own: the names in its templates, and its id. */
function namesNear(item: HTMLElement): string[] {
  const next = safe(item).nextElementSibling
  return [...namesInTemplates(item), ...(next && !matches(next, ITEM) ? within(next, FIELD).map(nameOf) : [])]
}

/** The template whose list has one of these names, and that name. Of several, the one with the most alike fields. */
function bestFit(candidates: Template[], fields: Field[], names: string[]): [Template, string] | undefined {
  const fits = candidates.flatMap((template): [Template, string][] => {
    const name = names.find((it) => isOfRow(it, template))
    return name ? [[template, name]] : []
  })
  const differences = ([template, name]: [Template, string]): number => {
    const ours = traitsOf(fields, pathOf(name, template))
    const theirs = traitsOf(all(template.content, FIELD), template.source)
    return new Set([...ours, ...theirs]).size * 2 - ours.size - theirs.size
  }
  return fits.length > 1 ? fits.sort((a, b) => differences(a) - differences(b))[0] : fits[0]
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
