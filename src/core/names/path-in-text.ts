import type { Path } from './path.js'

export interface Renaming {
  /** A row's path, before and after. Its id is renamed with it. */
  from?: Path
  to?: Path
  /** The bare placeholder and its index, for references that do not spell the path out, like `#tab-new_items`. */
  placeholder?: string
  index?: string
  /** Where a dialect's original rewrites the placeholder, in all attributes and text. */
  spots?: RegExp
}

/** A name, an id or a class, wherever it stands in a selector, a URL, JSON or a script. */
export const WORD = /[^\s"'`,&#/()=;+<>{}?]+/g
/** Anywhere but in the middle of a word or number. */
const EDGE = '(?<![a-z\\d](?=[a-z\\d]))'

export function escaped(text: string): string {
  return text.replace(/\W/g, '\\$&')
}

/** Finds any of these texts as a whole, and not in the middle of a longer word or number. */
export function wholly(...texts: string[]): RegExp {
  return new RegExp(`${EDGE}(?:${texts.map(escaped).join('|')})${EDGE}`, 'g')
}

/**
 * Returns a function that renames the path in a text, and the bare placeholder where `bare` finds it.
 * Inside nested templates, `inner` holds their placeholders, which they keep for their own rows. Further on in a word
 * that has the path, the placeholder is an inner level's, and stays unless `goesPastPath`.
 */
export function renamer(
  renaming: Renaming,
  inner?: string[],
  goesPastPath = false,
): (text: string, bare?: RegExp) => string {
  const { from, to, index = '' } = renaming
  // Only the first match is the path. In a tree, it comes again further on in the same name.
  const path = from && new RegExp(wholly(from.text, from.id), '')

  return (text, bare) =>
    text.replace(WORD, (word) => {
      const moved = path && to ? word.replace(path, (it) => (it === from.text ? to.text : to.id)) : word
      if (!bare || (moved !== word && !goesPastPath)) return moved
      const innerStart = Math.min(
        ...(inner ?? []).filter((it) => moved.includes(it)).map((it) => moved.lastIndexOf(it)),
      )
      return moved.replace(bare, (it, at) => (at < innerStart ? index : it))
    })
}
