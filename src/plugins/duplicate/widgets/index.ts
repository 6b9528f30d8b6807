import { type Field, holdersOf, type Row } from '../../../plugin.js'
import { alpine } from './alpine.js'
import { ckeditor } from './ckeditor.js'
import type { CopiedWidget, Step } from './copied-widget.js'
import { filepond } from './filepond.js'
import { intlTelInput } from './intl-tel-input.js'
import { quill } from './quill.js'
import { tinymce } from './tinymce.js'

const WIDGETS: CopiedWidget[] = [alpine, ckeditor, filepond, intlTelInput, quill, tinymce]

/** Selects the markup from which a widget renders elements of its own. */
export const SOURCES = WIDGETS.flatMap((widget) => widget.sources ?? []).join()

/** Selects the fields that a widget makes by itself. */
export const OUTPUTS = WIDGETS.flatMap((widget) => widget.outputs ?? []).join()

/** What a field's editor shows, which it may not have written yet. */
export function shownIn(field: Field): string {
  const holders = [...holdersOf(field), ...WIDGETS.filter((widget) => widget.holds?.(field))]
  return holders.find((widget) => widget.read)?.read?.(field) ?? field.value
}

/** The elements that widgets have rendered among these sources, and will render again in a copy. */
export function renderedFrom(sources: HTMLElement[]): HTMLElement[] {
  return sources.flatMap((source) => WIDGETS.flatMap((widget) => widget.renderedFrom?.(source) ?? []))
}

export function stepsFor(original: Row, copy: Row): Step[] {
  return WIDGETS.flatMap((widget) => widget.stepFor?.(original, copy) ?? [])
}
