import { FIELD, type Field, hiddenField, isCustom, isFormAssociated, isHidden, nameOf } from '../dom/fields.js'
import { CONTAINER } from '../dom/markup.js'
import { all, contains, dataOf, holds, matches, rootOf, safe, within, withinAll } from '../dom/nodes.js'
import { noteChange, watchClosely } from '../dom/watcher.js'
import { hooks } from '../hooks/hooks.js'
import type { Row } from '../rows/row.js'

// What is done to a removed row is noted in the DOM, so that even a cloned page can take it back.

/** The parts that each removed row had. A listener may detach its second `<tr>`, and put that back only after a restore. */
const switchedOff = new WeakMap<Element, HTMLElement[]>()

/** Whether a removed row is left out of the data, as a new one always is, and not sent with a flag. */
export function isOmitted({ item }: Row): boolean {
  return matches(item, '[data-cocooned-removed=new]')
}

/**
 * Keeps a removed row from blocking the submit, and from having a say in the rest of the form. A flagged row's own
 * fields turn read-only, not disabled: without them, the rows of a list with unindexed names would run into each other.
 */
export function switchOff(row: Row, destroyField?: Field): void {
  const { item, path, parts } = row
  dataOf(item).cocoonedRemoved ??= 'true'
  const isSent = !isOmitted(row)
  switchedOff.set(item, [...new Set([...parts, ...(switchedOff.get(item) ?? [])])])

  for (const control of withinAll<Field>(parts, '*')) {
    hooks.onSwitchOff?.(control, impose)
    // Out of view, a modal dialog would still keep the rest of the page inert.
    if (control instanceof HTMLDialogElement && control.open && matches(control, ':modal')) control.close()
    const isOwn = control === destroyField || path?.covers(nameOf(control))
    const isControl = isKnownToForm(control) || (isCustom(control) && (isOwn || matches(control, '[required]')))
    if (!isControl || matches(control, 'button,fieldset,output')) continue
    if (matches(control, FIELD) && !(isSent && isOwn && control.type !== 'file')) disable(control, isOwn)
    if (!isHidden(control) && !(isSent && control === destroyField)) liftConstraints(control)
  }
  for (const part of parts) watchClosely(part, true)
}

function isKnownToForm(control: Field): boolean {
  return isFormAssociated(control) || 'willValidate' in control
}

export function disable(field: Field, isOwn = true): void {
  impose(field, 'disabled')
  // Even disabled, a checked radio button would count as the answer of its group.
  if (isOwn || field.type !== 'radio' || !field.checked) return
  field.checked = false
  impose(field, 'data-cocooned-checked')
}

function liftConstraints(control: Field): void {
  impose(control, 'readonly')
  // A custom element such as `<sl-input required>` validates by its own script, even while it is read-only or disabled.
  if (!isKnownToForm(control) && matches(control, '[required]')) {
    control.removeAttribute('required')
    impose(control, 'data-cocooned-required')
  }
  if (!control.willValidate) return

  // A select knows no read-only state, so hidden fields stand in for it.
  impose(control, 'disabled')
  const chosen = control instanceof HTMLSelectElement && control.name ? [...control.selectedOptions] : []
  control.after(...chosen.map(({ value }) => standIn(control, value)))
}

/** Makes a row that stays in view inert, but for the control that brings it back. */
export function freeze(elements: Iterable<Element>, wayBack: Element | undefined): void {
  for (const element of elements) {
    if (!contains(element, wayBack)) impose(element, 'inert')
    else if (element !== wayBack) freeze(safe(element).children, wayBack)
  }
}

/** Notes how an element is displayed, for `show`. */
export function noteDisplay(element: HTMLElement): void {
  dataOf(element).cocoonedDisplay = safe(element).style.display
}

export function hide(element: HTMLElement): void {
  const { style } = safe(element)
  if (style.display !== 'none') noteDisplay(element)
  if (style.display !== 'none' || !style.getPropertyPriority('display'))
    style.setProperty('display', 'none', 'important')
}

/** Whether `hide` has hidden a part. We never hide a frozen row's, so if one is hidden, the page has done that. */
export function wasHidden(element: HTMLElement): boolean {
  const { style, dataset } = safe(element)
  const isAway = 'cocoonedDisplay' in dataset && style.display === 'none' && !!style.getPropertyPriority('display')
  return isAway && !holds(element, '[data-cocooned-imposed~=inert]')
}

export function show(element: HTMLElement): void {
  const { style, dataset } = safe(element)
  if (style.display === 'none') style.display = dataset.cocoonedDisplay ?? ''
  delete dataset.cocoonedDisplay
}

/** Undoes all of the above. A nested list notices, and switches its own removed rows off again. */
export function switchOn({ item, parts }: Row): void {
  delete dataOf(item).cocoonedRemoved
  delete dataOf(item).cocoonedDismissed
  const absent = switchedOff.get(item)?.filter((part) => !part.isConnected && !parts.includes(part)) ?? []
  switchedOff.delete(item)
  for (const part of [...parts, ...absent]) {
    watchClosely(part, false)
    show(part)
    within<Field>(part, '[data-cocooned-imposed]').forEach(release)
    if (part !== item && part.isConnected && holds(part, CONTAINER)) noteChange(part)
  }
}

/** Undoes what was done to one element of a removed row. */
export function release(field: Field): void {
  if (matches(field, '[data-cocooned-stand-in]')) field.remove()
  if (matches(field, '[data-cocooned-required]')) field.setAttribute('required', '')
  // A choice that the person has made in the meantime stands.
  if (matches(field, '[data-cocooned-checked]') && !groupOf(field).some((it) => it.checked)) field.checked = true
  for (const name of dataOf(field).cocoonedImposed?.split(' ') ?? []) safe(field).removeAttribute(name)
}

function groupOf(radio: Field): Field[] {
  return all<Field>(rootOf(radio), '[type=radio]').filter((it) => it.name === radio.name && it.form === radio.form)
}

function standIn(select: Field, value: string): Field {
  const field = hiddenField(select.name, value, select)
  impose(field, 'data-cocooned-stand-in')
  return field
}

/** Sets an attribute, and lists it in `data-cocooned-imposed` for `release` to take off again. */
function impose(element: Element, name: string, value = ''): void {
  const target = safe(element as HTMLElement)
  if (target.hasAttribute(name)) return
  target.setAttribute(name, value)
  target.dataset.cocoonedImposed = `${target.dataset.cocoonedImposed ?? 'data-cocooned-imposed'} ${name}`
}
