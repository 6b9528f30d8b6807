import type { Field } from '../../../plugin.js'
import type { CopiedWidget } from './copied-widget.js'

interface Editor {
  initialized?: boolean
  targetElm: Element
  getContent(): string
}

/** TinyMCE writes its text area only when the form is submitted. */
export const tinymce: CopiedWidget = {
  holds: (field) => !!editorOf(field),
  read: (field) => editorOf(field)?.getContent() ?? field.value,
}

function editorOf(field: Field): Editor | undefined {
  const editors = (window as { tinymce?: { get?(): Editor[] } }).tinymce?.get?.()
  return editors?.find(({ targetElm, initialized }) => targetElm === field && initialized)
}
