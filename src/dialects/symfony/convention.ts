import {
  type Convention,
  isTimestamp,
  mark,
  nextNumber,
  numberFrom,
  type Row,
  type Settings,
  safe,
} from '../../plugin.js'
import { prototypeOf } from './prototype.js'

/**
 * Symfony pairs rows with records by their keys, so a rendered row keeps its key. New rows get the next ones without
 * a gap, as they will in the collection, so that their errors are shown at their fields.
 */
export function conventionOf(
  collection: HTMLElement,
  { indices, reorderable, positionField }: Settings,
): Partial<Convention> {
  if (indices === 'sequential') return { isSaved }
  const position = `[${positionField}]`
  const hasPositions =
    prototypeOf(collection)?.includes(position) || !!safe(collection).querySelector(`[name$="${position}"]`)
  return {
    order: reorderable && hasPositions ? 'positions' : 'none',
    isSaved,
    nextIndex: () => nextNumber(collection),

    renumber(rows) {
      // The key of a row that has been removed is still its record's.
      const known = Number(safe(collection).dataset.cocoonedFirstKey ?? 0)
      const first = rows.filter(isSaved).reduce((most, { path }) => Math.max(most, (path?.index ?? 0) + 1 || 0), known)
      mark(collection, 'cocoonedFirstKey', `${first}`)
      const added = rows.filter((row) => !isSaved(row))
      numberFrom(first, added, collection)
    },
  }
}

function isSaved({ item, path }: Row): boolean {
  return item.dataset.cocoonedPersisted !== 'false' && !isTimestamp(path?.index ?? 0)
}
