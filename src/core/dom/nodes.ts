// A form's fields shadow its properties: with <input name="closest"> in it, `form.closest` is that input.
// So whatever may be a form is read through these functions.

// The form is not the proxy's own target, which would have the browser look through all its fields on each access.
const unshadowed: ProxyHandler<{ form: HTMLFormElement }> = {
  get({ form }, key) {
    // happy-dom dispatches only through the form's own method.
    const isOwn = key === 'dispatchEvent' && typeof form.dispatchEvent === 'function'
    const member = Reflect.get(isOwn ? form : HTMLFormElement.prototype, key, form)
    return typeof member === 'function' ? member.bind(form) : member
  },
}

/** A node to read properties from and call methods on, even if it is a form. It is not `===` to the node then. */
export function safe<T>(node: T): T {
  return node instanceof HTMLFormElement ? (new Proxy({ form: node }, unshadowed) as T) : node
}

export function all<T extends Element = HTMLElement>(scope: ParentNode, selector: string): T[] {
  const nodes = safe(scope).querySelectorAll<T>(selector)
  const found: T[] = []
  // A plain loop is several times faster here than spreading, `slice` or `Array.from`.
  for (let i = 0, { length } = nodes; i < length; i++) found.push(nodes[i] as T)
  return found
}

/** Like `all`, but the scope itself may match too. */
export function within<T extends Element = HTMLElement>(scope: ParentNode, selector: string): T[] {
  const found = safe(scope).firstElementChild ? all<T>(scope, selector) : []
  return matches(scope, selector) ? [scope as T, ...found] : found
}

/** The matches in several scopes, such as the parts of a row. */
export function withinAll<T extends Element = HTMLElement>(scopes: ParentNode[], selector: string): T[] {
  return scopes.flatMap((scope) => within<T>(scope, selector))
}

/** Gives each attribute the value that `change` returns for it, if any. */
export function editAttributes(
  elements: HTMLElement[],
  change: (name: string, value: string, element: HTMLElement) => string | undefined,
  except?: RegExp,
): void {
  for (const element of elements) {
    for (const name of element.getAttributeNames()) {
      if (except?.test(name)) continue
      const value = element.getAttribute(name) as string
      const changed = change(name, value, element) ?? value
      // Only an attribute's node takes any name that the parser does, such as `@click`.
      if (changed !== value) (element.getAttributeNode(name) as Attr).value = changed
    }
  }
}

export function matches(node: EventTarget | null | undefined, selector: string): boolean {
  return !!safe(node as Element | undefined)?.matches?.(selector)
}

/** Whether a node matches, or has a descendant that does. */
export function holds(node: Node, selector: string): boolean {
  const element = safe(node as Element)
  return matches(node, selector) || (!!element.firstElementChild && !!element.querySelector(selector))
}

export function closest(node: EventTarget | null | undefined, selector: string): HTMLElement | undefined {
  return safe(node as Element | undefined)?.closest?.<HTMLElement>(selector) ?? undefined
}

export function contains(ancestor: Node, node: Node | null | undefined): boolean {
  return safe(ancestor).contains(node ?? null)
}

/** The bit that `compareDocumentPosition` sets for a node further on. */
const FOLLOWING = 4

export function isBefore(node: Node | undefined, other: Node): boolean {
  return !!node && !!(node.compareDocumentPosition(other) & FOLLOWING)
}

export function parentOf(node: Node | undefined): HTMLElement | undefined {
  return safe(node)?.parentElement ?? undefined
}

export function rootOf(node: Node): Document | ShadowRoot {
  return safe(node).getRootNode() as Document | ShadowRoot
}

export function dataOf(element: HTMLElement): DOMStringMap {
  return safe(element).dataset
}

/** While the page loads, a list or a row may be only partly there. */
export function isLoading(): boolean {
  return document.readyState === 'loading'
}
