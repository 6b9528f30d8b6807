import type { Field, Row, Widget } from '../../../plugin.js'

/** Gives a copy something that has to wait for its widgets. Returns false if it is too early for that. */
export type Step = () => boolean

/** A widget that needs help only when its row is copied. */
export interface CopiedWidget extends Pick<Widget, 'holds' | 'read'> {
  /** Selects the markup from which the widget renders elements of its own. */
  sources?: string
  /** What it has rendered from one of those. It will render that again in a copy. */
  renderedFrom?(source: HTMLElement): HTMLElement[]
  /** Selects the fields that it makes by itself, and will make again in a copy. */
  outputs?: string
  /** Runs for a copy that is not on the page yet, to give it what no field holds. */
  stepFor?(original: Row, copy: Row): Step | undefined
}

/** For editors that are tied to no field, as far as a script can tell: the first gets the first's content, and so on. */
export function inOrder<Editor, Content>(
  editorsIn: (row: Row) => Editor[],
  contentOf: (editor: Editor) => Content,
  fill: (editor: Editor, content: Content) => void,
  htmlOf: (content: Content) => string,
): CopiedWidget['stepFor'] {
  return (original, copy) => {
    const contents = editorsIn(original).map(contentOf)
    if (contents.length === 0) return
    const replaced = textsReplacedIn(copy, original)
    const isWanted = (content: Content): boolean => !replaced.includes(lettersOf(htmlOf(content)))
    return () => {
      const editors = editorsIn(copy)
      if (editors.length !== contents.length) return false
      for (const [i, editor] of editors.entries())
        if (isWanted(contents[i] as Content)) fill(editor, contents[i] as Content)
      return true
    }
  }
}

/**
 * The texts that `before-insert` listeners take out of a copy's fields, known by the time that it is on the page. An editor
 * that showed one of them starts from that field, and the page wants it otherwise.
 */
function textsReplacedIn(copy: Row, original: Row): string[] {
  const before = copy.own<Field>('[type=hidden],textarea').map((field) => [field, field.value] as const)
  const replaced: string[] = []
  const compare = (): void => {
    for (const [field, value] of before) {
      // Without letters, only markup can be an editor's content, such as a picture.
      if (field.value !== value && (lettersOf(value) || value.includes('<'))) replaced.push(lettersOf(value))
    }
  }
  original.item.getRootNode().addEventListener('cocooned:after-insert', compare, { capture: true, once: true })
  return replaced
}

function lettersOf(html: string): string {
  return html.replace(/<[^>]*>|&#?\w+;|[^\p{L}\p{N}]/gu, '')
}
