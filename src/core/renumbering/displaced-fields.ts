import { FIELD, isFormAssociated, nameOf } from '../dom/fields.js'
import { all, safe } from '../dom/nodes.js'

// After Back, a browser gives what was typed to the field that the server renders with the same name, or in the same
// place among those of one name. For a field whose name or place has changed, that is another record's.

const displaced = new WeakSet<Element>()

export function keepFromRefilling(scope: Element): void {
  displaced.add(scope)
  if (safe(scope).firstElementChild) for (const field of all(scope, FIELD)) displaced.add(field)
}

/** What ends the name of a custom element while the page is away. */
const AWAY = '\u200b'
/** The attributes that were changed for the page's time away, and what they were. */
const withheld: [field: Element, attribute: string, value: string | null][] = []

/** Has the browser forget those fields. Until the page is left, their autofill works as the author meant. */
export function withholdFromHistory(root: ParentNode): void {
  for (const field of all(root, FIELD).filter((it) => displaced.has(it))) {
    // A custom element is refilled whatever its `autocomplete` says, but not under another name.
    const [attribute, value] = isFormAssociated(field) ? ['name', nameOf(field) + AWAY] : ['autocomplete', 'off']
    withheld.push([field, attribute, field.getAttribute(attribute)])
    field.setAttribute(attribute, value)
  }
}

/** For a page that returns from the browser's cache. */
export function endWithholding(): void {
  for (const [field, attribute, value] of withheld.splice(0).reverse()) {
    if (value === null) field.removeAttribute(attribute)
    else field.setAttribute(attribute, value)
  }
}

/** A page that saves a draft as it is left gets the true names. */
export function correctNames({ formData }: FormDataEvent): void {
  const entries = withheld.length > 0 ? [...formData] : []
  for (const [name] of entries) formData.delete(name)
  for (const [name, value] of entries) formData.append(name.replace(AWAY, ''), value)
}
