import { datePickerOn, type Field, isCheckable, type List } from '../../../plugin.js'
import { type Column, labelText } from '../layout/columns.js'
import { checkboxParser } from './checkboxes.js'
import { dateParser } from './dates.js'
import { numberParser } from './numbers.js'
import { type Choice, optionParser } from './options.js'
import { type Format, type Parser, simpleParser } from './parser.js'
import { pickerParser } from './pickers.js'
import { timeParser } from './times.js'

/** The other types of field that take only some texts, with one that each takes. */
const EXAMPLES: Record<string, string> = { month: '2026-12', week: '2026-W53', color: '#336699' }

/** The parser for a column's field. */
export function parserFor({ controls, editor }: Column, list: List): Parser {
  const [control] = controls
  if (editor) return simpleParser(asHtml, () => ['pasteFailed'])
  if (control instanceof HTMLSelectElement) {
    return optionParser(
      [...control.options].filter((option) => !option.disabled),
      control.multiple,
    )
  }
  if (control.type === 'checkbox' && controls.length === 1 && !control.name.endsWith('[]')) return checkboxParser(list)
  if (isCheckable(control)) return optionParser(controls.map(choiceOf), control.type === 'checkbox')
  if (/^(number|range)$/.test(control.type)) return checkedAgainst(numberParser(control), control)
  if (/^date/.test(control.type)) return checkedAgainst(dateParser(control), control)

  const picker = datePickerOn(control)
  if (picker) return pickerParser(picker)
  if (control.type === 'time') return checkedAgainst(timeParser, control)
  const example = EXAMPLES[control.type]
  if (!example) return textParser(control)
  return checkedAgainst(
    simpleParser(String, () => ['pasteFormat', { example }]),
    control,
  )
}

/** Whether a column takes any text at all. */
export function takesText({ controls: [{ type }], editor }: Column): boolean {
  return !!editor || /^(text|textarea|search|tel|email|url|password)$/.test(type ?? 'text')
}

function textParser({ localName, maxLength }: Field): Parser {
  const textOf = (cell: string): string => (localName === 'textarea' ? cell : inOneLine(cell))
  return simpleParser(
    (cell) => (maxLength >= 0 && textOf(cell).length > maxLength ? undefined : textOf(cell)),
    (cell) => ['pasteLength', { length: textOf(cell).length, count: maxLength }],
  )
}

function inOneLine(cell: string): string {
  return cell.replace(/\s+/g, (spaces) => (/[\n\t]/.test(spaces) ? ' ' : spaces))
}

/**
 * A field silently changes what it cannot hold: a range up to 100 turns 150 into 100. So each value is tried on a copy
 * of it.
 */
function checkedAgainst(parser: Parser, control: Field): Parser {
  const probe = control.cloneNode() as Field
  const check = ({ tags, read }: Format): Format => ({
    tags,
    read(cell, exact) {
      if (!cell) return /^(range|color)$/.test(probe.type) ? null : ''
      const value = read(cell, exact) as string | undefined
      probe.value = value ?? ''
      return probe.value.toLowerCase() === value?.toLowerCase() ? value : undefined
    },
  })
  const inRange: Parser['reason'] = () => ['pasteFormat', { example: `${control.min || 0} … ${control.max || 100}` }]
  return {
    ...parser,
    formats: (cells, languages) => parser.formats(cells, languages).map(check),
    reason: control.type === 'range' ? inRange : parser.reason,
  }
}

function choiceOf({ value, labels, ariaLabel }: Field): Choice {
  return { value, text: labels?.[0] ? labelText(labels[0]) : (ariaLabel ?? value) }
}

/** Escapes a cell for a rich text editor, so that `<b>` stays text. */
function asHtml(cell: string): string {
  const holder = document.createElement('div')
  holder.textContent = cell
  return holder.innerHTML.replaceAll('\n', '<br>')
}
