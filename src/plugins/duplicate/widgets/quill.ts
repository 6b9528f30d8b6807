import { type CopiedWidget, inOrder } from './copied-widget.js'

interface Editor {
  getContents(): unknown
  setContents(contents: unknown, source: 'silent'): void
}

/** Quill knows no field. The page writes one, as the person types or when the form is submitted. */
export const quill: CopiedWidget = {
  stepFor: inOrder(
    (row) => row.own('.ql-container>.ql-editor'),
    (surface) => ({ contents: editorOf(surface)?.getContents(), markup: surface.cloneNode(true) as HTMLElement }),
    (surface, { contents, markup }) => {
      const editor = editorOf(surface)
      if (surface.innerHTML === markup.innerHTML) return
      // Imported as a module, Quill is out of reach. But it follows its surface.
      if (editor && contents) editor.setContents(contents, 'silent')
      else surface.replaceChildren(...markup.childNodes)
    },
    ({ markup }) => markup.innerHTML,
  ),
}

function editorOf({ parentElement }: HTMLElement): Editor | null | undefined {
  return (window as { Quill?: { find?(container: Element | null): Editor | null } }).Quill?.find?.(parentElement)
}
