import { type Field, type Row, within } from '../../../plugin.js'
import { type CopiedWidget, copyEditorsInOrder } from './copied-widget.js'

interface Editor {
  state: string
  sourceElement?: HTMLElement
  getData(): string
  setData(data: string): void
}

const EDITABLE = '.ck-editor__editable'

/**
 * CKEditor 5 writes its text area only on submit. An editor made on any other element has no field, and is copied by
 * position.
 */
export const ckeditor: CopiedWidget = {
  holds: (field) => !!editorOf(field),
  read: (field) => editorOf(field)?.getData() ?? field.value,

  stepFor: copyEditorsInOrder(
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
