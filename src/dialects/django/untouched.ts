import { FIELD, type Field, isCheckable, mark, nameOf, type Row, within } from '../../plugin.js'
import { emptyFormField } from './formset.js'

// Django compares an extra form with its initial data, and skips it if nothing differs. This file makes the same comparison.

const DATA = `${FIELD}:not([name$="-ORDER"],[name$="-DELETE"],[name$="_FORMS"])`

/** The values that a request has for a name. */
export type SentValues = (name: string) => unknown[]

/** Notes what an extra form held when the server rendered it, before the list numbers it. */
export function noteRendered(row: Row): void {
  mark(row.item, 'cocoonedRendered', fingerprint(row.parts, initialValueOf))
  if (row.field('ORDER')?.value === '') mark(row.item, 'cocoonedUnordered')
}

/** The fingerprint of the values that the server rendered a row with. Undefined for a row that the page added. */
export function renderedFingerprintOf({ item }: Row): string | undefined {
  return item.dataset.cocoonedRendered
}

/** The fingerprint of the values in the formset's `empty_form`. */
export function emptyFormFingerprintOf({ template }: Row): string | undefined {
  return template && fingerprint([template.content], initialValueOf)
}

/**
 * Whether an extra form came without an ORDER, and nobody has changed it. `sent` is preferred to the fields, since an
 * editor or a custom element may put its value only into the request.
 */
export function isUntouched(row: Row, sent?: SentValues): boolean {
  const now = fingerprint(row.parts, (field) => currentValueOf(field, sent))
  const order = emptyFormField(row, 'ORDER')
  const isAsRendered = !!row.item.dataset.cocoonedUnordered && now === renderedFingerprintOf(row)
  return isAsRendered || (order?.value === '' && now === emptyFormFingerprintOf(row))
}

/**
 * A row's values as one string, to compare rows by. A field with a callable default has a hidden `initial-` field, and
 * another value in each row. For such a field, the string only says whether it is still as rendered.
 */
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
/** A custom element is a field if its `name` has a form's index, as `items-0-title` has. An icon's `name` has none. */
const isCustom = (field: Element): boolean => field.localName.includes('-') && /-(\d+|__prefix__)-/.test(nameOf(field))

function currentValueOf(field: Field, sent?: SentValues): unknown {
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

/** Reads the markup's value, not the current one, which a browser may have refilled after a reload or Back. */
function initialValueOf(field: Field): unknown {
  if (isCustom(field)) return field.hasAttribute('checked') ? 'checked' : (field.getAttribute('value') ?? '')
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.options].filter((it) => it.hasAttribute('selected'))
    return (chosen[0] || field.multiple ? chosen : [...field.options].slice(0, 1)).map((it) => it.value)
  }
  return isCheckable(field) ? field.defaultChecked : field.defaultValue
}
