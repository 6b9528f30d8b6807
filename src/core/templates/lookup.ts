import { destinations, itemAt } from '../dom/markup.js'
import { all, contains, safe } from '../dom/nodes.js'

export function placeholderOf(trigger: HTMLElement): string | undefined {
  const association = trigger.getAttribute('data-association')
  return trigger.getAttribute('data-placeholder') ?? (association ? `new_${association}` : undefined)
}

/** The nearest template of the name that a trigger gives. */
export function templateOf(trigger: HTMLElement): HTMLTemplateElement | undefined {
  const name = trigger.getAttribute('data-template')
  let scope: ParentNode | undefined = trigger
  while (name && scope) {
    const here: ParentNode = scope
    // A template in another row carries that row's path.
    const isInReach = (template: Element): boolean => !contains(here, itemAt(template)) || itemAt(template) === here
    const found = templatesIn(here).find((it) => it.dataset.name === name && isInReach(it))
    if (found) return found
    scope = safe(here).parentNode ?? destinations.get(here)
  }
}

/** The browser keeps this answer, so a trigger in each of many rows does not have them all searched. */
function templatesIn(scope: ParentNode): HTMLTemplateElement[] {
  return scope instanceof Element ? [...safe(scope).getElementsByTagName('template')] : all(scope, 'template')
}
