import { type Field, isDisabled, isLocked, nameOf } from '../dom/fields.js'
import { mistake } from '../dom/mistake.js'
import { dataOf, matches, parentOf, safe } from '../dom/nodes.js'
import { uniqueIndex } from '../names/indices.js'
import { recordsIn } from '../names/path.js'
import { isFlagged } from '../removal/destroy-flag.js'
import { isOmitted } from '../removal/switching-off.js'
import { fieldsUnder } from '../rows/inferred-path.js'
import { pathAt, type Row } from '../rows/row.js'
import type { Settings } from './options.js'

/** How a server wants the rows of a list indexed, told saved from new, removed and ordered. */
export interface Convention {
  /** The index for a new row's markup. */
  nextIndex(): string
  /** Runs after each change, with all rows that are on the page, to give them the indices that the server needs. */
  renumber(rows: Row[]): void
  /** The fields that tie a row to its record. A copy does not get their values. */
  keysOf(row: Row): Field[]
  /** Runs for a copy that has lost its keys, to clear whatever else speaks of the saved record. */
  renew?(copy: Row): void
  isSaved(row: Row): boolean
  destroyField(row: Row): Field | undefined
  isRemoved(row: Row): boolean
  /** Whether a removal sets the destroy field or leaves the row out. Throws if the server would not hear of it. */
  removalOf(row: Row): 'flag' | 'omit'
  /** What becomes of a removed row. A frozen one stays in view, inert but for the way to restore it. */
  viewOf(row: Row): 'detached' | 'hidden' | 'frozen' | 'shown'
  setPosition(row: Row, position: string): void
  /**
   * For a server that pairs rows with records by their indices, and overlooks the order in which they are sent:
   * whether position fields tell it an order, or nothing does.
   */
  order?: 'positions' | 'none'
}

/** The convention of `accepts_nested_attributes_for`. */
export function rails({ idField, destroyField, positionField, keepRemoved }: Settings): Convention {
  return {
    nextIndex: uniqueIndex,
    renumber() {},

    keysOf(row) {
      const isKey = (field: Field): boolean => row.path?.keysIn(nameOf(field))?.[0] === idField
      const keys = row.fields.filter(isKey)
      return keys.length > 0 || lacksField(row, idField) ? keys : row.remoteFields.filter(isKey)
    },

    isSaved(row) {
      const link = row.trigger('remove')
      const stated = link?.dataset.cocoonedPersisted ?? dataOf(row.item).cocoonedPersisted
      // Cocoon's remove link has this class in a new row.
      if (matches(link, '.dynamic')) return false
      return stated ? stated !== 'false' : this.keysOf(row).some((key) => key.value)
    },

    destroyField: (row) => row.field(destroyField),

    isRemoved(row) {
      return isOmitted(row) || isFlagged(row, this.destroyField(row))
    },

    removalOf(row) {
      const flag = this.destroyField(row)
      if (!row.template && !flag) checkPath(row, idField)
      if (!this.isSaved(row)) return 'omit'
      checkIsSent(row, flag, this.keysOf(row))
      return 'flag'
    },

    viewOf: (row) => (isOmitted(row) ? 'detached' : keepRemoved ? 'frozen' : 'hidden'),

    setPosition(row, position) {
      const field = row.field(positionField)
      if (!field) return
      // The attribute survives a form reset, and the property overrides what was typed.
      field.setAttribute('value', position)
      if (field.value !== position) field.value = position
    },
  }
}

/** A shortcut for a new row: `form.elements` tells at once that there is no such field, which spares a search of the form. */
function lacksField({ path, fields }: Row, key: string): boolean {
  const elements = safe(fields.find((field) => path?.covers(nameOf(field)))?.form)?.elements
  const name = path?.child(key)
  return !!elements && !!name && !elements.namedItem(name) && !elements.namedItem(`${name}[]`)
}

/** Refuses a row without a template that has the fields of two records, as of an item and its author. Either could be meant. */
function checkPath(row: Row, idField: string): void {
  const { item, path, fields } = row
  const rival = recordsIn(fields.map(nameOf), pathAt(parentOf(item))).find((record) => {
    const elsewhere = path?.covers(record.text) ? [] : fieldsUnder(record, item)
    const isKey = (field: Field): boolean => record.keysIn(nameOf(field))?.[0] === idField
    return elsewhere.some((it) => isKey(it) && it.value) && elsewhere.every((it) => isKey(it) || fields.includes(it))
  })
  if (rival) throw mistake(item, `may or may not be ${rival.text}. Give it a destroy field`)
}

/** Refuses a saved row whose destroy field or key would not be sent, as when its `id` is disabled. */
function checkIsSent({ item, path }: Row, flag: Field | undefined, keys: Field[]): void {
  if (!path) throw mistake(item, 'is saved, but no field names its record. Give it a destroy field')
  const key = keys.find((it) => !isDisabled(it))
  if ((keys.length > 0 && !key) || isLocked(flag ?? item.lastElementChild ?? item)) {
    throw mistake(item, 'is disabled, so the server would not hear of its removal. Enable it')
  }
  if (flag && key && flag.form !== key.form) {
    throw mistake(flag, `does not go to the same form as ${key.name}. Give both the same form attribute`)
  }
}
