import { FIELD, type Field } from '../../plugin.js'

// A widget such as Select2, Tom Select or Choices.js hides its select, and shows a box of its own around it or right
// after it.

/** Choices.js reads its field only when it starts, and its instance cannot be reached from the field. */
const CHOICES = '.choices[data-type^=select],.choices[data-type=text]'

/** The box that a person sees in place of a field, if there is one. */
export function widgetBoxOf(field: HTMLElement): HTMLElement | undefined {
  const next = field.nextElementSibling as HTMLElement | null
  const isHidden = field.matches('select:is([aria-hidden=true],[tabindex="-1"]),.tomselected')
  return (
    field.closest<HTMLElement>(CHOICES) ??
    (isHidden && next && !next.matches(FIELD) && !next.querySelector(FIELD) ? next : undefined)
  )
}

/** Whether a field would submit a new value while its widget still shows the old one. */
export function hasStaleWidget(field: Field): boolean {
  return !!field.closest(CHOICES)
}
