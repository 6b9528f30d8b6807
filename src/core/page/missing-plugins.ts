import { actionOf } from '../dom/markup.js'
import { mistake, report } from '../dom/mistake.js'
import { matches } from '../dom/nodes.js'
import { plugins } from '../list/plugins.js'

/** The actions that come with the package's plugin of the same name. Any other may be the page's own affair. */
const OF_PLUGINS = ['duplicate', 'drag']

const reported = new WeakSet<Element>()

/** Says once that a trigger can do nothing, if its plugin is not loaded. */
export function checkPlugin(trigger: HTMLElement | undefined): void {
  if (!trigger || reported.has(trigger)) return
  const action = actionOf(trigger)
  const isServed = plugins.some(
    ({ actions, selector }) => actions?.[action] || (selector && matches(trigger, selector)),
  )
  if (isServed || !OF_PLUGINS.includes(action)) return
  reported.add(trigger)
  report(mistake(trigger, `needs the ${action} plugin. Use cocooned-ts/${action}, or load cocooned.full.min.js`))
}
