import { FIELD, type Field, isCheckable, mark, nameOf, type Row, within } from '../../plugin.js'

// Django compares an extra form with its initial data, and skips it if nothing differs. This file makes the same comparison.

const DATA = `${FIELD}:not([name$="-ORDER"],[name$="-DELETE"],[name$="_FORMS"])`

/** The values that a request has for a name. */
export type Sent = (name: string) => unknown[]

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

/** Whether an extra form came without an ORDER, and nobody has changed it. A request knows that better than the fields. */
export function isUntouched(row: Row, sent?: Sent): boolean {
  const now = fingerprint(row.parts, (field) => currentValueOf(field, sent))
  const order = row.template?.content.querySelector<Field>(`[name="${row.template.source?.child('ORDER')}"]`)
  const isAsRendered = !!row.item.dataset.cocoonedUnordered && now === renderedWith(row)
  return isAsRendered || (order?.value === '' && now === emptyFormOf(row))
}

/** A callable default differs from row to row, so for such a field what counts is whether it is still as rendered. */
function fingerprint(scopes: ParentNode[], read: (field: Field) => unknown): string {
  const fields = scopes.flatMap((scope) => within<Field>(scope, DATA)).filter((it) => isNative(it) || isCustom(it))
  const hasInitial = (field: Field): boolean => fields.some((it) => nameOf(it) === `initial-${nameOf(field)}`)
  const values = fields.map((field) => {
    if (nameOf(field).startsWith('initial-')) return field.value !== ''
    return hasInitial(field) ? `${read(field)}` === `${initialValueOf(field)}` : read(field)
  })
  return JSON.stringify(values)
}

const isNative = (field: Element): boolean => field.matches('input,select,textarea')
/** Django's names have their form's index, which tells a control from an icon that has a name. */
const isCustom = (field: Element): boolean => field.localName.includes('-') && /-(\d+|__prefix__)-/.test(nameOf(field))

function currentValueOf(field: Field, sent?: Sent): unknown {
  const [text, ...more] = sent?.(nameOf(field)) ?? []
  const isText = typeof text === 'string' && more.length === 0
  if (isCustom(field)) {
    if (typeof field.checked === 'boolean') return field.checked ? 'checked' : (field.getAttribute('value') ?? '')
    return isText ? text : `${field.value ?? field.getAttribute('value') ?? ''}`
  }
  if (isText && field.matches('textarea,[type=hidden]')) return text
  if (field instanceof HTMLSelectElement) return [...field.options].filter((it) => it.selected).map((it) => it.value)
  return isCheckable(field) ? field.checked : field.value
}

/** A browser may have refilled the fields by now. */
function initialValueOf(field: Field): unknown {
  if (isCustom(field)) return field.hasAttribute('checked') ? 'checked' : (field.getAttribute('value') ?? '')
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.options].filter((it) => it.hasAttribute('selected'))
    return (chosen[0] || field.multiple ? chosen : [...field.options].slice(0, 1)).map((it) => it.value)
  }
  return isCheckable(field) ? field.defaultChecked : field.defaultValue
}
