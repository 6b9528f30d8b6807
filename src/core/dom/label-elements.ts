import { ITEM } from './markup.js'
import { cached } from './memo.js'
import { all, closest, isBefore, parentOf, rootOf } from './nodes.js'

/** Each root's first `<label>` for an id. The page may change, so they are kept only while the current script runs. */
const indexes = new Map<ParentNode, Map<string, HTMLLabelElement>>()

/** Like `control.labels[0]`, which searches the whole page for each control, and then slows every change to it. */
export function labelElementOf(control: Element): HTMLLabelElement | undefined {
  if (!Reflect.has(control, 'labels')) return
  const candidates = labelsAround(control)
  if (control.id) {
    // The control's row may have arrived, or got other ids, since the index was made.
    const item = closest(control, ITEM)
    const indexed = indexOf(rootOf(control)).get(control.id)
    if (item) candidates.push(...all<HTMLLabelElement>(item, 'label'))
    if (indexed) candidates.push(indexed)
  }
  return candidates.filter((label) => label.control === control).sort((a, b) => (isBefore(a, b) ? -1 : 1))[0]
}

function labelsAround(element: Element): HTMLLabelElement[] {
  const label = closest(parentOf(element), 'label') as HTMLLabelElement | undefined
  return label ? [label, ...labelsAround(label)] : []
}

function indexOf(root: ParentNode): Map<string, HTMLLabelElement> {
  return cached(indexes, root, () => {
    queueMicrotask(() => indexes.delete(root))
    const labels = all<HTMLLabelElement>(root, 'label[for]').reverse()
    return new Map(labels.map((label) => [label.htmlFor, label]))
  })
}
