import { reserveIndex } from './indices.js'
import { CONTAINER, ITEM, itemAt, own, triggerIn, within } from './markup.js'
import { commonPrefix, join, nameOf, split } from './names.js'

/** What the fields of an item say about it. */
export interface Row {
  item: HTMLElement
  /** Such as `list[items_attributes][3]`. Empty when the fields share none. */
  prefix: string
  /** The item and the siblings that hold more of its fields. Rails renders a saved row's id after its element. */
  parts: HTMLElement[]
  /** The row's own fields by their last segment. Of two with one name it keeps the last, as Rails does. */
  fields: Map<string, HTMLInputElement>
  /** A new row that was removed, and only stays for its animation. */
  dropped: boolean
  /** What the view last showed for this row. */
  shown?: number
}

// Reading a row is too slow to repeat for a whole list on every click. The page forgets a row when it changes.
const rows = new WeakMap<Element, Row>()

export function rowOf(item: HTMLElement): Row {
  return rows.get(item) ?? readRow(item)
}

export function forgetRow(item: Element): void {
  rows.delete(item)
}

/** A container's own rows, live and removed. It never enters a row, so its cost ignores their size. */
export function rowsIn(parent: Element, found: Row[] = []): Row[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const row = rows.get(child)
    if (row) found.push(row)
    else if (child instanceof HTMLInputElement) continue
    else if (child.matches(ITEM)) found.push(readRow(child as HTMLElement))
    else if (!child.matches(CONTAINER)) rowsIn(child, found)
  }
  return found
}

/** The prefix of the row around an element, if there is one. */
export function prefixAt(element: Element | null): string {
  const item = itemAt(element)
  return item ? rowOf(item).prefix : ''
}

export function readRow(item: HTMLElement): Row {
  const names = own(item, '[name]').map(nameOf)
  // The id after an item may be all that shows its prefix. After a foreign sort it may be another row's.
  const id = item.nextElementSibling?.getAttribute('name') ?? ''
  const isOwn = !names[0] || names.some((name) => name.startsWith(id.slice(0, -4)))
  if (id.endsWith('[id]') && isOwn) names.push(id)

  const prefix = commonPrefix(names, prefixAt(item.parentElement))
  // Only an index can tie the fields in front of an item to it.
  const before = /\d]?$/.test(prefix) ? siblings(item, prefix, 'previousElementSibling').reverse() : []
  const parts = [...before, item, ...siblings(item, prefix, 'nextElementSibling')]

  const fields: Row['fields'] = new Map()
  for (const field of parts.flatMap((part) => within<HTMLInputElement>(part, 'input,select'))) {
    const [owner, segment] = split(field.name)
    if (owner === prefix) fields.set(segment, field)
  }

  const row = { item, prefix, parts, fields, dropped: item.dataset.cocoonedRemoved === 'new' }
  reserveIndex(prefix)
  rows.set(item, row)
  return row
}

function siblings(item: Element, prefix: string, step: `${'next' | 'previous'}ElementSibling`): HTMLElement[] {
  const found: HTMLElement[] = []
  for (let sibling = item[step]; sibling && !sibling.matches(ITEM); sibling = sibling[step]) {
    const names = within(sibling, 'input[name],select[name],textarea[name]').map(nameOf)
    const belongs = (name: string): boolean => name.startsWith(`${prefix}[`) || name.startsWith(`${prefix}-`)
    if (names[0] && names.every(belongs)) found.push(sibling as HTMLElement)
  }
  return found
}

/** Whether the server has a record for this row. */
export function isSaved({ item, prefix, fields }: Row): boolean {
  const link = triggerIn(item, 'remove')
  const stated = link?.dataset.cocoonedPersisted ?? item.dataset.cocoonedPersisted
  if (!prefix || link?.matches('.dynamic')) return false
  if (stated) return stated !== 'false'

  // Unindexed rows all share one name, so an id elsewhere in the form is another row's.
  const elsewhere = prefix.endsWith('[]') ? null : item.closest('form')?.elements.namedItem(join(prefix, 'id'))
  return !!(fields.get('id') ?? (elsewhere as HTMLInputElement | null))?.value
}
