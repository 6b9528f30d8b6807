import { type Field, isHidden, nameOf } from '../dom/fields.js'
import { CONTAINER, itemAt } from '../dom/markup.js'
import { forget } from '../dom/memo.js'
import { contains, within, withinAll } from '../dom/nodes.js'
import { uniqueIndex } from '../names/indices.js'
import type { Path } from '../names/path.js'
import { fieldsUnder, isClaimable } from './inference.js'
import { followIndex, followNames } from './references.js'
import { keepFromRefilling } from './refilling.js'
import type { Row } from './row.js'
import { indexPattern } from './stems.js'

/** Gives rows other paths. Ids stay, because widgets know their fields by them. */
export function renumber(targets: [row: Row, to: Path][]): void {
  const known = targets.filter(([row]) => row.path)
  const moves = known.filter(([row, to]) => row.path?.text !== to.text)
  const first = moves[0]?.[0]
  if (!first?.path) return

  // Everything is looked up first, because for a moment two rows may share their names.
  const pattern = indexPattern(known.map(([row]) => row))
  const list = first.path.parent
  const loose = new Map<string, Field[]>()
  for (const field of first.detached ? [] : fieldsUnder(list, first.item)) {
    const path = list.towards(nameOf(field))
    if (isClaimable(field, path, first.item)) loose.set(path.text, [...(loose.get(path.text) ?? []), field])
  }
  const work = moves.map(([row, to]) => ({
    row,
    to,
    scopes: [...row.parts, ...(loose.get(row.path?.text ?? '') ?? [])],
  }))
  const checked = work.flatMap(({ scopes }) => withinAll<Field>(scopes, 'input:checked'))

  for (const { row, to, scopes } of work) rename(scopes, row, to, pattern, isHidden)
  for (const field of checked) field.checked = true
}

/**
 * Gives what these elements of a row hold the path `to`, whatever index they have. `rows` are those of its list.
 * Of the fields that name another row of that list, those stay for which `isAnothers` holds.
 */
export function renameIn(scopes: HTMLElement[], row: Row, to: Path, rows: Row[], isAnothers = isHidden): void {
  rename(scopes, row, to, indexPattern(row.template ? [row] : rows), isAnothers)
}

/** A path for a row that no other has. */
export function freshPath({ path }: Row): Path {
  return (path as Path).sibling(uniqueIndex())
}

function rename(scopes: HTMLElement[], row: Row, to: Path, pattern: RegExp, isAnothers: typeof isHidden): void {
  const from = row.path as Path
  const elements = [...new Set(scopes.flatMap(elementsIn))]
  const renamed = new Map<string, string>()

  for (const element of elements) {
    const name = nameOf(element)
    if (!name) continue
    const next = from.covers(name) ? to.text + name.slice(from.text.length) : adopted(element)
    if (next === name) continue
    renamed.set(name, next)
    element.setAttribute('name', next)
    keepFromRefilling(element)
  }
  followNames(elements, renamed, from, to)
  followIndex(row, from, to)
  row.path = to
  withinAll(scopes, CONTAINER).forEach(forget)

  function adopted(element: HTMLElement): string {
    if (nameOf(element).startsWith(from.stem) && isAnothers(element as Field)) return nameOf(element)
    const item = itemAt(element)
    const isNested = item !== row.item && contains(row.item, item)
    // A row in this one that has no index of its own after ours is no child, but a neighbour that is shown inside.
    return nameOf(element).replace(pattern, (index, at: number, name: string) =>
      isNested && index !== from.last && !/\d/.test(name.slice(at + index.length)) ? index : to.last,
    )
  }
}

function elementsIn(scope: ParentNode): HTMLElement[] {
  return within(scope, '*').flatMap((it) => (it instanceof HTMLTemplateElement ? [it, ...elementsIn(it.content)] : it))
}
