import { closest, matches, parentOf } from './nodes.js'

/** Any control. Most are inputs, and the others are read as if they were. */
export type Field = HTMLInputElement

/** What may send a value. Custom elements may have any tag, so this lists the named elements that send none. */
export const FIELD = '[name]:not(a,button,details,fieldset,form,iframe,img,map,output,slot)'

export function nameOf(field: Element): string {
  return field.getAttribute('name') ?? ''
}

export function isCheckable({ type }: Field): boolean {
  return type === 'checkbox' || type === 'radio'
}

/** Nothing in a disabled fieldset is submitted, but for what is in its legend. */
export function isLocked(element: Element): boolean {
  const fieldset = closest(parentOf(element), 'fieldset[disabled]')
  if (!fieldset) return false
  const legend = [...fieldset.children].find((child) => matches(child, 'legend'))
  return !legend?.contains(element) || isLocked(fieldset)
}

export function isCustom({ localName }: Element): boolean {
  return `${localName}`.includes('-')
}

export function isFormAssociated(element: Element): boolean {
  return 'formAssociated' in element.constructor
}

export function isHidden({ type }: Field): boolean {
  return type === 'hidden'
}

/** Whether the form leaves a field out, whatever its value. */
export function isDisabled(field: Field): boolean {
  return field.disabled || isLocked(field)
}

/** Makes a hidden field. It gets the `form` attribute of `neighbour`, so that both go to the same form. */
export function hiddenField(name: string, value: string, neighbour: Element | undefined): Field {
  const field = Object.assign(document.createElement('input'), { type: 'hidden', name, value })
  const form = neighbour?.getAttribute('form')
  if (form) field.setAttribute('form', form)
  return field
}
