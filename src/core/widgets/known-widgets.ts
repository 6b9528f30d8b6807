import type { Field } from '../dom/fields.js'
import { alpine } from './alpine.js'
import { htmx } from './htmx.js'
import { parsley } from './parsley.js'
import { shoelace } from './shoelace.js'
import { tomSelect } from './tom-select.js'
import { trix } from './trix.js'
import type { Widget } from './widget.js'

/** The core's own, and then the plugins'. */
export const widgets: Widget[] = [alpine, htmx, parsley, shoelace, tomSelect, trix]

/** A field may have several, as when Alpine follows a select that Tom Select shows. */
export function holdersOf(field: Field): Widget[] {
  return widgets.filter((widget) => widget.holds?.(field))
}

export function instanceOn(field: Field): unknown {
  return holdersOf(field)[0]?.holds?.(field)
}

export function shielded(parts: HTMLElement[], change: () => void): void {
  const wrap = (inner: () => void, widget: Widget): (() => void) =>
    widget.shield ? () => widget.shield?.(parts, inner) : inner
  widgets.reduce(wrap, change)()
}
