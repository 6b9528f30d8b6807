import { type Field, isHidden } from '../../core/dom/fields.js'
import { containerOf, mark } from '../../core/dom/markup.js'
import { all, matches, parentOf, within } from '../../core/dom/nodes.js'
import { unwatched } from '../../core/dom/watcher.js'
import { listOf } from '../../core/list/instances.js'
import { conventionOf } from '../../core/list/plugins.js'
import { itemAround, type Row, rowAround, rowOf, rowsIn } from '../../core/rows/row.js'
import { isPersons, lastEntryIn } from '../values/entries.js'

// A morph may give a row's elements to another record. It writes that record's texts into them, but it cannot write a file.

const FILE = 'input[type=file]'
const TEXT = 'input[type=text],input:not([type]),textarea'

/** For each field that has a file, the keys of its row and of the rows around that, innermost first. */
const owners = new WeakMap<Field, string[]>()
let hasOwners = false

/** Notes whose the files in an element are. A morph strips the mark that their fields get. */
export function noteFiles(scope: HTMLElement): void {
  for (const field of within<Field>(scope, FILE).filter((it) => it.files?.length)) {
    const rows = rowsAround(field)
    if (!listOf(containerOf(rows[0]?.item))) continue
    owners.set(field, rows.map(keyOf))
    unwatched(() => mark(field, 'cocoonedChosen'))
    hasOwners = true
  }
}

/** Empties each file field that another script has given to another record. */
export function dropMisplacedFiles(containers: HTMLElement[]): void {
  for (const field of hasOwners ? containers.flatMap((it) => all<Field>(it, FILE)) : []) {
    const keys = field.files?.length ? owners.get(field) : undefined
    if (!keys) continue
    const wasMorphed = !field.dataset.cocoonedChosen && (!!keys[0] || !showsWhatWasTyped(rowAround(field)))
    // A page may well give a row another key on purpose, as when it has saved the row. Then no other row has the old one.
    const isAnothers = (row: Row, i: number): boolean =>
      keyOf(row) !== keys[i] && (wasMorphed || (i === 0 && isTaken(keys[i], row)))
    if (rowsAround(field).some(isAnothers)) field.value = ''
    noteFiles(field)
  }
}

/** A new row that gets a key has been saved under it, if it still has what the person typed, with words that no other row has. */
function showsWhatWasTyped(row: Row | undefined): boolean {
  const typed = row?.fields.filter((it) => lastEntryIn(it) && !isHidden(it) && !matches(it, FILE)) ?? []
  // A server may trim or capitalise a text, and write 12 as 12.0.
  const isKept = (field: Field): boolean => {
    const text = lastEntryIn(field)?.text.trim().toLowerCase()
    return isPersons(field) || text === field.value.toLowerCase() || Number(text) === Number(field.value)
  }
  // A morph may spare the focused field, which then tells nothing.
  const isRendered = (field: Field): boolean => !matches(field, ':focus') || field.defaultValue === field.value
  const isTelling = (field: Field): boolean =>
    matches(field, TEXT) && isRendered(field) && /\p{L}/u.test(field.value) && isAlone(field)
  return typed.every(isKept) && typed.some(isTelling)
}

function isAlone(field: Field): boolean {
  const container = containerOf(itemAround(field)) ?? field
  return all<Field>(container, TEXT).every((it) => it === field || it.value !== field.value)
}

function isTaken(key: string | undefined, { item }: Row): boolean {
  return /[1-9]/.test(key ?? '') && rowsIn(containerOf(item) ?? item).some((other) => keyOf(other) === key)
}

function rowsAround(field: Field): Row[] {
  const outwards = (row: Row | undefined): Row[] => {
    const outer = row && itemAround(parentOf(row.item))
    return row ? [row, ...outwards(outer && rowOf(outer))] : []
  }
  return outwards(rowAround(field))
}

/** A key that a person can edit does not count. */
function keyOf(row: Row): string {
  const list = listOf(containerOf(row.item))
  const keys = list ? conventionOf(list.container, list.options).keysOf(row) : []
  return keys.flatMap((key) => (isHidden(key) && key.value) || []).join()
}
