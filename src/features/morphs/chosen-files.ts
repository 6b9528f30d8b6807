import { type Field, isHidden } from '../../core/dom/fields.js'
import { containerOf, mark } from '../../core/dom/markup.js'
import { all, matches, parentOf, within, withinAll } from '../../core/dom/nodes.js'
import { unwatched } from '../../core/dom/watcher.js'
import { listOf } from '../../core/list/instances.js'
import { conventionOf } from '../../core/list/plugins.js'
import { itemAround, type Row, rowAround, rowOf, rowsIn } from '../../core/rows/row.js'
import { hasUserValue, lastInputOf } from '../values/user-input.js'

// When record 1 is gone, a morph may reuse its row's elements for record 2. It rewrites their values, but it cannot write a
// file field, so the file that was chosen for record 1 would be saved with record 2.

const FILE = 'input[type=file]'
const TEXT = 'input[type=text],input:not([type]),textarea'

/** For each field that has a file, the ids of its row's record and of those around that, innermost first. */
const owners = new WeakMap<Field, string[]>()

/** Notes which records the files in an element were chosen for. Their fields get a mark, which a morph will strip. */
export function noteFiles(scope: HTMLElement): void {
  for (const field of within<Field>(scope, FILE).filter((it) => it.files?.length)) {
    const rows = rowsAround(field)
    if (!listOf(containerOf(rows[0]?.item))) continue
    owners.set(field, rows.map(keyOf))
    unwatched(() => mark(field, 'cocoonedChosen'))
  }
}

/** Empties each file field that another script has given to another record. */
export function dropMisplacedFiles(containers: HTMLElement[]): void {
  for (const field of withinAll<Field>(containers, FILE)) {
    const keys = field.files?.length ? owners.get(field) : undefined
    if (!keys) continue
    // A new row that is morphed into a saved one, and still shows what was typed, is the same record.
    const wasMorphed = !field.dataset.cocoonedChosen && (!!keys[0] || !showsWhatWasTyped(rowAround(field)))
    // Without a morph, a script may have saved the row and written its new id. That is another record only if another row
    // has the old id now.
    const isOtherRecord = (row: Row, i: number): boolean =>
      keyOf(row) !== keys[i] && (wasMorphed || (i === 0 && isKeyInUse(keys[i], row)))
    if (rowsAround(field).some(isOtherRecord)) field.value = ''
    noteFiles(field)
  }
}

/** Whether a row still has all that the user typed, and that includes a text such as "Tent" which no other row has. */
function showsWhatWasTyped(row: Row | undefined): boolean {
  const typed = row?.fields.filter((it) => lastInputOf(it) && !isHidden(it) && !matches(it, FILE)) ?? []
  // A server may trim or capitalise a text, and write 12 as 12.0.
  const isKept = (field: Field): boolean => {
    const text = lastInputOf(field)?.text.trim().toLowerCase()
    return hasUserValue(field) || text === field.value.toLowerCase() || Number(text) === Number(field.value)
  }
  // Turbo's morph leaves the focused field's value alone, whichever record it renders there.
  const isRendered = (field: Field): boolean => !matches(field, ':focus') || field.defaultValue === field.value
  const identifiesRow = (field: Field): boolean =>
    matches(field, TEXT) && isRendered(field) && /\p{L}/u.test(field.value) && hasUniqueText(field)
  return typed.every(isKept) && typed.some(identifiesRow)
}

function hasUniqueText(field: Field): boolean {
  const container = containerOf(itemAround(field)) ?? field
  return all<Field>(container, TEXT).every((it) => it === field || it.value !== field.value)
}

/** Some servers give every new row the id 0. */
function isKeyInUse(key: string | undefined, { item }: Row): boolean {
  return /[1-9]/.test(key ?? '') && rowsIn(containerOf(item) ?? item).some((other) => keyOf(other) === key)
}

function rowsAround(field: Field): Row[] {
  const rows: Row[] = []
  for (let item = rowAround(field)?.item; item; item = itemAround(parentOf(item))) rows.push(rowOf(item))
  return rows
}

/** A row's id. One that the user can edit, such as a product code in a text field, does not count. */
function keyOf(row: Row): string {
  const list = listOf(containerOf(row.item))
  const keys = list ? conventionOf(list.container, list.options).keysOf(row) : []
  return keys.flatMap((key) => (isHidden(key) && key.value) || []).join()
}
