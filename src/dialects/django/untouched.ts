import { type Field, isCheckable, listOf, mark, type Row, rowOf, within } from '../../plugin.js'
import { prefixOf } from './formset.js'

// Django compares an extra form with its initial data, and skips it if nothing differs. This file makes the same comparison.

const DATA = ':is(input,select,textarea)[name]:not([name$="-ORDER"],[name$="-DELETE"],[name$="_FORMS"])'

/** Notes what an extra form held when the server rendered it, before the list numbers it. */
export function noteRendered(row: Row): void {
  mark(row.item, 'cocoonedRendered', fingerprint(row.parts, initialValueOf))
  if (row.field('ORDER')?.value === '') mark(row.item, 'cocoonedUnordered')
}

/** Stands for the data that the server rendered a row with. Undefined for one that the page added. */
export function renderedWith({ item }: Row): string | undefined {
  return item.dataset.cocoonedRendered
}

/** Stands for the data of the formset's empty form. */
export function emptyFormOf({ template }: Row): string | undefined {
  return template && fingerprint([template.content], initialValueOf)
}

/** The ORDER fields of the extra forms that came without one, and that nobody has changed. */
export function untouchedOrders(container: HTMLElement): Field[] {
  const list = prefixOf(container) && listOf(container)
  if (!list) return []
  const { convention, items } = list
  return items.map(rowOf).flatMap((row) => (!convention.isSaved(row) && isUntouched(row) && row.field('ORDER')) || [])
}

function isUntouched(row: Row): boolean {
  const now = fingerprint(row.parts, currentValueOf)
  const order = row.template?.content.querySelector<Field>(`[name="${row.template.source?.child('ORDER')}"]`)
  const isAsRendered = !!row.item.dataset.cocoonedUnordered && now === renderedWith(row)
  return isAsRendered || (order?.value === '' && now === emptyFormOf(row))
}

/** A callable default differs from row to row, so for such a field what counts is whether it is still as rendered. */
function fingerprint(scopes: ParentNode[], read: (field: Field) => unknown): string {
  const fields = scopes.flatMap((scope) => within<Field>(scope, DATA))
  const hasInitial = ({ name }: Field): boolean => fields.some((it) => it.name === `initial-${name}`)
  const values = fields.map((field) => {
    if (field.name.startsWith('initial-')) return field.value !== ''
    return hasInitial(field) ? `${read(field)}` === `${initialValueOf(field)}` : read(field)
  })
  return JSON.stringify(values)
}

function currentValueOf(field: Field): unknown {
  if (field instanceof HTMLSelectElement) return [...field.options].filter((it) => it.selected).map((it) => it.value)
  return isCheckable(field) ? field.checked : field.value
}

/** A browser may have refilled the fields by now. */
function initialValueOf(field: Field): unknown {
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.options].filter((it) => it.hasAttribute('selected'))
    return (chosen[0] || field.multiple ? chosen : [...field.options].slice(0, 1)).map((it) => it.value)
  }
  return isCheckable(field) ? field.defaultChecked : field.defaultValue
}
