import { warn } from '../../core/dom/mistake.js'
import { safe } from '../../core/dom/nodes.js'
import type { List } from '../../core/list/list.js'
import type { Settings } from '../../core/list/options.js'
import { triggersOf } from '../../core/templates/list-triggers.js'

/** `confirm` is missing, because `data-cocooned-confirm` is a trigger's question. */
const OPTION =
  /^data-cocooned-(limit|min|start-?with|reorderable|removal|indices|(id|destroy|position)-?field|keep-?removed|animate|duration|focus|messages|emit-?(change|input))$/

/** Warns of an option that is written as an attribute of the container or of its Add button. */
export function checkOptionAttributes(list: List): void {
  const { container } = list
  for (const element of [container, ...triggersOf(container, 'add')].map(safe)) {
    for (const attribute of element.getAttributeNames().filter((it) => OPTION.test(it))) {
      const { options } = list
      const letters = attribute.replace(/^data-cocooned|-/g, '')
      const name = Object.keys(options).find((it) => it.toLowerCase() === letters) as keyof Settings
      const text = element.getAttribute(attribute) || 'true'
      // The page's own script may have read the attribute, and set the option.
      if (text === `${options[name]}` || (text === 'true' && options[name])) continue
      const json = /^(\d+|true|false|{.*})$/.test(text) ? text : JSON.stringify(text)
      warn(container, `ignores ${attribute}. Give the container data-cocooned-options='{"${name}": ${json}}'`)
    }
  }
}
