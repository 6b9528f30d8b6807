import { mistake } from '../dom/mistake.js'
import { matches } from '../dom/nodes.js'
import { plugins } from '../list/plugins.js'

/** Throws for an action that one of the package's plugins would serve. Any other may be the page's own affair. */
export function checkPlugin(trigger: HTMLElement, action: string): void {
  // The drag plugin has no use for a click, but it does select its handles.
  const isServed = plugins.some(({ selector }) => selector && matches(trigger, selector))
  if (isServed || !/^(duplicate|drag)$/.test(action)) return
  throw mistake(trigger, `needs the ${action} plugin. Use cocooned-ts/${action}, or cocooned.full.min.js`)
}
