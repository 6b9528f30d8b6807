import { matches, safe, within } from '../../../core/dom/nodes.js'
import type { Widget } from '../../../core/hooks/widget.js'

type Control = HTMLElement & { formControlController?: { form?: HTMLFormElement; handleFormSubmit: EventListener } }

export const shoelace: Widget = {
  // Its dialogs hold the focus and the scrolling for as long as they are open.
  removed(element) {
    if (matches(element, 'sl-dialog,sl-drawer')) element.removeAttribute('open')
  },

  // A field goes on validating its form until the last such field has left. It listens again when it returns.
  left(part) {
    for (const { formControlController: controller } of within<Control>(part, '*')) {
      if (controller?.form) safe(controller.form).removeEventListener('submit', controller.handleFormSubmit)
    }
  },
}
