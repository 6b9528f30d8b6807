import type { Field } from '../../../core/dom/fields.js'
import type { Widget } from '../../../core/hooks/widget.js'
import type { Value } from '../field-value.js'
import { alpine } from './alpine.js'
import { flatpickr } from './flatpickr.js'
import { htmx } from './htmx.js'
import { intlTelInput } from './intl-tel-input.js'
import type { OwnWidget } from './own-widget.js'
import { parsley } from './parsley.js'
import { shoelace } from './shoelace.js'
import { tomSelect } from './tom-select.js'
import { trix } from './trix.js'

export const ownWidgets: OwnWidget[] = [alpine, flatpickr, htmx, intlTelInput, parsley, shoelace, tomSelect, trix]
/** The core's own, and then the plugins'. */
export const widgets: Widget[] = [...ownWidgets]

/** A field may have several, as when Alpine follows a select that Tom Select shows. */
export function holdersOf(field: Field): Widget[] {
  return widgets.filter((widget) => widget.holds?.(field))
}

/** What each widget has on a field now. */
export function instancesOn(field: Field): unknown[] {
  return widgets.map((widget) => widget.holds?.(field) || undefined)
}

/** The component that derives other values from a field's events. */
export function listenerOn(field: Field): unknown {
  return widgets.map((widget) => widget.derivesFrom?.(field)).find(Boolean)
}

/** Whether a field's widget has only written a value in its own way. */
export function isRespelled(field: Field, value: Value): boolean {
  return typeof value === 'string' && holdersOf(field).some((widget: OwnWidget) => widget.respells?.(field, value))
}

/** Tells the widgets that a row's parts have left the page. */
export function noteLeft(parts: HTMLElement[]): void {
  for (const part of parts) for (const widget of widgets) widget.left?.(part)
}

export function shielded(parts: HTMLElement[], change: () => void): void {
  const wrap = (inner: () => void, widget: Widget): (() => void) =>
    widget.shield ? () => widget.shield?.(parts, inner) : inner
  widgets.reduce(wrap, change)()
}
