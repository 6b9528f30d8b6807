import type { Field } from '../../../core/dom/fields.js'
import type { Widget } from '../../../core/hooks/widget.js'
import { alpine } from './alpine.js'
import { flatpickr } from './flatpickr.js'
import { htmx } from './htmx.js'
import { intlTelInput } from './intl-tel-input.js'
import { parsley } from './parsley.js'
import { shoelace } from './shoelace.js'
import { tomSelect } from './tom-select.js'
import { trix } from './trix.js'

/** `Cocooned.use` adds those of plugins. */
export const widgets: Widget[] = [alpine, flatpickr, htmx, intlTelInput, parsley, shoelace, tomSelect, trix]

/** The widgets on a field. It may have several, as when Alpine follows a select that Tom Select shows. */
export function holdersOf(field: Field): Widget[] {
  return widgets.filter((widget) => widget.holds?.(field))
}

export function hasKnownWidget(field: Field): boolean {
  return holdersOf(field).length > 0
}

/** Each widget's instance on a field, in the order of `widgets`. A restart makes another. */
export function instancesOn(field: Field): unknown[] {
  return widgets.map((widget) => widget.holds?.(field) || undefined)
}

/** The component that derives other values from a field's events. */
export function componentOf(field: Field): unknown {
  return widgets.map((widget) => widget.derivesFrom?.(field)).find(Boolean)
}

/** Tells the widgets that a row's parts have left the page. */
export function noteLeft(parts: HTMLElement[]): void {
  for (const part of parts) for (const widget of widgets) widget.left?.(part)
}

/** Calls `change` inside the `shield` of each widget that has one. */
export function shielded(parts: HTMLElement[], change: () => void): void {
  const wrap = (inner: () => void, widget: Widget): (() => void) =>
    widget.shield ? () => widget.shield?.(parts, inner) : inner
  widgets.reduce(wrap, change)()
}
