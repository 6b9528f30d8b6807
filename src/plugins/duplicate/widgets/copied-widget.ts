import type { Field, Row, Widget } from '../../../plugin.js'

/** A part of copying that has to wait until a widget has started. Returns false to be called again later. */
export type Step = () => boolean

/** A widget that needs help only when its row is copied. */
export interface CopiedWidget extends Pick<Widget, 'holds' | 'read'> {
  /** Selects the templates from which the widget renders elements, such as Alpine's `<template x-if>`. */
  templates?: string
  /**
   * The elements that it has rendered from such a template. It renders them again in a copy, so they are not cloned.
   */
  renderedFrom?(template: HTMLElement): HTMLElement[]
  /** Selects the fields that it makes by itself, and will make again in a copy. */
  fields?: string
  /**
   * Copies what no field holds, such as Quill's content. Runs before the copy is inserted, and returns what has to
   * wait.
   */
  stepFor?(original: Row, copy: Row): Step | undefined
}

/**
 * Copies editors that name no field, such as Quill, by position: the copy's first gets the content of the original's
 * first.
 */
export function copyEditorsInOrder<Editor, Content>(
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
 * The texts that `before-insert` listeners take out of a copy's fields. The array is filled at `after-insert`. Say a
 * listener empties the hidden field behind a Quill editor, to keep a private note out of the copy. That editor must
 * stay empty too.
 */
function textsReplacedIn(copy: Row, original: Row): string[] {
  const before = copy.own<Field>('[type=hidden],textarea').map((field) => [field, field.value] as const)
  const replaced: string[] = []
  const compare = (): void => {
    for (const [field, value] of before) {
      // A value without letters counts only if it is markup, such as an `<img>`. A blank field that a listener fills
      // does not.
      if (field.value !== value && (lettersOf(value) || value.includes('<'))) replaced.push(lettersOf(value))
    }
  }
  original.item.getRootNode().addEventListener('cocooned:after-insert', compare, { capture: true, once: true })
  return replaced
}

function lettersOf(html: string): string {
  return html.replace(/<[^>]*>|&#?\w+;|[^\p{L}\p{N}]/gu, '')
}
