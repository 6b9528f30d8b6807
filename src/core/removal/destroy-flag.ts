import { FIELD, type Field, hiddenField, isCheckable, isDisabled, isHidden, isLocked } from '../dom/fields.js'
import { containerOf, REMOVED } from '../dom/markup.js'
import { all, matches, safe } from '../dom/nodes.js'
import type { Row } from '../rows/row.js'

/** What Rails reads as false. */
const FALSE = /^(|0|f|F|false|FALSE|off|OFF)$/

/** Whether a destroy field has a value that Rails reads as true. */
export function saysYes(field: Field | undefined): field is Field {
  return !!field && !FALSE.test(field.value) && (!isCheckable(field) || field.checked)
}

/** Whether a row's destroy field says yes, and will be submitted. */
export function isFlagged({ item }: Row, field: Field | undefined): boolean {
  if (!saysYes(field)) return false
  const isDisabledByPage = matches(field, '[disabled]:not([data-cocooned-imposed~=disabled])')
  if (!isDisabledByPage && !isLocked(field)) return true
  // A disabled flag is not submitted. But a page that disables all fields while it saves does not mean to bring removed rows back.
  return (!isDisabledByPage || matches(item, REMOVED)) && isAllDisabled(containerOf(item) ?? item)
}

function isAllDisabled(container: HTMLElement): boolean {
  const isOff = (field: Field): boolean => isHidden(field) || isDisabled(field)
  return all<Field>(container, FIELD).every(isOff)
}

/** Gives a row the destroy field that it lacks, until `clearFlag`. */
export function addFlag(row: Row, name: string): Field {
  const tied = row.fields.find((field) => matches(field, '[form]'))
  const field = hiddenField(name, '', tied)
  field.dataset.cocoonedAdded = ''
  return safe(row.item).appendChild(field)
}

export function setFlag(field: Field): void {
  field.disabled = false
  if (isCheckable(field)) {
    field.checked = true
  } else {
    // An undo gives back the server's own spelling, such as "0".
    if (FALSE.test(field.value)) field.dataset.cocoonedValue = field.value
    field.value = trueValueFor(field)
  }
}

/** A `<select>` takes only one of its options, such as "true". */
function trueValueFor(field: Field): string {
  const options = field instanceof HTMLSelectElement ? [...field.options] : []
  return options.find(({ value }) => !FALSE.test(value))?.value ?? '1'
}

export function clearFlag(field: Field): void {
  if (matches(field, '[data-cocooned-added]')) {
    field.remove()
  } else if (isCheckable(field)) {
    field.checked = false
  } else {
    field.value = field.dataset.cocoonedValue ?? 'false'
    delete field.dataset.cocoonedValue
  }
}
