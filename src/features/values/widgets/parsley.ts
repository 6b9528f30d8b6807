import { matches } from '../../../core/dom/nodes.js'
import type { Widget } from '../../../core/hooks/widget.js'

/** Parsley validates what the browser does not, such as fields that are read-only or out of view. */
export const parsley: Widget = {
  removed(element, impose) {
    if (matches(element, 'input:not([type=hidden]),select,textarea')) impose(element, 'data-parsley-excluded', 'true')
  },
}
