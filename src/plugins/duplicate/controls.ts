import {
  choose,
  FIELD,
  type Field,
  isCheckable,
  type List,
  markGiven,
  nameOf,
  Path,
  type Row,
  rowsIn,
  setCustomValue,
  type Template,
  within,
} from '../../plugin.js'

const CONTROL = `input,select,textarea,${FIELD}`

/** Whether a template has each field that a person can see in a row. */
export function hasControlsOf({ content, source }: Template, row: Row, { convention }: List): boolean {
  const offered = byLabel(within(content, CONTROL), source)
  const keys = convention.keysOf(row).filter((key) => key.type === 'checkbox')
  return [
    ...byLabel(
      controlsOf(row).filter((it) => !keys.includes(it)),
      row.path,
    ),
  ].every(([label, controls]) => {
    const isSeen = controls.some((it) => row.path?.covers(nameOf(it)) && it.type !== 'hidden')
    return !isSeen || controls.length <= (offered.get(label)?.length ?? 0)
  })
}

/** Gives each control of a copy the value of its counterpart, and adds the hidden fields that it lacks. Keys stay behind. */
export function copyControls(row: Row, copy: Row, list: List): void {
  const keys = keysIn(row, list)
  const counterparts = byLabel(controlsOf(copy), copy.path)
  for (const [label, controls] of byLabel(controlsOf(row), row.path)) {
    const twins = counterparts.get(label) ?? []
    controls.forEach((control, i) => {
      // A widget adds controls without names, which would put the others out of step.
      const twin = nameOf(control) || twins.length === controls.length ? twins[i] : undefined
      const isIndex = control.type === 'hidden' && twin && isAboutRow(control, row) && isAboutRow(twin, copy)
      if (keys.includes(control)) dropKey(control, twin)
      else if (twin && !isIndex) copyValue(control, twin)
      else if (!twin && control.type === 'hidden') addHidden(control, row, copy)
    })
  }
}

/** Whether a field's value is its row's index, or the name of one of its fields. */
function isAboutRow({ value }: Field, row: Row): boolean {
  return value === row.path?.last || row.fields.some((field) => nameOf(field) === value)
}

/** A row's keys, and those of the records in it that are in no list. */
function keysIn(row: Row, { convention, options }: List): Field[] {
  const isDeeperKey = (name: string): boolean =>
    new Path(name).records.some(
      (record) => row.path?.covers(record.text) && record.keysIn(name)?.[0] === options.idField,
    )
  return [...convention.keysOf(row), ...controlsOf(row).filter((field) => isDeeperKey(nameOf(field)))]
}

function dropKey(key: Field, twin: Field | undefined): void {
  if (twin?.type === 'checkbox' || (twin?.type === 'hidden' && twin.value === key.value)) twin.remove()
  else if (twin && twin.type !== 'hidden') Object.assign(twin, { defaultValue: '', value: '' })
}

function controlsOf(row: Row): Field[] {
  const nested = row.own('[data-cocooned-container]').flatMap((container) => rowsIn(container))
  const foreign = new Set(nested.flatMap((it) => it.fields))
  return row.own<Field>(CONTROL).filter((control) => !foreign.has(control))
}

/** Groups controls by what their counterparts in another row have in common with them. */
function byLabel(controls: Field[], path: Path | undefined): Map<string, Field[]> {
  const groups = new Map<string, Field[]>()
  for (const control of controls) {
    const keys = path?.keysIn(nameOf(control))
    const isChoice = isCheckable(control)
    const kind = isChoice ? `choice ${keys && control.value}` : nameOf(control) ? '' : control.type
    const label = `${keys ?? withoutIndices(nameOf(control), path)} ${kind}`
    groups.set(label, [...(groups.get(label) ?? []), control])
  }
  return groups
}

/** A name that lies beside the row's path may still have its indices, as `photos[0]` does. */
function withoutIndices(name: string, path: Path | undefined): string {
  const isIndex = (key: string): boolean => key === path?.last || (/^\d+$/.test(key) && !!path?.keys.includes(key))
  return `beside ${new Path(name).keys.filter((key) => !isIndex(key))}`
}

function copyValue(original: Field, copy: Field): void {
  const { type, value, defaultValue, checked, defaultChecked } = original
  if (!original.localName.includes('-')) markGiven(copy)
  if (original instanceof HTMLSelectElement) {
    copyChoice(original, copy as Element as HTMLSelectElement)
  } else if (original.localName.includes('-')) {
    if (value !== undefined) setCustomValue(copy, value)
    if (checked !== undefined) copy.toggleAttribute('checked', checked)
    if (checked !== undefined) copy.checked = checked
  } else if (isCheckable(original)) {
    // A radio button of the original's own group would take the check from it.
    const isRival = type === 'radio' && copy.name === original.name
    Object.assign(copy, { defaultChecked: defaultChecked && !isRival, checked: checked && !isRival })
  } else if (type === 'file') {
    copyFiles(original, copy)
  } else {
    Object.assign(copy, { defaultValue, value })
  }
}

function copyChoice(original: HTMLSelectElement, copy: HTMLSelectElement): void {
  const chosen = [...original.options].filter((option) => option.selected)
  choose(copy, chosen)
  // Widgets, and a clone of the page, go by the attribute.
  for (const option of copy.options) option.defaultSelected = chosen.some(({ value }) => value === option.value)
}

function copyFiles({ files }: Field, copy: Field): void {
  if (!files?.length) return
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  copy.files = transfer.files
}

function addHidden(field: Field, { path }: Row, copy: Row): void {
  if (!path?.covers(field.name) || !copy.path) return
  const added = copy.item.appendChild(field.cloneNode() as Field)
  added.name = copy.path.text + field.name.slice(path.text.length)
  added.removeAttribute('id')
}
