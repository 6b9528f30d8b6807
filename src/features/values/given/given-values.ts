import { type Field, isCheckable, isCustom, isDisabled, isHidden, nameOf } from '../../../core/dom/fields.js'
import { mistake } from '../../../core/dom/mistake.js'
import { Path } from '../../../core/names/path.js'
import { isSelect } from '../field-value.js'
import { noteGivenDate } from '../widgets/flatpickr.js'
import { setCustomValue } from './custom-values.js'
import { markFilled } from './emit-input.js'
import { markGiven } from './given-fields.js'
import { setDefaultText } from './step-base.js'

const YES = ['true', '1']
const NO = ['false', '0', '']

/** Gives the fields of one name a value, or a list of them. It becomes their default, so a reset keeps it. */
export function setValue(fields: Field[], value: unknown): void {
  // Rails puts a hidden field of the same name before a check box. That twin is sent when the box is not.
  const shown = fields.filter((field) => !isHidden(field))
  const twins = fields.filter(isHidden)
  setControls(shown[0] ? shown : twins, value)
  if (!shown[0] || !twins[0] || !shown.every(isDisabled)) return

  // A disabled control is never sent, so its twin has to carry the value.
  const ticked = shown.filter((field) => field.checked).map((field) => field.value)
  if (!isCheckable(shown[0])) setControls(twins, value)
  else if (ticked[0]) setControls(twins, ticked)
  else if (shown.some((field) => field.value === twins[0]?.value)) setControls(twins, '')
}

function setControls(controls: Field[], value: unknown): void {
  const first = controls[0] as Field
  const values = [value ?? []].flat()
  const refuse = (what: unknown, cure: string): never => {
    throw mistake(first, `named ${nameOf(first)} cannot take ${JSON.stringify(what)}. ${cure}`)
  }

  controls.forEach(markFilled)
  if (isCustom(first)) {
    if (typeof value === 'boolean' && 'checked' in first) first.checked = value
    else setCustomValue(first, typeof value === 'object' ? (value ?? '') : `${value ?? ''}`)
  } else if (first.type === 'file') {
    const transfer = new DataTransfer()
    for (const file of values) transfer.items.add(file instanceof File ? file : refuse(file, 'Give it a File'))
    first.files = transfer.files
  } else {
    const texts = values.map((it) => (typeof it === 'object' ? refuse(it, 'Give it a text') : `${it}`))
    const room = first.multiple || first.type === 'checkbox' ? Infinity : first.type === 'radio' ? 1 : controls.length
    controls.forEach(markGiven)
    if (texts.length > room) refuse(value, 'Give it fewer values')
    const fill = isSelect(first) ? selectOptions : isCheckable(first) ? tickBoxes : typeTexts
    const rejected = fill(controls, texts)
    if (rejected !== undefined) refuse(rejected, fill === typeTexts ? 'Check its type' : 'Use one of its options')
  }
}

// Each of these returns a text that it could not use.

function selectOptions([field]: Field[], texts: string[]): string | undefined {
  const select = field as Element as HTMLSelectElement
  const options = [...select.options]
  const wanted = texts[0] === undefined && !select.multiple ? [''] : texts
  for (const option of options) {
    option.toggleAttribute('selected', wanted.includes(option.value))
    option.selected = wanted.includes(option.value)
  }
  return wanted.find((text) => !options.some((option) => option.value === text && !option.disabled))
}

function tickBoxes(boxes: Field[], texts: string[]): string | undefined {
  // A lone box takes `true` and `false`, whatever its value. One of `tags[]` does not.
  const isSwitch = boxes.length === 1 && boxes[0]?.type === 'checkbox' && !new Path(nameOf(boxes[0])).isUnindexed
  const means = (text: string, box: Field): boolean => text === box.value || (isSwitch && YES.includes(text))
  for (const box of boxes) {
    box.defaultChecked = texts.some((text) => means(text, box))
    box.checked = box.defaultChecked
  }
  return texts.find((text) => !boxes.some((box) => means(text, box)) && !(isSwitch ? NO : ['']).includes(text))
}

function typeTexts(fields: Field[], texts: string[]): string | undefined {
  fields.forEach((field, i) => {
    setDefaultText(field, texts[i] ?? '')
  })
  // A date or number field turns what it cannot read into nothing.
  const rejected = texts.find((text, i) => text.trim() && !fields[i]?.value)
  fields.forEach(noteGivenDate)
  return rejected
}
