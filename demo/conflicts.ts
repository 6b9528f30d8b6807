import { isDestroyed } from '../src/server/index.js'
import { copyOf, type Draft, KINDS, type Kind, liveRowsOf, rowsOf } from './recipe.js'

/** For each row that differs from its stored version, that version. */
export type Rivals = Map<Draft, Draft>

/**
 * Brings a stale draft up to date with the stored recipe, keeping all that was typed. Rows that were deleted elsewhere
 * become new ones, and rows that were added elsewhere appear. Saving it then stores exactly what it shows.
 */
export function reconcile(draft: Draft, stored: Draft, kind: Kind = 'recipes', rivals: Rivals = new Map()): Rivals {
  if (KINDS[kind].fields.some((field) => differs(draft[field], stored[field]))) {
    rivals.set(draft, stored)
    // Nobody should delete a text that they have not seen.
    if (isDestroyed(draft)) draft._destroy = '0'
  }
  for (const child of KINDS[kind].children) {
    const unseen = new Map(rowsOf(stored, child).map((row) => [row.id, row]))
    const rows = rowsOf(draft, child).flatMap((row) => {
      const twin = unseen.get(row.id)
      if (!twin) return isDestroyed(row) ? [] : copyOf(row, child)
      unseen.delete(row.id)
      reconcile(row, twin, child, rivals)
      return row
    })

    // After a double click, the rows that were added elsewhere are this draft's own.
    const added = [...unseen.values()].map((row) => ({ row, content: contentOf(row, child) }))
    const adopt = (row: Draft): Draft => {
      const content = row.id || !added[0] ? undefined : contentOf(row, child)
      const at = added.findIndex((it) => it.content === content)
      return at < 0 ? row : (added.splice(at, 1)[0]?.row as Draft)
    }
    draft[`${child}_attributes`] = [...rows.map(adopt), ...added.map(({ row }) => row)]
  }
  return rivals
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
