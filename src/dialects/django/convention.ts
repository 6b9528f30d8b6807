import {
  type Convention,
  containerAt,
  type Field,
  itemAround,
  listOf,
  mark,
  mistake,
  numberFrom,
  type Row,
  rowOf,
  rowsIn,
  type Settings,
  safe,
} from '../../plugin.js'
import { emptyFormField, managementField, OMITTED } from './formset.js'
import { emptyFormFingerprintOf, noteRendered, renderedFingerprintOf } from './untouched.js'

const KEY_NAME = /^(pk|uu?id|\w+_ptr)$/
/** The check box that clears a stored file. A copy has no such file. */
const CLEAR = '[type=checkbox][name$="-clear"]'
/** What Django, crispy-forms and their themes render after a failed validation. */
const ERRORS =
  '.errorlist,.errornote,[aria-invalid=true],[id^=error_],.is-invalid,.has-error,.alert-danger,.alert-block'
const UUID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/

export function conventionOf(
  container: HTMLElement,
  base: Convention,
  { idField, reorderable }: Settings,
): Partial<Convention> {
  // Every row asks for INITIAL_FORMS, and a search for it may pass all the rows, so the field is cached.
  let initialField: Field | undefined
  const initialCount = (): number => {
    if (!initialField?.isConnected) initialField = managementField(container, 'INITIAL_FORMS')
    return Number(initialField?.value ?? 0)
  }
  const isOrdered = 'cocoonedOrdered' in safe(container).dataset
  const isSaved = (row: Row): boolean => indexOf(row) < initialCount()

  return {
    order: isOrdered || reorderable ? 'positions' : 'none',
    isSaved,
    keysOf: (row) => [
      ...primaryKeysOf(row, idField, isSaved(row)),
      ...foreignKeyOf(row, container),
      ...row.own<Field>(CLEAR),
    ],

    renew({ item, fields }) {
      for (const field of fields) {
        if (field.matches('[name$="-INITIAL_FORMS"]')) field.value = '0'
        if (field.type === 'file') dropStoredFile(field)
        // With the original's `initial-` values, Django would take the copy for unchanged, and skip it.
        if (field.matches('[name^="initial-"]')) field.value = ''
      }
      for (const key of ['cocoonedRendered', 'cocoonedUnordered']) delete item.dataset[key]
    },

    removalOf(this: Convention, row) {
      const hasDelete = !!base.destroyField(row)
      if (!isSaved(row) && canOmit(row, container, hasDelete)) return 'omit'
      if (!hasDelete)
        throw mistake(row.item, 'has no DELETE field, so Django would keep it. Set can_delete, and render the field')
      return isSaved(row) ? base.removalOf.call(this, row) : 'flag'
    },

    // Saved forms keep their indices, because Django pairs them with its records.
    renumber(rows) {
      const total = managementField(container, 'TOTAL_FORMS')
      if (!total) return
      const initial = initialCount()
      const extra = rows.filter((row) => indexOf(row) >= initial)
      // ORDER carries the order, so a moved form keeps its index, by which Django pairs it with its `initial=` data.
      if (isOrdered) extra.sort((a, b) => indexOf(a) - indexOf(b))

      if (!safe(container).dataset.cocoonedNoted && document.readyState !== 'loading') {
        mark(container, 'cocoonedNoted')
        extra.filter((row) => !row.item.matches(OMITTED)).forEach(noteRendered)
      }
      total.value = `${numberFrom(initial, extra, container)}`
    },
  }
}

function indexOf(row: Row): number {
  return row.path?.index ?? Number.NaN
}

/** In a cloned row, takes "Currently: a.txt" from in front of a file field. */
function dropStoredFile(field: Field): void {
  const before: ChildNode[] = []
  for (let node = field.previousSibling; node && !(node as Field).name; node = node.previousSibling) {
    before.push(node)
    if (!(node instanceof HTMLAnchorElement) || node.dataset.cocoonedTrigger) continue
    const words = node.previousSibling instanceof Text ? [node.previousSibling] : []
    for (const it of [...before, ...words]) it.remove()
    return
  }
}

/**
 * Whether an extra form can be left out of the data. The later ones then get lower indices, and Django compares each
 * with the `initial=` data of its new index. So that is safe only if they were all rendered alike.
 */
function canOmit(row: Row, container: HTMLElement, hasDelete: boolean): boolean {
  const rendered = renderedFingerprintOf(row)
  if (rendered === undefined) return true
  const later = rowsIn(container).filter((it) => indexOf(it) > indexOf(row))
  const isAlike = later.every((it) => (renderedFingerprintOf(it) ?? rendered) === rendered)
  if (hasDelete) return isAlike && rendered === emptyFormFingerprintOf(row)
  // After a failed validation, the rows are rendered with what was typed, so a difference says nothing about
  // `initial=`.
  return isAlike || !!safe(safe(container).closest('form'))?.querySelector(ERRORS)
}

/**
 * Django adds a model's keys to its form as hidden fields, after all others, and under any name. This takes the
 * `idField`, or else a name such as `pk`, or else a UUID, or else the last hidden field that differs from the
 * template's.
 */
function primaryKeysOf(row: Row, idField: string, isSaved: boolean): Field[] {
  const hidden = hiddenFieldsOf(row)
  const keyOf = ({ name }: Field): string => row.path?.keysIn(name)?.[0] ?? ''

  const unlikeTemplate = hidden.filter((field) => field.value !== emptyFormField(row, keyOf(field))?.value)
  const named =
    hidden.find((field) => keyOf(field) === idField) ??
    unlikeTemplate.find((field) => KEY_NAME.test(keyOf(field))) ??
    (isSaved ? unlikeTemplate.find(({ value }) => UUID.test(value)) : undefined)
  // Without a template, nothing tells the primary key from the foreign key after it.
  return named ? [named] : isSaved ? unlikeTemplate.slice(row.template ? -1 : -2) : []
}

/** The field that ties a nested form to the record of its parent row. */
function foreignKeyOf(row: Row, container: HTMLElement): Field[] {
  const parent = itemAround(container)
  const keys = parent ? listOf(containerAt(parent.parentElement))?.convention.keysOf(rowOf(parent)) : undefined
  return hiddenFieldsOf(row)
    .filter(({ value }) => value && value === keys?.[0]?.value)
    .slice(-1)
}

/** A row's own hidden fields, except one that holds an editor's text, which `<trix-editor input="…">` names. */
function hiddenFieldsOf(row: Row): Field[] {
  const belongsToEditor = ({ id }: Field): boolean => row.own('[input]').some((it) => it.getAttribute('input') === id)
  return row
    .own<Field>('input[type=hidden]:not([name$="-ORDER"],[name$="-DELETE"])')
    .filter((field) => row.path?.keysIn(field.name)?.length === 1 && !belongsToEditor(field))
}
