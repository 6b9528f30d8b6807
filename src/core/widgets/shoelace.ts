import { matches } from '../dom/nodes.js'
import type { Widget } from './widget.js'

/** Shoelace's dialogs hold the focus and the scrolling for as long as they are open. */
export const shoelace: Widget = {
  removed(element) {
    if (matches(element, 'sl-dialog,sl-drawer')) element.removeAttribute('open')
  },
}
