import { FIELD, type Field } from '../../plugin.js'

// A search widget hides its select, and shows a box of its own around it or right after it.

/** Choices cannot be told of a new value, nor found from its field. It shows what the field has when it starts. */
const CHOICES = '.choices[data-type^=select],.choices[data-type=text]'

/** The box that a person sees in place of a field, if there is one. */
export function standInFor(field: HTMLElement): HTMLElement | undefined {
  const next = field.nextElementSibling as HTMLElement | null
  const isHidden = field.matches('select:is([aria-hidden=true],[tabindex="-1"]),.tomselected')
  return (
    field.closest<HTMLElement>(CHOICES) ??
    (isHidden && next && !next.matches(FIELD) && !next.querySelector(FIELD) ? next : undefined)
  )
}

/** Whether a field that is on the page would send a new value without showing it. */
export function isDeaf(field: Field): boolean {
  return !!field.closest(CHOICES)
}
