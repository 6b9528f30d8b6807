import { type Detail, ITEM, type Plugin, safe } from '../../plugin.js'
import { conventionOf } from './convention.js'
import { idFieldOf, isAspNetList, markListOf } from './names.js'
import { startValidation } from './validation.js'

// Beside the full script, this plugin serves another copy of the core than the one that it was built with. So it takes
// no tool that remembers anything, such as `rowOf` or `templatesOf`, and gets its rows from the hooks.

const IMPLIED = '[data-cocooned-container=nested],[data-cocooned-container=implied]'

/** Gives a list with names such as `Items[0].Title` the indices, keys, flags and validation of ASP.NET Core. */
export const aspnet: Plugin = {
  selector: '[data-cocooned-trigger=add][data-template]',
  translate: markListOf,

  options(container, site) {
    const element = safe(container)
    // A nested list without a container of its own takes its options from the list around it.
    if (!isAspNetList(container) || (element.matches(IMPLIED) && element.closest(ITEM))) return
    return {
      removal: namesDestroyField(container) ? 'flag' : (site?.removal ?? 'omit'),
      indices: site?.indices ?? 'sequential',
      idField: site?.idField ?? idFieldOf(container),
    }
  },

  convention: (container, base, options) =>
    isAspNetList(container) ? conventionOf(container, base, options) : undefined,

  listeners: {
    'cocooned:change'({ detail }: CustomEvent<Detail>) {
      const container = detail?.cocooned?.container
      if (container && isAspNetList(container)) startValidation(container)
    },
  },
}
export default aspnet

function namesDestroyField(container: HTMLElement): boolean {
  return /"destroyField"\s*:/.test(safe(container).dataset.cocoonedOptions ?? '')
}
