import { containerAt, markContainer, type Plugin, parentFor, placeOf, safe } from '../../plugin.js'

/**
 * Cocooned's jQuery entry needs no container in the markup: the element that an `.add_fields` link inserts into is one.
 */
export const containerless: Plugin = {
  selector: '.add_fields[data-template]',

  translate(link) {
    const parent = parentFor(placeOf(link))
    const isInList = containerAt(parent) || safe(parent)?.closest('[data-cocooned-item],.cocooned-item,.nested-fields')
    if (!isInList && parent?.isConnected) markContainer(parent)
  },
}
