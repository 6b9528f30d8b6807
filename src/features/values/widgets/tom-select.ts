import type { Field } from '../../../core/dom/fields.js'
import type { Widget } from '../../../core/hooks/widget.js'

type Held = Field & { tomselect?: { sync(): void } }

/** Tom Select puts back the markup that it started with when it ends, and listens for no event. */
export const tomSelect: Widget = {
  holds: (field: Held) => field.tomselect,
  write: (field: Held) => field.tomselect?.sync(),
}
