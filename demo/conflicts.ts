import { isDestroyed } from '../src/server/index.js'
import { type Draft, KINDS, type Kind, liveRowsOf, rowsOf } from './recipe.js'

/** How a row of a stale draft differs from what is stored now. */
export interface Conflict {
  /** The stored row, if one of its fields differs. */
  rival?: Draft
  /** It was `added` or `removed` elsewhere, or it is `kept` although the draft removed it. */
  status?: 'added' | 'removed' | 'kept'
  /** The stored rows of each of its lists that the draft has in another order. */
  orders?: Partial<Record<Kind, Draft[]>>
}

export type Conflicts = Map<Draft, Conflict>

/**
 * Brings a stale draft up to date with the stored recipe, keeping all that was typed. Rows that were deleted elsewhere
 * become new ones, and rows that were added elsewhere appear. Saving it then stores exactly what it shows.
 */
export function reconcile(
  draft: Draft,
  stored: Draft,
  kind: Kind = 'recipes',
  found: Conflicts = new Map(),
): Conflicts {
  if (KINDS[kind].fields.some((field) => differs(draft[field], stored[field]))) mark(found, draft, { rival: stored })

  for (const child of KINDS[kind].children) {
    const storedRows = rowsOf(stored, child)
    draft[`${child}_attributes`] = merge(rowsOf(draft, child), storedRows, child, found)
    if (isReordered(liveRowsOf(draft, child), storedRows))
      mark(found, draft, { orders: { ...found.get(draft)?.orders, [child]: storedRows } })
  }

  if (isDestroyed(draft) && holdsUnseenText(draft, kind, found)) {
    draft._destroy = '0'
    mark(found, draft, { status: 'kept' })
  }
  return found
}

/** One list of the draft, with the rows that only the stored list has. */
function merge(typed: Draft[], stored: Draft[], kind: Kind, found: Conflicts): Draft[] {
  const unseen = new Map(stored.map((row) => [row.id, row]))
  const twins = typed.map((row) => {
    const twin = unseen.get(row.id)
    unseen.delete(row.id)
    return twin
  })
  const added = [...unseen.values()].map((row) => ({ row, content: contentOf(row, kind) }))

  const rows = typed.flatMap((row, i) => {
    const twin = twins[i]
    if (twin) {
      reconcile(row, twin, kind, found)
      return row
    }
    if (isDestroyed(row)) return []
    // After a double click on Save, the rows that were added elsewhere are this draft's own.
    const content = added[0] && contentOf(row, kind)
    const at = added.findIndex((it) => it.content === content)
    return at < 0 ? recreate(row, kind, found) : added.splice(at, 1).map((it) => it.row)
  })

  // Each goes before the row that follows it in the store, so that saving does not move it.
  for (const { row } of added.reverse()) {
    const nextId = stored[stored.indexOf(row) + 1]?.id
    rows.splice(nextId ? rows.findIndex(({ id }) => id === nextId) : rows.length, 0, row)
    mark(found, row, { status: 'added' })
  }
  return rows
}

/** A row and its live children as new records. Those that had an id were removed elsewhere. */
function recreate({ id, ...row }: Draft, kind: Kind, found: Conflicts): Draft {
  for (const child of KINDS[kind].children)
    row[`${child}_attributes`] = liveRowsOf(row, child).map((it) => recreate(it, child, found))
  if (id) mark(found, row, { status: 'removed' })
  return row
}

function isReordered(rows: Draft[], stored: Draft[]): boolean {
  const ids = new Set(rows.flatMap(({ id }) => id ?? []))
  return `${[...ids]}` !== `${stored.map(({ id }) => id).filter((id) => ids.has(id as string))}`
}

/** Whether removing the row would delete a text that the draft did not have, at any depth. */
function holdsUnseenText(row: Draft, kind: Kind, found: Conflicts): boolean {
  const { rival, status } = found.get(row) ?? {}
  if (rival || status === 'added') return true
  return KINDS[kind].children.some((child) => rowsOf(row, child).some((it) => holdsUnseenText(it, child, found)))
}

function mark(found: Conflicts, row: Draft, conflict: Conflict): void {
  found.set(row, { ...found.get(row), ...conflict })
}

/** A browser sends each line break as CR LF, whatever was stored. */
export function differs(typed = '', stored = ''): boolean {
  return typed.replaceAll('\r', '') !== stored.replaceAll('\r', '')
}

/** What a person sees of a row and its live children. */
export function contentOf(row: Draft, kind: Kind = 'recipes'): string {
  const outline = (it: Draft, { fields, children } = KINDS[kind]): unknown[] => [
    fields.map((field) => it[field] ?? ''),
    children.map((child) => liveRowsOf(it, child).map((inner) => outline(inner, KINDS[child]))),
  ]
  return JSON.stringify(outline(row))
}
