import { type Field, isHidden, nameOf } from '../dom/fields.js'
import { ITEM, itemAt } from '../dom/markup.js'
import { forget } from '../dom/memo.js'
import { contains, editAttributes, parentOf, withinAll } from '../dom/nodes.js'
import { hooks } from '../hooks/hooks.js'
import { uniqueIndex } from '../names/indices.js'
import type { Path } from '../names/path.js'
import { fieldsUnder, isClaimable } from '../rows/inferred-path.js'
import type { Row } from '../rows/row.js'
import { keepFromRefilling } from './displaced-fields.js'
import { indexFollower, nameFollower } from './following-attributes.js'
import { indexPattern } from './index-pattern.js'

/** The commonest attributes that never follow a row's index. Skipping them saves time. */
const NEVER_FOLLOWS = /^(id|name|for|type|data-cocooned-(item|trigger|persisted))$/

/** Gives rows other paths. Ids stay, because widgets know their fields by them. */
export function renumber(targets: [row: Row, to: Path][]): void {
  const known = targets.filter(([row]) => row.path)
  const moves = known.filter(([row, to]) => row.path?.text !== to.text)
  if (moves.length === 0) return

  // Everything is looked up first, because for a moment two rows may share their names.
  const pattern = indexPattern(known.map(([row]) => row))
  const loose = looseFieldsOf(moves.map(([row]) => row))
  const elements = moves.map(([row]) => elementsIn([...row.parts, ...(loose.get(row.path?.text) ?? [])]))
  const checked = elements.flatMap((all) => (all as Field[]).filter((it) => it.checked && it.type === 'radio'))

  for (const [i, [row, to]] of moves.entries()) rename(elements[i] as HTMLElement[], row, to, pattern, isHidden)
  for (const field of checked) field.checked = true
}

/** For each of these rows' paths, the fields that have it and stand outside the row's item. */
function looseFieldsOf(rows: Row[]): Map<string | undefined, Field[]> {
  const loose = new Map(rows.map((row) => [row.path?.text, [] as Field[]]))
  const { item, path, detached } = rows[0] as Row
  const list = (path as Path).parent
  // Most fields are in items, and the browser is quicker to pass over those. Only an item around the list may hold any.
  const only = itemAt(parentOf(item)) ? '' : `:not(:is(${ITEM}) *)`
  for (const field of detached ? [] : fieldsUnder(list, item, only)) {
    const own = list.towards(nameOf(field))
    if (loose.has(own.text) && isClaimable(field, own, item)) loose.get(own.text)?.push(field)
  }
  return loose
}

/**
 * Gives the fields in these elements of a row the path `to`, whatever index they came with. `rows` are those of its list.
 * A field with another row's index stays as it is if `isOtherRows` says so, as a hidden `_destroy` for another record does.
 */
export function renameIn(scopes: HTMLElement[], row: Row, to: Path, rows: Row[], isOtherRows = isHidden): void {
  rename(elementsIn(scopes), row, to, indexPattern(row.template ? [row] : rows), isOtherRows)
}

/** A path for a row that no other has. */
export function freshPath({ path }: Row): Path {
  return (path as Path).sibling(uniqueIndex())
}

function rename(elements: HTMLElement[], row: Row, to: Path, pattern: RegExp, isOtherRows: typeof isHidden): void {
  const from = row.path as Path
  const renamed = new Map<string, string>()

  for (const element of elements) {
    const name = nameOf(element)
    if (!name) continue
    const next = from.covers(name) ? to.text + name.slice(from.text.length) : withOwnIndex(name, element)
    if (next === name) continue
    renamed.set(name, next)
    element.setAttribute('name', next)
    keepFromRefilling(element)
  }
  const followIndex = indexFollower(row, from, to)
  const followName = nameFollower(elements, renamed, from, to)
  const follow = (name: string, value: string, element: HTMLElement): string => {
    const next = followIndex(name, value, element) ?? followName(name, value, element) ?? value
    if (next !== value) hooks.onRenumber?.(element, name)
    return next
  }
  editAttributes(elements, follow, NEVER_FOLLOWS)
  row.path = to
  elements.forEach(forget)

  function withOwnIndex(name: string, element: HTMLElement): string {
    if (name.startsWith(from.stem) && isOtherRows(element as Field)) return name
    const item = itemAt(element)
    const isNested = item !== row.item && contains(row.item, item)
    // A tree that is saved flat shows `items[5][title]` inside `items[2]`. With no index after the 5, that is no child of ours.
    return name.replace(pattern, (index, at: number) =>
      isNested && index !== from.last && !/\d/.test(name.slice(at + index.length)) ? index : to.last,
    )
  }
}

/** Each element once, those in templates included. */
function elementsIn(scopes: ParentNode[]): HTMLElement[] {
  const elements = [...new Set(withinAll(scopes, '*'))]
  const templates = elements.filter((it) => it instanceof HTMLTemplateElement)
  return templates.length > 0 ? [...elements, ...elementsIn(templates.map((it) => it.content))] : elements
}
