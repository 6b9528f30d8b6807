import { type Field, holdersOf, type Row } from '../../../plugin.js'
import { alpine } from './alpine.js'
import { ckeditor } from './ckeditor.js'
import type { CopiedWidget, Step } from './copied-widget.js'
import { filepond } from './filepond.js'
import { intlTelInput } from './intl-tel-input.js'
import { quill } from './quill.js'
import { tinymce } from './tinymce.js'

const WIDGETS: CopiedWidget[] = [alpine, ckeditor, filepond, intlTelInput, quill, tinymce]

/** Selects the templates from which widgets render elements, such as Alpine's `<template x-if>`. */
export const WIDGET_TEMPLATES = WIDGETS.flatMap((widget) => widget.templates ?? []).join()

/** Selects the fields that a widget makes by itself. */
export const WIDGET_FIELDS = WIDGETS.flatMap((widget) => widget.fields ?? []).join()

/** What a field's editor shows, which it may not have written yet. */
export function shownValueOf(field: Field): string {
  const holders = [...holdersOf(field), ...WIDGETS.filter((widget) => widget.holds?.(field))]
  return holders.find((widget) => widget.read)?.read?.(field) ?? field.value
}

/** The elements that widgets have rendered from these templates, and will render again in a copy. */
export function renderedFrom(templates: HTMLElement[]): HTMLElement[] {
  return templates.flatMap((template) => WIDGETS.flatMap((widget) => widget.renderedFrom?.(template) ?? []))
}

export function stepsFor(original: Row, copy: Row): Step[] {
  return WIDGETS.flatMap((widget) => widget.stepFor?.(original, copy) ?? [])
}
