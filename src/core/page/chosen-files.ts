import { type Field, isHidden } from '../dom/fields.js'
import { containerOf, mark } from '../dom/markup.js'
import { all, matches, parentOf, within } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import { listOf } from '../list/instances.js'
import { conventionOf } from '../list/plugins.js'
import { itemAround, type Row, rowAround, rowOf, rowsIn } from '../rows/row.js'
import { isPersons } from '../widgets/entries.js'
import { hasValue, type Value, valuesIn } from '../widgets/field-value.js'

// A morph may give a row's elements to another record. It writes that record's texts into them, but it cannot write a file.

const FILE = 'input[type=file]'
const TEXT = 'input[type=text],input:not([type]),textarea'

/** The row that a file was chosen in. */
interface Owner {
  /** Its key and those of the rows around it, innermost first. */
  keys: string[]
  /** What its other fields showed. */
  shown: Map<Field, Value>
}

const owners = new WeakMap<Field, Owner>()
let hasOwners = false

/** Notes whose the files in an element are. A morph strips the mark that their fields get. */
export function noteFiles(scope: HTMLElement): void {
  for (const field of within<Field>(scope, FILE).filter((it) => it.files?.length)) {
    const rows = rowsAround(field)
    const others = rows[0]?.fields.filter((it) => !isHidden(it) && !matches(it, FILE)) ?? []
    owners.set(field, { keys: rows.map(keyOf), shown: valuesIn(others) })
    unwatched(() => mark(field, 'cocoonedChosen'))
    hasOwners = true
  }
}

/** Empties each file field that another script has given to another record. */
export function dropMisplacedFiles(containers: HTMLElement[]): void {
  for (const field of hasOwners ? containers.flatMap((it) => all<Field>(it, FILE)) : []) {
    const owner = field.files?.length ? owners.get(field) : undefined
    if (!owner) continue
    const { keys } = owner
    const wasMorphed = !field.dataset.cocoonedChosen && !wasJustSaved(owner)
    // A page may well give a row another key on purpose, as when it has saved the row. Then no other row has the old one.
    const isAnothers = (row: Row, i: number): boolean =>
      keyOf(row) !== keys[i] && (wasMorphed || (i === 0 && isTaken(keys[i], row)))
    if (rowsAround(field).some(isAnothers)) field.value = ''
    noteFiles(field)
  }
}

/** Whether a new row still shows all that it did, and words that the person typed. Then a key that it gets is its own. */
function wasJustSaved({ keys, shown }: Owner): boolean {
  // A morph may spare the focused field.
  const isTyped = (field: Field): boolean =>
    isPersons(field) &&
    matches(field, TEXT) &&
    !matches(field, ':focus') &&
    /\p{L}/u.test(field.value) &&
    isAlone(field)
  const isKept = ([field, value]: [Field, Value]): boolean =>
    field.isConnected && (isPersons(field) || hasValue(field, value))
  return !keys[0] && [...shown.keys()].some(isTyped) && [...shown].every(isKept)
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
