import { matches, safe, within } from '../../../core/dom/nodes.js'
import type { Widget } from '../../../core/hooks/widget.js'

type Control = HTMLElement & { formControlController?: { form?: HTMLFormElement; handleFormSubmit: EventListener } }

export const shoelace: Widget = {
  // Its dialogs hold the focus and the scrolling for as long as they are open.
  removed(element) {
    if (matches(element, 'sl-dialog,sl-drawer')) element.removeAttribute('open')
  },

  // A removed `<sl-input required>` would block the submit while the form has other Shoelace fields. After an undo, it
  // adds its listener again by itself.
  left(part) {
    for (const { formControlController: controller } of within<Control>(part, '*')) {
      if (controller?.form) safe(controller.form).removeEventListener('submit', controller.handleFormSubmit)
    }
  },
}
