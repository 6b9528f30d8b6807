import type { Field } from '../../../core/dom/fields.js'
import type { Widget } from '../../../core/hooks/widget.js'

type Held = Field & { tomselect?: { sync(): void } }

/** Tom Select's `destroy` puts back the options that it started with. It follows its select only on `sync`. */
export const tomSelect: Widget = {
  holds: (field: Held) => field.tomselect,
  write: (field: Held) => field.tomselect?.sync(),
}
