import { type Field, itemAround, type Path, type Row, rowOf, rowsIn, safe, templatesOf } from '../../plugin.js'

/** A removed new row that is still on the page, but is not sent. */
export const OMITTED = '[data-cocooned-removed=new]'

/** The prefix of the formset in a container, if it holds one. A nested formset's changes with its parent's index. */
export function prefixOf(container: HTMLElement): Path | undefined {
  if (!safe(container).dataset.cocoonedFormset) return
  return templatesOf(container)[0]?.listPath ?? rowsIn(container)[0]?.path?.parent
}

export function managementField(container: HTMLElement, name: string): Field | undefined {
  const selector = `[name="${prefixOf(container)?.child(name)}"]`
  const findIn = (scope: ParentNode | null): Field | null | undefined => safe(scope)?.querySelector<Field>(selector)
  const element = safe(container)
  const parent = itemAround(container)
  // A nested formset's management form is in its parent row, which saves a search of the whole form.
  const inParent = parent && (findIn(parent) ?? rowOf(parent).parts.map(findIn).find(Boolean))
  return inParent ?? findIn(element.closest('form') ?? (element.getRootNode() as Document)) ?? undefined
}

/** The field of the formset's `empty_form` that a row's field was made from, such as `items-__prefix__-ORDER`. */
export function emptyFormField({ template }: Row, key: string): Field | undefined {
  return template?.content.querySelector<Field>(`[name="${template.source?.child(key)}"]`) ?? undefined
}
