import type { Widget } from '../../../core/hooks/widget.js'

/** For an element whose `hx-get` or the like was renumbered, each former URL and the attribute that had it. */
const formerUrls = new WeakMap<Element, Map<string | null, string>>()

/** htmx does not watch the page, and reads an element's URL once. */
export const htmx: Widget = {
  added: (part) => (window as { htmx?: { process(element: Element): void } }).htmx?.process(part),

  // The URL is corrected in each request. `htmx.process` would fire `hx-trigger="revealed"` again, and overwrite what was typed.
  renumbered(element, attribute) {
    if (!/hx-|href/.test(attribute)) return
    formerUrls.set(element, (formerUrls.get(element) ?? new Map()).set(element.getAttribute(attribute), attribute))
    element.addEventListener('htmx:configRequest', correctPath)
  },
}

function correctPath(event: Event): void {
  const request = (event as CustomEvent<{ elt: Element; path: string | null }>).detail
  const attribute = formerUrls.get(request.elt)?.get(request.path)
  if (attribute) request.path = request.elt.getAttribute(attribute)
}
