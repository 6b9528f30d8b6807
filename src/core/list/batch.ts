import { flushChanges } from '../dom/watcher.js'
import { settleCustomValues } from '../rows/custom-values.js'
import { complete, draft } from '../rows/draft.js'
import type { Insertion } from '../rows/insertion.js'
import type { Place } from '../rows/place.js'
import { rowOf } from '../rows/row.js'
import { put } from './order.js'
import { shelvePredecessor } from './removal.js'
import type { Roster } from './roster.js'

interface Steps {
  /** Returns false when a listener cancelled the event. */
  emit(type: 'before-insert' | 'after-insert', item: HTMLElement): boolean
  /** Brings the list as a whole up to date. */
  commit(item: HTMLElement): void
}

/** Inserts the rows of one action, each with its events. Returns their items. */
export function insertRows(insertion: Insertion, roster: Roster, { emit, commit }: Steps): HTMLElement[] {
  const { fill, nextIndex = () => roster.convention.nextIndex() } = insertion
  roster.reserveIndices()
  // All rows are made before any is inserted, so that a mistake in one leaves the form as it was.
  const drafts = [...Array(insertion.count)].map(() => draft(insertion, nextIndex()))
  drafts.forEach((it, i) => {
    complete(it, fill && ((item) => fill(item, i)))
  })

  const added: HTMLElement[] = []
  let place: Place = insertion
  let first: number | undefined
  let isCommitted = true

  for (const { fragment, row } of drafts) {
    if (!emit('before-insert', row.item)) {
      if (insertion.outlivesCancel) continue
      break
    }
    shelvePredecessor(row, roster)
    row.detached = undefined
    const item = insertion.insert?.(fragment, row.item) ?? row.item
    if (!insertion.insert) put(fragment, place)
    if (fill) settleCustomValues(row.fields)
    added.push(item)
    if (!/before|append/.test(place.method)) place = { node: item, method: 'after' }

    // The list as a whole is brought up to date once, for the last row. Until then a row gets only its own position.
    isCommitted = row === drafts.at(-1)?.row
    if (isCommitted) {
      commit(item)
    } else {
      flushChanges(roster.container)
      first ??= roster.indexOf(item)
      roster.number(rowOf(item), first + added.length - 1)
    }
    emit('after-insert', item)
  }
  if (!isCommitted) commit(added.at(-1) as HTMLElement)
  return added
}
