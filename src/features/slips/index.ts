import type { Feature } from '../../core/hooks/hooks.js'
import type { ChangeDetail, Detail, ItemDetail } from '../../core/list/details.js'
import { onOwnEvent } from '../../core/list/own-events.js'
import { checkAction, checkDrag, checkPaste, checkPlugin } from './actions.js'
import { checkIndex } from './indices.js'
import { checkOptionAttributes } from './options.js'
import { checkMove, checkPosition } from './order.js'
import { checkTemplate } from './templates.js'

/** Warns of markup that works, but cannot do what it seems to promise. */
export const slips: Feature = {
  beforeRowAction: checkAction,
  onUnknownAction: checkPlugin,

  listeners: {
    // The page's own listener for this event may yet read `data-cocooned-limit`, and set that option.
    'cocooned:ready': onOwnEvent<Detail>(({ cocooned }) => queueMicrotask(() => checkOptionAttributes(cocooned))),
    'cocooned:after-insert': onOwnEvent<ItemDetail>(({ cocooned, node }) => checkIndex(cocooned, node)),
    'cocooned:before-move': onOwnEvent(checkMove),
    'cocooned:change': onOwnEvent<ChangeDetail>(({ action, cocooned, node }) => {
      if (!/^(add|paste)$/.test(action) || !node.isConnected) return
      const { options } = cocooned
      if (action === 'add') checkTemplate(cocooned, node, options)
      checkPosition(cocooned, node, options)
    }),
    pointerout: checkDrag,
    pointercancel: checkDrag,
    keydown: checkDrag,
    paste: checkPaste,
  },
}
