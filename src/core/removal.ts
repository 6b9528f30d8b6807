import { REMOVED, triggerIn, within } from './markup.js'
import { join } from './names.js'
import type { Settings } from './options.js'
import type { Row } from './row.js'

/** What Rails reads as false. */
const FALSE = /^(|0|f|F|false|FALSE|off|OFF)$/

export function isRemoved({ fields, dropped }: Row, destroyField: string): boolean {
  const field = fields.get(destroyField)
  return dropped || (!!field && !FALSE.test(field.value) && (field.checked || field.type !== 'checkbox'))
}

export function setDestroyed({ item, prefix, fields }: Row, destroyField: string, destroyed: boolean): void {
  const field = fields.get(destroyField) ?? item.appendChild(standIn(join(prefix, destroyField), ''))
  field.disabled = false
  if (field.type === 'checkbox') {
    field.checked = destroyed
  } else if (destroyed) {
    field.dataset.cocoonedValue = field.value
    field.value = '1'
  } else {
    field.value = field.dataset.cocoonedValue ?? 'false'
    delete field.dataset.cocoonedValue
  }
}

/**
 * Keeps a removed row from blocking the submit. A saved row's fields turn read-only, not disabled: they have to
 * be submitted, or the rows of a list with unindexed names would run into each other.
 */
export function mute({ item, parts, dropped }: Row): void {
  item.dataset.cocoonedRemoved ??= 'true'
  for (const control of parts.flatMap((part) => within<HTMLSelectElement>(part, '*'))) {
    if (dropped && control.matches('[name]')) impose(control, 'disabled')
    if (control.matches('button') || !(control.willValidate || 'formAssociated' in control.constructor)) continue

    impose(control, 'readonly')
    if (!control.willValidate) continue

    // A select knows no read-only state, so hidden fields stand in for it.
    impose(control, 'disabled')
    if (control.name)
      control.after(...[...(control.selectedOptions ?? [])].map((it) => standIn(control.name, it.value)))
  }
}

/** Takes a removed row out of sight: a new one leaves the DOM, a saved one is hidden or made inert. */
export function conceal(row: Row, { destroyField, keepRemoved }: Settings): void {
  const wayBack = triggerIn(row.item, 'restore') ?? row.fields.get(destroyField)
  const freeze = (element: Element): void => {
    if (!wayBack || !element.contains(wayBack)) impose(element, 'inert')
    else if (element !== wayBack) [...element.children].forEach(freeze)
  }

  for (const part of row.parts) {
    if (row.dropped) part.remove()
    else if (keepRemoved) freeze(part)
    else {
      if (part.style.display !== 'none') part.dataset.cocoonedDisplay = part.style.display
      part.style.setProperty('display', 'none', 'important')
    }
  }
}

/** Undoes `mute` and `conceal`. Nested rows that are removed themselves stay as they are. */
export function reveal({ item, parts }: Row): void {
  delete item.dataset.cocoonedRemoved
  for (const part of parts) {
    if (part.style.display === 'none') part.style.display = part.dataset.cocoonedDisplay ?? ''
    delete part.dataset.cocoonedDisplay

    for (const element of within(part, '[data-cocooned-imposed]')) {
      if (element.parentElement?.closest(REMOVED)) continue
      if (element.matches('[data-cocooned-stand-in]')) element.remove()
      for (const name of element.dataset.cocoonedImposed?.split(' ') ?? []) element.removeAttribute(name)
    }
  }
}

/** Sets an attribute, and notes it in the DOM so that even a cloned page can take it back. */
function impose(element: Element, name: string): void {
  if (element.hasAttribute(name)) return
  const { dataset } = element as HTMLElement
  element.toggleAttribute(name)
  dataset.cocoonedImposed = `${dataset.cocoonedImposed ?? 'data-cocooned-imposed'} ${name}`
}

function standIn(name: string, value: string): HTMLInputElement {
  const field = Object.assign(document.createElement('input'), { type: 'hidden', name, value })
  impose(field, 'data-cocooned-stand-in')
  return field
}
