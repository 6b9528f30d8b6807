import { type Field, isHidden } from '../dom/fields.js'
import { CONTAINER, containerOf } from '../dom/markup.js'
import { all, closest, dataOf, parentOf, within } from '../dom/nodes.js'
import type { Change } from '../dom/watcher.js'
import { listOf } from '../list/instances.js'
import { conventionOf } from '../list/plugins.js'
import { itemAround, type Row, rowAround, rowOf } from '../rows/row.js'

// A morph may give a row's elements to another record. It writes that record's texts into them, but it cannot write a file.

const FILE = 'input[type=file]'

/** For each field that has a file, the keys that its row and the rows around that had when it got the file. */
const owners = new WeakMap<Field, string[]>()
let hasOwners = false

/** Notes whose the files in an element are. */
export function noteFiles(scope: HTMLElement): void {
  for (const field of within<Field>(scope, FILE).filter((it) => it.files?.length)) {
    owners.set(field, keysAround(rowAround(field)))
    hasOwners = true
  }
}

/** Empties each file field that another script's changes have given to another record. */
export function dropMisplacedFiles(containers: HTMLElement[], changes: Change[]): void {
  for (const field of hasOwners ? containers.flatMap((it) => all<Field>(it, FILE)) : []) {
    const before = field.files?.length ? owners.get(field) : undefined
    if (!before) continue
    const now = keysAround(rowAround(field))
    // A page may well give a new row the key that it was saved under, or take a row's key to save it as a new one.
    const isAnother = (key: string, i: number): boolean =>
      key !== before[i] && (!!(key && before[i]) || wasMorphed(field, changes))
    if (now.some(isAnother)) field.value = ''
    owners.set(field, now)
  }
}

/** A morph renames the field, or strips the mark of its list's start. */
function wasMorphed(field: Field, changes: Change[]): boolean {
  const isRenamed = changes.some(({ target, attributeName }) => target === field && attributeName === 'name')
  return isRenamed || !dataOf(closest(field, CONTAINER) ?? field).cocoonedUuid
}

/** Innermost first. A key that a person can edit does not count. */
function keysAround(row: Row | undefined): string[] {
  const list = listOf(containerOf(row?.item))
  if (!row || !list) return []
  const keys = conventionOf(list.container, list.options).keysOf(row).filter(isHidden)
  const outer = itemAround(parentOf(row.item))
  return [
    keys
      .map((key) => key.value)
      .filter(Boolean)
      .join(),
    ...keysAround(outer && rowOf(outer)),
  ]
}
