import type { Widget } from '../../../core/hooks/widget.js'

/** For an element whose addresses have changed, each former one and its attribute. */
const former = new WeakMap<Element, Map<string | null, string>>()

/** htmx does not watch the page, and reads an element's address once. */
export const htmx: Widget = {
  added: (part) => (window as { htmx?: { process(element: Element): void } }).htmx?.process(part),

  // To process the element again would also arm a trigger such as `revealed`, whose answer overwrites what was typed.
  renumbered(element, attribute) {
    if (!/hx-|href/.test(attribute)) return
    former.set(element, (former.get(element) ?? new Map()).set(element.getAttribute(attribute), attribute))
    element.addEventListener('htmx:configRequest', correctPath)
  },
}

function correctPath(event: Event): void {
  const request = (event as CustomEvent<{ elt: Element; path: string | null }>).detail
  const attribute = former.get(request.elt)?.get(request.path)
  if (attribute) request.path = request.elt.getAttribute(attribute)
}
