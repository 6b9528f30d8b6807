import { choose, type Field, inheritEntry, isCheckable, markGiven, type Row, setCustomValue } from '../../plugin.js'
import { giveFiles } from './files.js'
import { copyText } from './text.js'
import { shownValueOf } from './widgets/index.js'

/** Gives one control of a copy what its counterpart shows. */
export function copyValue(original: Field, copy: Field): void {
  const { type, value, checked, defaultChecked } = original
  if (!original.localName.includes('-')) markGiven(copy)
  inheritEntry(copy, original)
  if (original instanceof HTMLSelectElement) {
    copyChoice(original, copy as Element as HTMLSelectElement)
  } else if (original.localName.includes('-')) {
    if (value !== undefined) setCustomValue(copy, value)
    if (checked !== undefined) copy.toggleAttribute('checked', checked)
    if (checked !== undefined) copy.checked = checked
  } else if (isCheckable(original)) {
    // In a radio group that all rows share, checking the copy's button would uncheck the original's.
    const sharesGroup = type === 'radio' && copy.name === original.name
    Object.assign(copy, { defaultChecked: defaultChecked && !sharesGroup, checked: checked && !sharesGroup })
  } else if (type === 'file') {
    giveFiles(copy, [...(original.files ?? [])])
  } else {
    copyText(shownValueOf(original), original, copy)
  }
}

/** A page updates an `<output>` when a person moves its slider. Nobody has moved the copy's, so the text is copied. */
export function copyOutputs(row: Row, copy: Row): void {
  const [outputs, twins] = [row.own<HTMLOutputElement>('output'), copy.own<HTMLOutputElement>('output')]
  if (outputs.length !== twins.length) return
  for (const [i, twin] of twins.entries()) {
    const { defaultValue, value } = outputs[i] as HTMLOutputElement
    // Setting `value` would replace the elements in an `<output>`, which the page's scripts may look for.
    if (twin.value !== value && !twin.firstElementChild) Object.assign(twin, { defaultValue, value })
  }
}

function copyChoice(original: HTMLSelectElement, copy: HTMLSelectElement): void {
  const chosen = [...original.options].filter((option) => option.selected)
  if (hasOtherOptions(original, copy)) {
    copy.replaceChildren(...[...original.children].map((child) => child.cloneNode(true)))
    // The template's select of cities may be disabled until a region is chosen. The copy has its options, so enable it.
    copy.disabled &&= original.disabled
    setTimeout(dropRepeatedOptions, 0, copy, [...copy.options])
  }
  choose(copy, chosen)
  // Widgets, and a clone of the page, read the `selected` attribute.
  for (const option of copy.options) option.defaultSelected = chosen.some(({ value }) => value === option.value)
}

/** Whether the page has given a select other options than its template's, as for the cities of a region. */
function hasOtherOptions(original: HTMLSelectElement, copy: HTMLSelectElement): boolean {
  const lacking = (from: HTMLSelectElement, { options }: HTMLSelectElement): HTMLOptionElement[] => {
    const values = new Set([...options].map(({ value }) => value))
    return [...from.options].filter(({ value }) => !values.has(value))
  }
  // A widget that hides the select may take options out of it, and add those that were picked. Then only an extra
  // option that is not selected can be the page's.
  const isBehindWidget = original.matches('[hidden],[aria-hidden=true],[tabindex="-1"],[style*="display: none"]')
  if (isBehindWidget) return lacking(original, copy).some((option) => option.value && !option.selected)
  return lacking(original, copy).length + lacking(copy, original).length > 0
}

/**
 * An `after-insert` listener may append the same options to each new row. A copy would have them twice, so the copied
 * ones go.
 */
function dropRepeatedOptions(select: HTMLSelectElement, copied: HTMLOptionElement[]): void {
  const added = [...select.options].filter((option) => !copied.includes(option))
  for (const option of copied.filter((it) => select.contains(it))) {
    const twin = added.find(({ value }) => value === option.value)
    if (twin && option.selected) twin.selected = true
    if (twin) option.remove()
  }
}
