import { destinations, ITEM, itemAt } from '../dom/markup.js'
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
    // The template in another row has that row's index in its names, so it would add to the wrong parent.
    const isInReach = (template: Element): boolean => !contains(here, itemAt(template)) || itemAt(template) === here
    const found = templatesIn(here).find((it) => it.dataset.name === name && isInReach(it))
    if (found) return found
    // From a new row that is not on the page yet, the search goes on where the row will be.
    scope = safe(here).parentNode ?? destinations.get(here)
  }
}

/** The item in a template's markup. If none is marked, it is the first element. */
export function itemIn(content: DocumentFragment): HTMLElement | null {
  return content.querySelector<HTMLElement>(ITEM) ?? (content.firstElementChild as HTMLElement | null)
}

/** The browser caches `getElementsByTagName`, so a trigger in each of 1,000 rows does not search the list 1,000 times. */
function templatesIn(scope: ParentNode): HTMLTemplateElement[] {
  return scope instanceof Element ? [...safe(scope).getElementsByTagName('template')] : all(scope, 'template')
}
