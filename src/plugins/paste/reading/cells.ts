import { datePickerOn, type Field, isCheckable, type List } from '../../../plugin.js'
import { type Column, wordsOf } from '../layout/columns.js'
import { dateKind } from './dates.js'
import { type Kind, plainKind, type Reading } from './kind.js'
import { numberKind } from './numbers.js'
import { type Choice, optionKind } from './options.js'
import { pickerKind } from './pickers.js'
import { switchKind } from './switches.js'
import { timeKind } from './times.js'

/** The other types of field that take only some texts, with one that each takes. */
const EXAMPLES: Record<string, string> = { month: '2026-12', week: '2026-W53', color: '#336699' }

/** How a column's field takes its cells. */
export function kindOf({ controls, editor }: Column, list: List): Kind {
  const [control] = controls
  if (editor) return plainKind(asHtml, () => ['pasteFailed'])
  if (control instanceof HTMLSelectElement) {
    return optionKind(
      [...control.options].filter((option) => !option.disabled),
      control.multiple,
    )
  }
  if (control.type === 'checkbox' && controls.length === 1 && !control.name.endsWith('[]')) return switchKind(list)
  if (isCheckable(control)) return optionKind(controls.map(choiceOf), control.type === 'checkbox')
  if (/^(number|range)$/.test(control.type)) return checked(numberKind(control), control)
  if (/^date/.test(control.type)) return checked(dateKind(control), control)

  const picker = datePickerOn(control)
  if (picker) return pickerKind(picker)
  if (control.type === 'time') return checked(timeKind, control)
  const example = EXAMPLES[control.type]
  if (!example) return textKind(control)
  return checked(
    plainKind(String, () => ['pasteFormat', { example }]),
    control,
  )
}

/** Whether a column takes any text at all. */
export function takesText({ controls: [{ type }], editor }: Column): boolean {
  return !!editor || /^(text|textarea|search|tel|email|url|password)$/.test(type ?? 'text')
}

function textKind({ localName, maxLength }: Field): Kind {
  const textOf = (cell: string): string => (localName === 'textarea' ? cell : inOneLine(cell))
  return plainKind(
    (cell) => (maxLength >= 0 && textOf(cell).length > maxLength ? undefined : textOf(cell)),
    (cell) => ['pasteLength', { length: textOf(cell).length, count: maxLength }],
  )
}

function inOneLine(cell: string): string {
  return cell.replace(/\s+/g, (spaces) => (/[\n\t]/.test(spaces) ? ' ' : spaces))
}

/** A field turns what it cannot hold into something else, so each value is tried on a copy of it. */
function checked(kind: Kind, control: Field): Kind {
  const probe = control.cloneNode() as Field
  const check = ({ tags, read }: Reading): Reading => ({
    tags,
    read(cell, exact) {
      if (!cell) return /^(range|color)$/.test(probe.type) ? null : ''
      const value = read(cell, exact) as string | undefined
      probe.value = value ?? ''
      return probe.value.toLowerCase() === value?.toLowerCase() ? value : undefined
    },
  })
  const inRange: Kind['reason'] = () => ['pasteFormat', { example: `${control.min || 0} … ${control.max || 100}` }]
  return {
    ...kind,
    readings: (cells, languages) => kind.readings(cells, languages).map(check),
    reason: control.type === 'range' ? inRange : kind.reason,
  }
}

function choiceOf({ value, labels, ariaLabel }: Field): Choice {
  return { value, text: labels?.[0] ? wordsOf(labels[0]) : (ariaLabel ?? value) }
}

/** A cell is text, whatever it looks like. */
function asHtml(cell: string): string {
  const holder = document.createElement('div')
  holder.textContent = cell
  return holder.innerHTML.replaceAll('\n', '<br>')
}
