import type { ItemDetail } from '../../plugin.js'
import { adaptListeners, textSetting } from '../shared/jquery-events.js'

export type Inserted = HTMLElement | ArrayLike<HTMLElement>

interface PrototypeElement {
  fire?(element: Element, name: string, memo: object): void
}

export function associationOf(link: HTMLElement): string {
  return textSetting(link, 'association')
}

/** Sends one of nested_form's events, with and without the association's name, on each element of `field`. */
export function notify(type: string, field: Inserted, detail: ItemDetail): void {
  const nodes: Node[] = field instanceof HTMLElement ? [field] : Array.prototype.slice.call(field)
  const elements = nodes.filter((node) => node instanceof HTMLElement)

  for (const name of [type, `${type}:${detail.link && associationOf(detail.link)}`]) {
    adaptListeners(name, (event, native, $) => {
      Object.assign(event, { field: $(Reflect.get(native, 'fields') ?? []) })
      return []
    })
    for (const element of elements) {
      const event = new CustomEvent(name, { bubbles: true, detail })
      element.dispatchEvent(Object.assign(event, { field: detail.node, fields: elements }))
    }
    fireInPrototype(name, detail)
  }
}

/**
 * Fires the event for Prototype.js. For an added row, the gem's `memo.field` is the link or its `data-target`, not the
 * row.
 */
function fireInPrototype(name: string, { link, node }: ItemDetail): void {
  if (!('Prototype' in window) || !link) return
  const { target } = link.dataset
  const field = name.includes('Removed') ? node : (target && document.querySelector(target)) || link
  ;(Element as PrototypeElement).fire?.(field, name, { field })
}
