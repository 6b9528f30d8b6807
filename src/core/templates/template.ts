import { FIELD, nameOf } from '../dom/fields.js'
import { ITEM } from '../dom/markup.js'
import { all, contains } from '../dom/nodes.js'
import { knowsNoTree } from '../legacy/triggers.js'
import { mainOf, ownersOf, Path, recordsIn } from '../names/path.js'
import { homeFor } from './home.js'
import { type Insertion, outlineOf, translate } from './insertion.js'
import { templateOf } from './lookup.js'
import { parentFor } from './place.js'

/** What an add trigger's template says about the rows of its list. */
export interface Template {
  trigger: HTMLElement
  /** The markup, to be read and not changed. */
  content: DocumentFragment
  placeholder?: string
  /** The path that its fields have in the markup, and the one that they get in this list. */
  source: Path | undefined
  path: Path | undefined
  /** What a row's path starts with. Only a row that is alone of its kind has no more than this. */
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
  let outline: Partial<Insertion>
  let content: DocumentFragment | undefined
  try {
    outline = outlineOf(trigger, false)
    content = outline.content?.() ?? templateOf(trigger)?.content
  } catch {
    return
  }
  if (!content) return
  if (outline.content) translate(content)

  const { placeholder, node } = outline
  const source = pathIn(content, trigger, placeholder, parentRow)
  const path = source && pathUnder(parentRow, source, { ...outline, trigger }, content)
  const item = itemIn(content)
  const nodes = [...content.childNodes].filter((it) => it instanceof Element || (it instanceof Text && it.data.trim()))
  const at = nodes.findIndex((it) => contains(it, item))
  const parent = homeFor(trigger, outline, (nodes[at] as Element | undefined)?.localName)?.parent ?? parentFor(outline)
  return {
    ...{ trigger, content, placeholder, source, path, node, parent },
    listPath: placeholder && path?.text.includes(placeholder, path.parent.text.length) ? path.parent : path,
    before: nodes.slice(0, at).reverse(),
    after: nodes.slice(at + 1),
    isWrapped: nodes[at] !== item,
  }
}

/** The path that a template's row gets in the row around its list. With the path of that row's own list, it makes a tree. */
export function pathUnder(
  parentRow: Path | undefined,
  source: Path,
  insertion: Partial<Insertion>,
  content: DocumentFragment,
): Path {
  const isFlat = parentRow && knowsNoTree(insertion, parentFor(insertion), content)
  return isFlat ? (source.rebased(parentRow) ?? source) : source.under(parentRow)
}

export function itemIn(content: DocumentFragment): HTMLElement | null {
  return content.querySelector<HTMLElement>(ITEM) ?? (content.firstElementChild as HTMLElement | null)
}

/** The path of a template's row. It ends where the placeholder stands, unless the row has no index. */
export function pathIn(
  content: DocumentFragment,
  trigger: HTMLElement,
  placeholder = '',
  parentRow?: Path,
): Path | undefined {
  const names = all(content, FIELD).map(nameOf)
  // An outer or an inner list may have the very same placeholder.
  const upToPlaceholder = (name: string, search: 'indexOf' | 'lastIndexOf'): Path | undefined => {
    const path = new Path(name)
    const length = placeholder && name.includes(placeholder) && path.keys[search](placeholder) + 1
    return length ? path.upTo(length) : undefined
  }
  const association = trigger.getAttribute('data-association') ?? ''
  return (
    mainOf(
      names.flatMap((name) => upToPlaceholder(name, 'lastIndexOf') ?? []),
      names,
    ) ??
    firstOf(names, (name) => new Path(name).single(association)) ??
    firstOf(namesInTemplates(content), (name) => upToPlaceholder(name, 'indexOf')) ??
    unindexedPath(names, parentRow)
  )
}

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

function firstOf(names: string[], read: (name: string) => Path | undefined): Path | undefined {
  for (const name of names) {
    const path = read(name)
    if (path) return path
  }
}
