import { FIELD, type Field, type List, nameOf, Path, type Row, rowsIn, type Template, within } from '../../../plugin.js'
import { widgetBoxOf } from '../widget-boxes.js'

/** One visible field of a row. Radio buttons and check boxes of one name are one column. */
export interface Column {
  controls: [Field, ...Field[]]
  /** Where its value goes in a row's `values`. None for a row that is one plain value. */
  keys: string[]
  /** What a heading may call it: its labels, its key and its `data-cocooned-headings`. Messages use the first. */
  names: string[]
  /** The rich text editor that shows it, such as Trix. Its value is then HTML. */
  editor?: HTMLElement
  /** Whether a person could fill it in. A pasted column whose heading names a read-only or hidden field is left out. */
  isEditable: boolean
}

const NOT_EDITABLE = '[type=file],[type=submit],[type=button],[type=reset],[type=image],[readonly],[disabled]'

/** A row's fields, in order. */
export function columnsOf(row: Row, list: List): Column[] {
  const { convention } = list
  const nested = row.own('[data-cocooned-container]').flatMap((container) => rowsIn(container))
  const others = [convention.destroyField(row), ...nested.flatMap((it) => it.fields)]
  const fields = row.own<Field>(FIELD).filter((field) => !others.includes(field))
  const isShown = (element: HTMLElement): boolean => (widgetBoxOf(element) ?? element).checkVisibility?.() ?? true
  return columnsIn(fields, row.own('[input]'), row.path, list, isShown, row.item.closest('table'))
}

/** The columns of a list that may have no row to show them. */
export function columnsOfTemplate({ content, source, parent }: Template, list: List): Column[] {
  const fields = within<Field>(content, FIELD).filter(
    (field) => !field.closest('[data-cocooned-container] [data-cocooned-item]'),
  )
  return columnsIn(
    fields,
    within(content, '[input]'),
    source,
    list,
    (element) => !element.closest('[hidden]'),
    parent?.closest('table'),
  )
}

function columnsIn(
  fields: Field[],
  editors: HTMLElement[],
  path: Path | undefined,
  { options }: List,
  isShown: (element: HTMLElement) => boolean,
  table: HTMLTableElement | null | undefined,
): Column[] {
  const columns = new Map<string, Column>()
  const managedKeys = [options.destroyField, options.reorderable && options.positionField]

  for (const field of fields) {
    const isEditor = field.localName.includes('-') && !!field.querySelector('[contenteditable]')
    const editor = isEditor ? field : editors.find((it) => it.getAttribute('input') === field.id)
    const keys = keysOf(nameOf(field), path)
    const isTyped = (editor || field.type !== 'hidden') && !field.matches(NOT_EDITABLE) && isShown(editor ?? field)
    if (!keys) continue

    const isEditable = isTyped && !managedKeys.includes(`${keys}`)
    // Rails puts a hidden field of the same name before a check box. That must not join the box's column.
    const id = `${isEditable} ${nameOf(field)}`
    const known = columns.get(id)
    const column: Column = known ?? {
      controls: [field],
      keys,
      editor,
      isEditable,
      names: namesOf(editor ?? field, keys, table),
    }
    known?.controls.push(field)
    column.names.push(...[field, editor].flatMap((it) => it?.dataset.cocoonedHeadings?.split(',') ?? []))
    columns.set(id, column)
  }
  const all = [...columns.values()]
  const editable = all.filter((column) => column.isEditable)
  const isSingleValue = editable.length === 1 && nameOf((editable[0] as Column).controls[0]) === path?.text
  return isSingleValue ? all.map((column) => ({ ...column, keys: [] })) : all
}

/** Undefined for a field of the whole form, such as a radio button that picks a row. */
function keysOf(name: string, path: Path | undefined): string[] | undefined {
  const under = path?.keysIn(name)?.filter(Boolean)
  if (under?.[0]) return under
  const { keys } = new Path(name)
  return keys.includes(path?.last as string) ? keys.filter((key) => key && key !== path?.last).slice(-1) : undefined
}

function namesOf(control: HTMLElement, keys: string[], table: HTMLTableElement | null | undefined): string[] {
  const root = control.getRootNode() as Document
  const own = [
    control.getAttribute('aria-label'),
    control
      .getAttribute('aria-labelledby')
      ?.split(' ')
      .map((id) => root.getElementById(id)?.textContent)
      .join(' '),
    ...within<HTMLLabelElement>(control.closest('[data-cocooned-item],tr') ?? control.parentElement ?? control, 'label')
      .filter((label) => label.contains(control) || (control.id && label.htmlFor === control.id))
      .map(labelText),
  ]
  // A radio button's label is its option's. The group's is a legend.
  const isOption = control.matches('[type=radio],[type=checkbox][name$="[]"]')
  const labels = isOption ? [control.closest('fieldset')?.querySelector('legend')?.textContent] : own
  const key = keys.at(-1) ?? ''
  const tidy = (name: string | null | undefined): string | [] => name?.trim().replace(/\s*[:*]+$/, '') || []
  const shown = [...labels, headingOf(control, table)].flatMap(tidy)
  // Beside a label, a placeholder such as "Flour" is an example, and must not turn a row of flour into a header.
  const placeholder = shown.length > 0 ? undefined : control.getAttribute('placeholder')
  return [...shown, ...[key, key.replace(/_ids?$/, ''), keys.join(' '), placeholder].flatMap(tidy)]
}

/** The text above a control's cell, in the head of its table or in a first row of `<th>`. */
function headingOf(control: HTMLElement, outer: HTMLTableElement | null | undefined): string | undefined {
  const cell = control.closest('td')
  const table = cell?.closest('table') ?? outer
  const first = table?.querySelector('tr')
  const headings =
    table?.tHead?.rows[0] ?? (first?.querySelector('th') && !first.querySelector(FIELD) ? first : undefined)
  return cell ? headings?.children[[...(cell.parentElement?.children ?? [])].indexOf(cell)]?.textContent : undefined
}

/** A label's words, without those of a control in it. */
export function labelText(label: HTMLElement): string {
  const nodes = [...label.childNodes].filter((node) => !(node instanceof Element && within(node, FIELD)[0]))
  return nodes.map((node) => node.textContent).join('')
}
