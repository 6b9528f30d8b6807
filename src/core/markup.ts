export const CONTAINER = '[data-cocooned-container],[data-cocooned-options],.cocooned-container'
export const ITEM = '[data-cocooned-item],.cocooned-item,.nested-fields'
export const BOUNDARY = `${CONTAINER},${ITEM}`
export const REMOVED = '[data-cocooned-removed]'

const TRIGGER_CLASSES: Record<string, string> = {
  add: '.cocooned-add,.add_fields',
  remove: '.cocooned-remove,.remove_fields',
  up: '.cocooned-move-up',
  down: '.cocooned-move-down',
}
export const TRIGGER = `[data-cocooned-trigger],${Object.values(TRIGGER_CLASSES)}`

export function all<T extends Element = HTMLElement>(scope: ParentNode, selector: string): T[] {
  // Several times faster than spreading, which goes through an iterator.
  return Array.prototype.slice.call(scope.querySelectorAll(selector))
}

/** Like `all`, but the scope itself may match too. */
export function within<T extends Element = HTMLElement>(scope: ParentNode, selector: string): T[] {
  const found = scope.firstElementChild ? all<T>(scope, selector) : []
  return (scope as Element).matches?.(selector) ? [scope as T, ...found] : found
}

/** The matches in an item that no nested item has a claim to. */
export function own<T extends Element = HTMLElement>(item: Element, selector: string): T[] {
  return all<T>(item, selector).filter((element) => itemAt(element) === item)
}

export function itemAt(element: Element | null): HTMLElement | undefined {
  return element?.closest<HTMLElement>(ITEM) ?? undefined
}

/** The container that a child of `parent` belongs to. The search stops at an item, so levels never mix. */
export function containerAt(parent: Element | null): HTMLElement | undefined {
  const boundary = parent?.closest<HTMLElement>(BOUNDARY)
  return boundary?.matches(CONTAINER) ? boundary : undefined
}

export function actionOf(trigger: HTMLElement): string {
  const matches = ([, classes]: [string, string]): boolean => trigger.matches(classes)
  return trigger.getAttribute('data-cocooned-trigger') ?? Object.entries(TRIGGER_CLASSES).find(matches)?.[0] ?? ''
}

export function triggerIn(item: Element, action: string): HTMLElement | undefined {
  return own(item, TRIGGER).find((trigger) => actionOf(trigger) === action)
}

export function rootOf(node: Node): Document | ShadowRoot {
  return node.getRootNode() as Document | ShadowRoot
}

/** While the page loads, a list or a row may be only partly there. */
export function isLoading(): boolean {
  return document.readyState === 'loading'
}
