import { type Field, isCheckable } from '../../core/dom/fields.js'

/** What any kind of field holds: a text, a tick, or the chosen options. */
export type Value = string | boolean | HTMLOptionElement[]

export function isSelect(field: Element): field is Field & HTMLSelectElement {
  return field instanceof HTMLSelectElement
}

export function chosenIn({ options }: HTMLSelectElement): HTMLOptionElement[] {
  return [...options].filter((option) => option.selected)
}

export function valueIn(field: Field): Value {
  if (isSelect(field)) return chosenIn(field)
  return isCheckable(field) ? field.checked : field.value
}

/** Leaves out a field that has no value, such as an editor's custom element that is not connected yet. */
export function valuesIn(fields: Field[]): Map<Field, Value> {
  return new Map(fields.map((field) => [field, valueIn(field)] as const).filter(([, value]) => value != null))
}

/** What a reset would give a field. */
export function defaultIn(field: Field): Value {
  if (!isSelect(field))
    return isCheckable(field) ? field.defaultChecked : (field.defaultValue ?? field.getAttribute('value') ?? '')
  const options = [...field.options]
  const marked = options.filter((option) => option.hasAttribute('selected'))
  return marked.length > 0 || field.multiple ? marked : options.filter((option) => !option.disabled).slice(0, 1)
}

/** For comparing values. A custom element's value may be an array of texts, and not of options. */
export function textOf(value: Value): string {
  return `${Array.isArray(value) ? value.map((option) => option.value ?? option) : value}`
}

export function hasValue(field: Field, value: Value): boolean {
  return textOf(valueIn(field)) === textOf(value)
}

/** Returns whether that changed the field. */
export function putValue(field: Field, value: Value): boolean {
  if (field.type === 'file' || hasValue(field, value)) return false
  if (isSelect(field)) choose(field, value as HTMLOptionElement[])
  else Object.assign(field, isCheckable(field) ? { checked: value } : { value })
  return true
}

/** Selects the options that have these options' values. It adds those that are missing, such as one that Tom Select had fetched. */
export function choose(select: HTMLSelectElement, chosen: HTMLOptionElement[]): void {
  for (const { text, value } of chosen) {
    if (![...select.options].some((option) => option.value === value)) select.add(new Option(text, value))
  }
  for (const option of select.options) option.selected = chosen.some(({ value }) => value === option.value)
}
