import type { Row, Widget } from '../../../plugin.js'

/** Gives a copy something that has to wait for its widgets. Returns false if it is too early for that. */
export type Step = () => boolean

/** A widget that needs help only when its row is copied. */
export interface CopiedWidget extends Pick<Widget, 'holds' | 'read'> {
  /** Selects the markup from which the widget renders elements of its own. */
  sources?: string
  /** What it has rendered from one of those. It will render that again in a copy. */
  renderedFrom?(source: HTMLElement): HTMLElement[]
  /** Runs for a copy that is not on the page yet, to give it what no field holds. */
  stepFor?(original: Row, copy: Row): Step | undefined
}

/** For editors that are tied to no field, as far as a script can tell: the first gets the first's content, and so on. */
export function inOrder<Editor, Content>(
  editorsIn: (row: Row) => Editor[],
  contentOf: (editor: Editor) => Content,
  fill: (editor: Editor, content: Content) => void,
): CopiedWidget['stepFor'] {
  return (original, copy) => {
    const contents = editorsIn(original).map(contentOf)
    if (contents.length === 0) return
    return () => {
      const editors = editorsIn(copy)
      if (editors.length !== contents.length) return false
      for (const [i, editor] of editors.entries()) fill(editor, contents[i] as Content)
      return true
    }
  }
}
