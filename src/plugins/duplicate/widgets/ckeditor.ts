import { type Field, type Row, within } from '../../../plugin.js'
import { type CopiedWidget, inOrder } from './copied-widget.js'

interface Editor {
  state: string
  sourceElement?: HTMLElement
  getData(): string
  setData(data: string): void
}

const EDITABLE = '.ck-editor__editable'

/** CKEditor 5 writes its text area only when the form is submitted. Made on another element, it knows no field. */
export const ckeditor: CopiedWidget = {
  holds: (field) => !!editorOf(field),
  read: (field) => editorOf(field)?.getData() ?? field.value,

  stepFor: inOrder(
    (row: Row) => editorsOf(row.own(EDITABLE)).filter((editor) => editor.sourceElement?.localName !== 'textarea'),
    (editor) => editor.getData(),
    (editor, data) => editor.getData() === data || editor.setData(data),
    (data) => data,
  ),
}

function editorOf(field: Field): Editor | undefined {
  const editables =
    field.localName === 'textarea' && field.nextElementSibling ? within(field.nextElementSibling, EDITABLE) : []
  return editorsOf(editables).find((editor) => editor.sourceElement === field)
}

function editorsOf(editables: (HTMLElement & { ckeditorInstance?: Editor })[]): Editor[] {
  return editables.flatMap(({ ckeditorInstance }) => (ckeditorInstance?.state === 'ready' ? ckeditorInstance : []))
}
