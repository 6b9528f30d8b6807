import { type CopiedWidget, copyEditorsInOrder } from './copied-widget.js'

interface Editor {
  getContents(): unknown
  setContents(contents: unknown, source: 'silent'): void
}

/** Quill has no form field. The page writes one, as the person types or when the form is submitted. */
export const quill: CopiedWidget = {
  stepFor: copyEditorsInOrder(
    (row) => row.own('.ql-container>.ql-editor'),
    (editable) => ({ contents: editorOf(editable)?.getContents(), markup: editable.cloneNode(true) as HTMLElement }),
    (editable, { contents, markup }) => {
      const editor = editorOf(editable)
      if (editable.innerHTML === markup.innerHTML) return
      // If Quill is imported as a module, there is no `window.Quill`. But it picks up changes to its editable element.
      if (editor && contents) editor.setContents(contents, 'silent')
      else editable.replaceChildren(...markup.childNodes)
    },
    ({ markup }) => markup.innerHTML,
  ),
}

function editorOf({ parentElement }: HTMLElement): Editor | null | undefined {
  return (window as { Quill?: { find?(container: Element | null): Editor | null } }).Quill?.find?.(parentElement)
}
