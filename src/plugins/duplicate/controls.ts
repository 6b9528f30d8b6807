import {
  FIELD,
  type Field,
  isCheckable,
  type List,
  nameOf,
  Path,
  type Row,
  rowsIn,
  showValue,
  type Template,
  within,
} from '../../plugin.js'
import { copyValue } from './values.js'
import { renderedFrom, WIDGET_FIELDS, WIDGET_TEMPLATES } from './widgets/index.js'

const CONTROL = `input,select,textarea,${FIELD}`

/** Whether a template has each field that a person can see in a row. */
export function hasControlsOf({ content, source }: Template, row: Row, { convention }: List): boolean {
  if (within(content, WIDGET_TEMPLATES).length < withoutRendered(row.own(WIDGET_TEMPLATES), row).length) return false
  const offered = byMatchKey(within(content, CONTROL), source)
  const keys = convention.keysOf(row).filter((key) => key.type === 'checkbox')
  return [
    ...byMatchKey(
      controlsOf(row).filter((it) => !keys.includes(it)),
      row.path,
    ),
  ].every(([matchKey, controls]) => {
    const isVisible = controls.some((it) => row.path?.covers(nameOf(it)) && it.type !== 'hidden')
    // FilePond makes a field for each file out of the template's one, so those count once.
    const count = controls.filter((it, i) => i === 0 || !it.matches(WIDGET_FIELDS)).length
    return !isVisible || count <= (offered.get(matchKey)?.length ?? 0)
  })
}

/**
 * Gives each control of a copy the value of its counterpart, and adds the hidden fields that the copy lacks. Keys, such
 * as the record's `id`, are not copied.
 */
export function copyControls(row: Row, copy: Row, list: List, select = controlsOf): void {
  const keys = keysIn(row, list)
  const counterparts = byMatchKey(select(copy), copy.path)
  for (const [matchKey, controls] of byMatchKey(select(row), row.path)) {
    const twins = counterparts.get(matchKey) ?? []
    controls.forEach((control, i) => {
      // Controls without a name are paired by position, and only if both rows have as many. A widget that has started
      // in the original may have added some.
      const twin = nameOf(control) || twins.length === controls.length ? twins[i] : undefined
      const isReference = control.type === 'hidden' && twin && refersToRow(control, row) && refersToRow(twin, copy)
      if (keys.includes(control)) dropKey(control, twin)
      else if (twin && !isReference) copyValue(control, twin)
      else if (!twin && control.type === 'hidden' && !control.matches(WIDGET_FIELDS)) addHidden(control, row, copy)
    })
  }
}

/**
 * Copies the controls that a widget renders, as under Alpine's `x-if`. Returns false while the copy still lacks some.
 */
export function copyRenderedControls(row: Row, copy: Row, list: List): boolean {
  const countIn = (it: Row): number => renderedControlsOf(it).filter((control) => control.type !== 'hidden').length
  if (countIn(copy) < countIn(row)) return false
  copyControls(row, copy, list, renderedControlsOf)
  renderedControlsOf(copy).forEach(showValue)
  return true
}

/** Whether a field's value is its row's index or a field's name, as in ASP.NET's `Items.Index` and `__Invariant`. */
function refersToRow({ value }: Field, row: Row): boolean {
  return value === row.path?.last || row.fields.some((field) => nameOf(field) === value)
}

/** A row's keys, and the ids of the records in it that have no list, such as a has_one's `[owner_attributes][id]`. */
function keysIn(row: Row, { convention, options }: List): Field[] {
  const isNestedId = (name: string): boolean =>
    new Path(name).records.some(
      (record) => row.path?.covers(record.text) && record.keysIn(name)?.[0] === options.idField,
    )
  return [...convention.keysOf(row), ...allControlsOf(row).filter((field) => isNestedId(nameOf(field)))]
}

function dropKey(key: Field, twin: Field | undefined): void {
  if (twin?.type === 'checkbox' || (twin?.type === 'hidden' && twin.value === key.value)) twin.remove()
  else if (twin && twin.type !== 'hidden') Object.assign(twin, { defaultValue: '', value: '' })
}

function controlsOf(row: Row): Field[] {
  return withoutRendered(allControlsOf(row), row)
}

export function renderedControlsOf(row: Row): Field[] {
  return allControlsOf(row).filter(isRendered(row))
}

function withoutRendered<T extends Element>(elements: T[], row: Row): T[] {
  const rendered = isRendered(row)
  return elements.filter((element) => !rendered(element))
}

function isRendered(row: Row): (element: Element) => boolean {
  const rendered = renderedFrom(row.own(WIDGET_TEMPLATES))
  return (element) => rendered.some((it) => it.contains(element))
}

function allControlsOf(row: Row): Field[] {
  const nested = row.own('[data-cocooned-container]').flatMap((container) => rowsIn(container))
  const nestedFields = new Set(nested.flatMap((it) => it.fields))
  return row.own<Field>(CONTROL).filter((control) => !nestedFields.has(control))
}

/**
 * Groups controls by a key that is the same in a row and its copy: the name without the row's path, and the kind of
 * control.
 */
function byMatchKey(controls: Field[], path: Path | undefined): Map<string, Field[]> {
  const groups = new Map<string, Field[]>()
  for (const control of controls) {
    const keys = path?.keysIn(nameOf(control))
    const isChoice = isCheckable(control)
    // A hidden `[photo]` may hold the stored file's signed id beside the file field `[photo]`, so those two are kept
    // apart.
    const isTyped = nameOf(control) && control.type !== 'file'
    const kind = isChoice ? `choice ${keys && control.value}` : isTyped ? '' : control.type
    const matchKey = `${keys ?? withoutIndices(nameOf(control), path)} ${kind}`
    groups.set(matchKey, [...(groups.get(matchKey) ?? []), control])
  }
  return groups
}

/** The key for a name outside the row's path that still has its index, such as `photos[0]` in the row `items[0]`. */
function withoutIndices(name: string, path: Path | undefined): string {
  const isIndex = (key: string): boolean => key === path?.last || (/^\d+$/.test(key) && !!path?.keys.includes(key))
  return `beside ${new Path(name).keys.filter((key) => !isIndex(key))}`
}

function addHidden(field: Field, row: Row, copy: Row): void {
  const { path } = row
  if (!path?.covers(field.name) || !copy.path) return
  const added = copy.item.appendChild(field.cloneNode() as Field)
  added.name = copy.path.text + field.name.slice(path.text.length)
  added.removeAttribute('id')
  // Active Storage's signed id has its file field's name. The server reads the last, so a chosen file has to come after it.
  const fileField = fileFieldOf(copy, added.name)
  const giveWay = (): void => fileField?.before(added)
  if (fileFieldOf(row, field.name)?.files?.length) giveWay()
  fileField?.addEventListener('change', giveWay)
}

function fileFieldOf(row: Row, name: string): Field | undefined {
  return row.own<Field>('[type=file]').find((field) => field.name === name)
}
