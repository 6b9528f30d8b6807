import {
  type Convention,
  containerAt,
  type Field,
  ITEM,
  listOf,
  mark,
  mistake,
  type Path,
  type Row,
  renumber,
  rowOf,
  rowsIn,
  type Settings,
  safe,
  uniqueIndex,
} from '../../plugin.js'
import { managementField } from './formset.js'
import { emptyFormOf, noteRendered, renderedWith } from './untouched.js'

const KEY_NAME = /^(pk|uu?id|\w+_ptr)$/
const UUID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/

export function conventionOf(container: HTMLElement, base: Convention, { idField }: Settings): Partial<Convention> {
  const count = (name: string): number => Number(managementField(container, name)?.value ?? 0)
  const isSaved = (row: Row): boolean => indexOf(row) < count('INITIAL_FORMS')

  return {
    isSaved,
    keysOf: (row) => [...primaryKeysOf(row, idField, isSaved(row)), ...foreignKeyOf(row, container)],

    renew({ item, fields }) {
      for (const field of fields) {
        if (field.matches('[name$="-INITIAL_FORMS"]')) field.value = '0'
        // Django would take the copy for unchanged, and skip it.
        if (field.matches('[name^="initial-"]')) field.value = ''
      }
      for (const key of ['cocoonedRendered', 'cocoonedUnordered']) delete item.dataset[key]
    },

    removalOf(this: Convention, row) {
      const hasDelete = !!base.destroyField(row)
      if (!isSaved(row) && canLeave(row, container, hasDelete)) return 'omit'
      if (!hasDelete)
        throw mistake(row.item, 'has no DELETE field, so Django would keep it. Set can_delete, and render the field')
      return isSaved(row) ? base.removalOf.call(this, row) : 'flag'
    },

    // Saved forms keep their indices, because Django pairs them with its records.
    renumber(rows) {
      const total = managementField(container, 'TOTAL_FORMS')
      if (!total) return
      const initial = count('INITIAL_FORMS')
      const extra = rows.filter((row) => indexOf(row) >= initial).sort((a, b) => indexOf(a) - indexOf(b))
      const kept = extra.filter((row) => !row.item.matches('[data-cocooned-removed=new]'))
      const leaving = extra.filter((row) => row.item.matches('[data-cocooned-removed=new]') && indexOf(row) < 1e9)

      const { cocoonedNextIndex: firstFree, cocoonedNoted } = safe(container).dataset
      if (!cocoonedNoted && document.readyState !== 'loading') {
        mark(container, 'cocoonedNoted')
        kept.forEach(noteRendered)
      }
      mark(container, 'cocoonedNextIndex', `${Math.max(Number(firstFree ?? 0), initial + kept.length)}`)

      const to = (row: Row, index: string | number): [Row, Path] => [row, (row.path as Path).sibling(index)]
      renumber([...leaving.map((row) => to(row, uniqueIndex())), ...kept.map((row, i) => to(row, initial + i))])
      total.value = `${initial + kept.length}`
    },
  }
}

function indexOf(row: Row): number {
  return row.path?.index ?? Number.NaN
}

/** When an extra form leaves, the later ones move up, and Django compares them with the `initial=` data of another. */
function canLeave(row: Row, container: HTMLElement, hasDelete: boolean): boolean {
  const rendered = renderedWith(row)
  if (rendered === undefined) return true
  const later = rowsIn(container).filter((it) => indexOf(it) > indexOf(row))
  const isAlike = later.every((it) => (renderedWith(it) ?? rendered) === rendered)
  if (hasDelete) return isAlike && rendered === emptyFormOf(row)
  // After a failed validation, the rows differ by what was typed.
  return isAlike || !!safe(safe(container).closest('form'))?.querySelector('.errorlist,[aria-invalid=true]')
}

/** Django adds a model's keys to its form as hidden fields, after all others. They may have any name. */
function primaryKeysOf(row: Row, idField: string, isSaved: boolean): Field[] {
  const hidden = hiddenFieldsOf(row)
  const keyOf = ({ name }: Field): string => row.path?.keysIn(name)?.[0] ?? ''
  const inTemplate = (field: Field): string | undefined =>
    row.template?.content.querySelector<Field>(`[name="${row.template.source?.child(keyOf(field))}"]`)?.value

  const own = hidden.filter((field) => field.value !== inTemplate(field))
  const named =
    hidden.find((field) => keyOf(field) === idField) ??
    own.find((field) => KEY_NAME.test(keyOf(field))) ??
    (isSaved ? own.find(({ value }) => UUID.test(value)) : undefined)
  // Without a template, nothing tells the primary key from the foreign key after it.
  return named ? [named] : isSaved ? own.slice(row.template ? -1 : -2) : []
}

/** The field that ties a nested form to the record of its parent row. */
function foreignKeyOf(row: Row, container: HTMLElement): Field[] {
  const parent = safe(container).closest<HTMLElement>(ITEM)
  const keys = parent ? listOf(containerAt(parent.parentElement))?.convention.keysOf(rowOf(parent)) : undefined
  return hiddenFieldsOf(row)
    .filter(({ value }) => value && value === keys?.[0]?.value)
    .slice(-1)
}

/** The hidden fields right under a row, but for those that hold an editor's text. */
function hiddenFieldsOf(row: Row): Field[] {
  const isEditors = ({ id }: Field): boolean => row.own('[input]').some((it) => it.getAttribute('input') === id)
  return row
    .own<Field>('input[type=hidden]:not([name$="-ORDER"],[name$="-DELETE"])')
    .filter((field) => row.path?.keysIn(field.name)?.length === 1 && !isEditors(field))
}
