import { nextIndex } from '../core/indices.js'
import { actionOf, all, ITEM, REMOVED, rootOf, TRIGGER, within } from '../core/markup.js'
import { mistake } from '../core/mistake.js'
import { rename } from '../core/rename.js'
import { readRow } from '../core/row.js'

export const PLACEHOLDER = 'new_copy'

const RECORD_ID = 'input[type=hidden]:is([name$="[id]"],[name$="-id"])'
const ID_REFERENCE = /^(id|for|form|list|headers|href|input|toolbar|popovertarget|commandfor|aria-.+|data-.+)$/

/** Turns a row, as it is now, into a template for a new record. */
export function copyRow(item: HTMLElement): DocumentFragment {
  const { prefix, parts } = readRow(item)
  if (prefix.endsWith('_attributes]'))
    throw mistake(item, 'is a has_one, whose copy would share its names. Set limit: 1')

  const fragment = document.createDocumentFragment()
  fragment.append(...parts.map((part) => part.cloneNode(true)))
  const clones = all(fragment, '*')
  const copies = new Map(parts.flatMap((part) => within(part, '*')).map((it, i) => [it, clones[i] as HTMLElement]))
  for (const [original, copy] of copies) copyValue(original, copy)

  // The deepest rows go first, while their parents still have the old prefix.
  for (const child of all(item, ITEM).map(readRow).reverse()) {
    const to = withIndex(child.prefix, nextIndex())
    for (const part of child.parts.flatMap((it) => copies.get(it) ?? [])) {
      if (child.item.matches(REMOVED)) part.remove()
      else rename(part, { from: child.prefix, to })
    }
  }
  rename(fragment, { from: prefix, to: withIndex(prefix, PLACEHOLDER) })

  forgetRecords(fragment)
  renewIds(fragment, rootOf(item))
  // A radio button that kept its name would take the check from the original.
  for (const [original, copy] of copies as Map<HTMLInputElement, HTMLInputElement>) {
    if (copy.type === 'radio' && copy.name === original.name) copy.checked = false
  }
  return fragment
}

/** Copies the state that cloning leaves behind. */
function copyValue(original: Element, copy: Element): void {
  if (original instanceof HTMLOptionElement) Object.assign(copy, { selected: original.selected })
  else if (original instanceof HTMLTextAreaElement) Object.assign(copy, { value: original.value })
  else if (original instanceof HTMLInputElement && original.files?.length) {
    const transfer = new DataTransfer()
    for (const file of original.files) transfer.items.add(file)
    Object.assign(copy, { files: transfer.files })
  }
}

function withIndex(prefix: string, index: string): string {
  if (prefix.endsWith('_attributes]')) return prefix
  return prefix.replace(/\[[^[\]]+]$/, `[${index}]`).replace(/-\d+$/, `-${index}`)
}

function forgetRecords(fragment: DocumentFragment): void {
  for (const element of all(fragment, `${RECORD_ID},[data-cocooned-shelf]`)) element.remove()
  for (const field of all(fragment, '[name$="-INITIAL_FORMS"]')) field.setAttribute('value', '0')
  const removers = all(fragment, TRIGGER).filter((trigger) => actionOf(trigger) === 'remove')
  for (const element of [...removers, ...all(fragment, ITEM)]) element.dataset.cocoonedPersisted = 'false'
}

/** Renames the ids that do not contain the prefix, such as `item_42`, and the copy's references to them. */
function renewIds(fragment: DocumentFragment, root: Document | ShadowRoot): void {
  const suffix = `_${nextIndex()}`
  const taken = new Set(all(fragment, '[id]').flatMap(({ id }) => (root.getElementById(id) ? [id, `#${id}`] : [])))
  for (const element of all(fragment, '*')) {
    for (const attribute of element.attributes) {
      // A data attribute may hold any word, and only a selector is sure to mean an id.
      const word = attribute.name.startsWith('data-') ? /#\S+/g : /\S+/g
      if (!ID_REFERENCE.test(attribute.name) || attribute.name === 'aria-label') continue
      attribute.value = attribute.value.replace(word, (it) => (taken.has(it) ? it + suffix : it))
    }
  }
}
