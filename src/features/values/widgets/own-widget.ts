import type { Field } from '../../../core/dom/fields.js'
import type { Widget } from '../../../core/hooks/widget.js'

/** What only the package's own widgets need. */
export interface OwnWidget extends Widget {
  /** Whether a field's value is this text, as the widget writes it. */
  respells?(field: Field, text: string): boolean
  /** Runs for a field that `values` or a paste has just given a text. */
  given?(field: Field): void
  /** Runs for each field of a row with values, once the page's listeners have attached their widgets. */
  inserted?(field: Field): void
}
