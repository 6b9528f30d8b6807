import { type Field, type Insertion, nameOf, Path, type Row, rewrite, within } from '../../plugin.js'
import { renderedFrom, WIDGET_TEMPLATES } from './widgets/index.js'

const PLACEHOLDER = 'new_copy'
/**
 * What a clone must not have: the stored fields of a replaced has_one, a paste's report, and an editor's editable area.
 * The editor makes a new one in the copy, which would then have two.
 */
const NOT_COPIED = '[data-cocooned-shelf],[data-cocooned-paste-report],[name]:not(fieldset,details)>[contenteditable]'

/**
 * Makes a template by cloning a row, for a list that has no template or whose template lacks some of the row's fields.
 */
export function cloneOf({ item, parts, path, fields }: Row): Partial<Insertion> {
  const names = fields.map(nameOf)
  const content = (): DocumentFragment => {
    const fragment = document.createDocumentFragment()
    fragment.append(...parts.map((part) => part.cloneNode(true)))
    const originals = parts.flatMap((part) => within(part, '*'))
    const clones = within(fragment, '*')
    for (const rendered of renderedFrom(originals.filter((it) => it.matches(WIDGET_TEMPLATES))))
      clones[originals.indexOf(rendered)]?.remove()
    for (const dialog of within<HTMLDialogElement>(fragment, 'dialog[open]'))
      dialog.open = !originals[clones.indexOf(dialog)]?.matches(':modal')
    for (const stale of within(fragment, NOT_COPIED)) stale.remove()
    if (!path?.hasIndex) return fragment

    for (const field of within<Field>(fragment, 'input')) {
      // Two kinds of field have the row's index as their value: a radio button that all rows share, such as
      // `list[main]`, and ASP.NET's `Items.Index`.
      const holdsIndex = field.type === 'radio' ? !path.covers(field.name) : /\.index$/i.test(field.name)
      if (holdsIndex && field.value === path.last) field.value = PLACEHOLDER
    }
    for (const from of otherPathsOf(names, path)) rewrite(fragment, { from, to: from.sibling(PLACEHOLDER) })
    rewrite(fragment, { from: path, to: path.sibling(PLACEHOLDER) })
    return fragment
  }
  return { trigger: item, placeholder: PLACEHOLDER, content }
}

/** The paths beside a row's own that have the same indices, such as `photos[0]` beside `items[0]`. */
function otherPathsOf(names: string[], path: Path): Path[] {
  const indicesOf = ({ keys }: Path): string => `${keys.filter((key) => /^\d+$/.test(key))}`
  return names
    .filter((name) => !path.covers(name))
    .flatMap((name) => {
      const whole = new Path(name)
      const starts = whole.keys.map((_, i) => whole.upTo(i + 1))
      return starts.find((start) => start.last === path.last && indicesOf(start) === indicesOf(path)) ?? []
    })
}
