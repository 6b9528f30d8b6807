import { FIELD, nameOf } from '../dom/fields.js'
import { all, contains } from '../dom/nodes.js'
import { knowsNoTree } from '../legacy/triggers.js'
import { mainPathOf, ownersOf, Path, recordsIn } from '../names/path.js'
import { inferSection } from './inferred-place.js'
import { type Insertion, translate, uncheckedInsertion } from './insertion.js'
import { itemIn, templateOf } from './lookup.js'
import { parentFor } from './place.js'

/** What an add trigger's template says about the rows of its list. */
export interface Template {
  trigger: HTMLElement
  /** The markup, to be read and not changed. */
  content: DocumentFragment
  placeholder?: string
  /** The path that its fields have in the markup. */
  source: Path | undefined
  /** The path that they get in this list. It differs if one template serves the lists of all rows. */
  path: Path | undefined
  /** `path` without its index. For a row that has none, such as a has_one, it is `path` itself. */
  listPath: Path | undefined
  /** What stands beside the item, nearest first. */
  before: ChildNode[]
  after: ChildNode[]
  isWrapped: boolean
  /** The node that new rows are inserted at, and the element whose children they become. */
  node?: HTMLElement
  parent?: HTMLElement
}

/** Undefined for a trigger that is broken. A click on it says why. */
export function readTemplate(trigger: HTMLElement, parentRow: Path | undefined): Template | undefined {
  let insertion: Partial<Insertion>
  let content: DocumentFragment | undefined
  try {
    insertion = uncheckedInsertion(trigger, false)
    content = insertion.content?.() ?? templateOf(trigger)?.content
  } catch {
    return
  }
  if (!content) return
  if (insertion.content) translate(content)

  const { placeholder, node } = insertion
  const source = pathIn(content, trigger, placeholder, parentRow)
  const path = source && pathUnder(parentRow, source, { ...insertion, trigger }, content)
  const item = itemIn(content)
  const nodes = [...content.childNodes].filter((it) => it instanceof Element || (it instanceof Text && it.data.trim()))
  const at = nodes.findIndex((it) => contains(it, item))
  const parent =
    inferSection(trigger, insertion, (nodes[at] as Element | undefined)?.localName)?.parent ?? parentFor(insertion)
  return {
    trigger,
    content,
    placeholder,
    source,
    path,
    node,
    parent,
    listPath: placeholder && path?.text.includes(placeholder, path.parent.text.length) ? path.parent : path,
    before: nodes.slice(0, at).reverse(),
    after: nodes.slice(at + 1),
    isWrapped: nodes[at] !== item,
  }
}

/** The path that a template's row gets inside a parent row. If the template is that of the parent's own list, this makes a tree. */
export function pathUnder(
  parentRow: Path | undefined,
  source: Path,
  insertion: Partial<Insertion>,
  content: DocumentFragment,
): Path {
  const isFlat = parentRow && knowsNoTree(insertion, parentFor(insertion), content)
  return isFlat ? (source.rebased(parentRow) ?? source) : source.under(parentRow)
}

/** The path of a template's row. It ends where the placeholder stands, unless the row has no index. */
export function pathIn(
  content: DocumentFragment,
  trigger: HTMLElement,
  placeholder = '',
  parentRow?: Path,
): Path | undefined {
  const names = all(content, FIELD).map(nameOf)
  const upToPlaceholder = (among: string[], search: 'indexOf' | 'lastIndexOf'): Path[] =>
    among.flatMap((name) => {
      const path = new Path(name)
      const length = placeholder && name.includes(placeholder) && path.keys[search](placeholder) + 1
      return length ? path.upTo(length) : []
    })
  const association = trigger.getAttribute('data-association') ?? ''
  // Nested lists may all use NEW_RECORD. In the row's own names, this list's is the last one. For a row that has only nested
  // templates, it is the first one in theirs.
  return (
    mainPathOf(upToPlaceholder(names, 'lastIndexOf'), names) ??
    names.map((name) => new Path(name).single(association)).find(Boolean) ??
    upToPlaceholder(namesInTemplates(content), 'indexOf')[0] ??
    unindexedPath(names, parentRow)
  )
}

/** The path of a row whose names have no placeholder, such as `tags[]` or `items[][title]`. */
function unindexedPath(names: string[], parentRow: Path | undefined): Path | undefined {
  const owners = ownersOf(names, parentRow)
  const values = names.map((name) => new Path(name))
  const isPlainValue = values.every((path) => path.isUnindexed) && !owners[0]?.isUnindexed
  if (isPlainValue) return values[0]
  return owners.find((owner) => owner.isRecord) ?? recordsIn(names, parentRow).at(-1) ?? owners[0]
}

export function namesInTemplates(scope: ParentNode): string[] {
  return all<HTMLTemplateElement>(scope, 'template').flatMap(({ content }) => [
    ...all(content, FIELD).map(nameOf),
    ...namesInTemplates(content),
  ])
}
