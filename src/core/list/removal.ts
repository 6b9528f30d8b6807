import { dataOf } from '../dom/nodes.js'
import { exits } from '../feedback/animation.js'
import { addFlag, clearFlag, isSet, setFlag } from '../rows/flag.js'
import { disable, isOmitted, noteDisplay, release, switchOn } from '../rows/removed.js'
import { forget, type Row, rowOf } from '../rows/row.js'
import { bringBackPredecessor, isSuccessor, storeIn } from '../rows/successor.js'
import type { Roster } from './roster.js'

/** Changes a row's data so that the server will not keep it. */
export function takeOut(row: Row, removal: 'flag' | 'omit', { convention, options }: Roster): void {
  const { item, path } = row
  row.parts.forEach(noteDisplay)
  dataOf(item).cocoonedDismissed = 'true'
  if (removal === 'flag') {
    setFlag(convention.destroyField(row) ?? addFlag(row, path?.child(options.destroyField) ?? ''))
    dataOf(item).cocoonedRemoved = 'true'
  } else {
    for (const field of row.remoteFields) disable(field)
    dataOf(item).cocoonedRemoved = 'new'
    bringBackPredecessor(row)
    // While the row is on the page, the page's scripts may look at its flag.
    const flag = convention.viewOf(row) === 'detached' ? undefined : convention.destroyField(row)
    if (flag) setFlag(flag)
  }
  forget(item)
}

/** Undoes `takeOut`. */
export function takeBack(row: Row, { convention }: Roster): void {
  const flag = convention.destroyField(row)
  if (isOmitted(row)) row.remoteFields.forEach(release)
  if (flag && isSet(flag)) clearFlag(flag)
  switchOn(row)
  forget(row.item)
}

/** Clears away a removed row that has the same names as this one. */
export function shelvePredecessor(row: Row, { rows, live }: Roster): void {
  if (rows.length === live.length || row.path?.isIndexed) return
  for (const other of rows) {
    if (!isSuccessor(row, other) || live.includes(other)) continue
    exits.get(other.item)?.()
    if (!rowOf(other.item).detached) storeIn(row, other)
  }
}
