import {
  type Convention,
  isTimestamp,
  mark,
  nextNumber,
  numberFrom,
  Path,
  type Row,
  type Settings,
  safe,
} from '../../plugin.js'
import { namesIn, prototypeOf } from './prototype.js'

/** Symfony pairs rows with records by their keys, so a rendered row keeps its key. */
export function conventionOf(collection: HTMLElement, { indices, reorderable }: Settings): Partial<Convention> {
  if (indices === 'sequential') return { isSaved }
  return { order: reorderable ? 'positions' : 'none', isSaved, ...consecutiveKeysOf(collection) }
}

/**
 * Gives new rows the keys that they will have in the collection, so that Symfony shows their errors at their fields.
 * The page has to state the next key: after a failed validation it may show rows 0 and 1, while 2 is a removed
 * record's.
 */
function consecutiveKeysOf(collection: HTMLElement): Partial<Convention> | undefined {
  // In a collection of plain values, such as texts, no record is tied to a key, so a removed row's key may be used
  // again.
  const stated = statedKeyOf(collection) ?? (hasPlainValues(collection) ? 0 : undefined)
  if (stated === undefined) return
  return {
    nextIndex: () => nextNumber(collection),

    renumber(rows) {
      const first = rows.filter(isSaved).reduce((most, { path }) => Math.max(most, (path?.index ?? 0) + 1 || 0), stated)
      mark(collection, 'cocoonedNextKey', `${first}`)
      const added = rows.filter((row) => !isSaved(row))
      numberFrom(first, added, collection)
    },
  }
}

/** A theme that writes `data-cocooned-first-key` writes 0 when it does not know. */
function statedKeyOf(collection: HTMLElement): number | undefined {
  const { cocoonedNextKey = '', cocoonedFirstKey = '' } = safe(collection).dataset
  if (/^\d+$/.test(cocoonedNextKey)) return Number(cocoonedNextKey)
  return /^[1-9]\d*$/.test(cocoonedFirstKey) ? Number(cocoonedFirstKey) : undefined
}

/** Whether an entry is one field, whose name ends with its key. */
function hasPlainValues(collection: HTMLElement): boolean {
  const { cocoonedCollection, cocoonedDepth } = safe(collection).dataset
  const names = cocoonedCollection === 'objects' ? [] : namesIn(prototypeOf(collection) ?? '')
  return names.length > 0 && names.every((name) => new Path(name).keys.length === Number(cocoonedDepth))
}

function isSaved({ item, path }: Row): boolean {
  return item.dataset.cocoonedPersisted !== 'false' && !isTimestamp(path?.index ?? 0)
}
