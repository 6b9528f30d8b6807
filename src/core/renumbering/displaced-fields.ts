import { FIELD } from '../dom/fields.js'
import { all, safe } from '../dom/nodes.js'

// After Back, a browser gives what was typed to the field that the server renders with the same name, or in the same
// place among those of one name. For a field whose name or place has changed, that is another record's.

const displaced = new WeakSet<Element>()

export function keepFromRefilling(scope: Element): void {
  displaced.add(scope)
  if (safe(scope).firstElementChild) for (const field of all(scope, FIELD)) displaced.add(field)
}

/** Has the browser forget those fields. Until the page is left, their autofill works as the author meant. */
export function withholdFromHistory(root: ParentNode): void {
  for (const field of all(root, FIELD)) if (displaced.has(field)) field.setAttribute('autocomplete', 'off')
}
