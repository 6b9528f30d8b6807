import { mark } from '../dom/markup.js'
import { dataOf } from '../dom/nodes.js'
import { isTimestamp, uniqueIndex } from '../names/indices.js'
import type { Path } from '../names/path.js'
import { isOmitted } from '../removal/switching-off.js'
import { freshPath, renumber } from '../renumbering/renumber.js'
import { type Row, templatesOf } from '../rows/row.js'
import type { Convention } from './convention.js'
import type { Settings } from './options.js'

// What the options `removal: 'omit'` and `indices: 'sequential'` change in a convention.

export function omission({ keepRemoved }: Settings): Partial<Convention> {
  return {
    removalOf: () => 'omit',

    viewOf(this: Convention, row) {
      return keepRemoved && this.isSaved(row) ? 'frozen' : isOmitted(row) ? 'detached' : 'hidden'
    },
  }
}

export function sequence(container: HTMLElement): Partial<Convention> {
  return { nextIndex: () => nextNumber(container), renumber: (rows) => void numberFrom(0, rows, container) }
}

/** The index for a new row's markup. `numberFrom` changes its names later, but its ids stay, so no index is given twice. */
export function nextNumber(container: HTMLElement): string {
  // One template may serve the lists of all rows. Its ids then have the parent's index, which another parent may have had before.
  if (templatesOf(container).some(({ source, path }) => source?.text !== path?.text)) return uniqueIndex()
  const index = firstFreeIn(container)
  mark(container, 'cocoonedNextIndex', `${index + 1}`)
  return `${index}`
}

/** Gives the rows that are sent the indices from `first` on, without a gap. Returns the index after theirs. */
export function numberFrom(first: number, rows: Row[], container: HTMLElement): number {
  const indexed = rows.filter(({ path }) => path?.hasIndex)
  const sent = indexed.filter((row) => !isOmitted(row))
  const end = first + sent.length
  const highest = Math.max(end, ...indexed.map((row) => sequenceIndexOf(row) + 1))
  if (highest > firstFreeIn(container)) mark(container, 'cocoonedNextIndex', `${highest}`)

  const leaving = indexed.filter((row) => isOmitted(row) && sequenceIndexOf(row) >= 0)
  renumber([
    ...leaving.map((row): [Row, Path] => [row, freshPath(row)]),
    ...sent.map((row, i): [Row, Path] => [row, (row.path as Path).sibling(first + i)]),
  ])
  return end
}

function firstFreeIn(container: HTMLElement): number {
  return Number(dataOf(container).cocoonedNextIndex ?? 0)
}

/** An index that is a place in a sequence, and not a timestamp or a key. Otherwise -1. */
function sequenceIndexOf({ path }: Row): number {
  return path && path.index >= 0 && !isTimestamp(path.index) ? path.index : -1
}
