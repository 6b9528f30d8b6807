import { type Field, type Insertion, nameOf, Path, type Row, rewrite, within } from '../../plugin.js'
import { renderedFrom, SOURCES } from './widgets/index.js'

const PLACEHOLDER = 'new_copy'
/** What speaks of the original alone. An editor makes its own editing surface, and would leave the cloned one beside it. */
const STALE = '[data-cocooned-shelf],[data-cocooned-paste-report],[name]:not(fieldset,details)>[contenteditable]'

/** Makes a template of a row that no template covers. */
export function cloneOf({ item, parts, path, fields }: Row): Partial<Insertion> {
  const names = fields.map(nameOf)
  const content = (): DocumentFragment => {
    const fragment = document.createDocumentFragment()
    fragment.append(...parts.map((part) => part.cloneNode(true)))
    const originals = parts.flatMap((part) => within(part, '*'))
    const clones = within(fragment, '*')
    for (const rendered of renderedFrom(originals.filter((it) => it.matches(SOURCES))))
      clones[originals.indexOf(rendered)]?.remove()
    for (const dialog of within<HTMLDialogElement>(fragment, 'dialog[open]'))
      dialog.open = !originals[clones.indexOf(dialog)]?.matches(':modal')
    for (const stale of within(fragment, STALE)) stale.remove()
    if (!path?.hasIndex) return fragment

    for (const field of within<Field>(fragment, 'input')) {
      // Such a radio button picks a row by its index, and ASP.NET lists the indices.
      const isPointer = field.type === 'radio' ? !path.covers(field.name) : /\.index$/i.test(field.name)
      if (isPointer && field.value === path.last) field.value = PLACEHOLDER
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
