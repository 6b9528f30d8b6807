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
import { OUTPUTS, renderedFrom, SOURCES } from './widgets/index.js'

const CONTROL = `input,select,textarea,${FIELD}`

/** Whether a template has each field that a person can see in a row. */
export function hasControlsOf({ content, source }: Template, row: Row, { convention }: List): boolean {
  if (within(content, SOURCES).length < withoutRendered(row.own(SOURCES), row).length) return false
  const offered = byLabel(within(content, CONTROL), source)
  const keys = convention.keysOf(row).filter((key) => key.type === 'checkbox')
  return [
    ...byLabel(
      controlsOf(row).filter((it) => !keys.includes(it)),
      row.path,
    ),
  ].every(([label, controls]) => {
    const isSeen = controls.some((it) => row.path?.covers(nameOf(it)) && it.type !== 'hidden')
    // A widget may make several fields of the template's one.
    const count = controls.filter((it, i) => i === 0 || !it.matches(OUTPUTS)).length
    return !isSeen || count <= (offered.get(label)?.length ?? 0)
  })
}

/** Gives each control of a copy the value of its counterpart, and adds the hidden fields that it lacks. Keys stay behind. */
export function copyControls(row: Row, copy: Row, list: List, select = controlsOf): void {
  const keys = keysIn(row, list)
  const counterparts = byLabel(select(copy), copy.path)
  for (const [label, controls] of byLabel(select(row), row.path)) {
    const twins = counterparts.get(label) ?? []
    controls.forEach((control, i) => {
      // A widget adds controls without names, which would put the others out of step.
      const twin = nameOf(control) || twins.length === controls.length ? twins[i] : undefined
      const isIndex = control.type === 'hidden' && twin && isAboutRow(control, row) && isAboutRow(twin, copy)
      if (keys.includes(control)) dropKey(control, twin)
      else if (twin && !isIndex) copyValue(control, twin)
      else if (!twin && control.type === 'hidden' && !control.matches(OUTPUTS)) addHidden(control, row, copy)
    })
  }
}

/** Does the same for the controls that a widget renders, once the copy has them all. Returns whether it had. */
export function copyRenderedControls(row: Row, copy: Row, list: List): boolean {
  const countIn = (it: Row): number => renderedControlsOf(it).filter((control) => control.type !== 'hidden').length
  if (countIn(copy) < countIn(row)) return false
  copyControls(row, copy, list, renderedControlsOf)
  renderedControlsOf(copy).forEach(showValue)
  return true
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
  return [...convention.keysOf(row), ...allControlsOf(row).filter((field) => isDeeperKey(nameOf(field)))]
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
  const rendered = renderedFrom(row.own(SOURCES))
  return (element) => rendered.some((it) => it.contains(element))
}

function allControlsOf(row: Row): Field[] {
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
    // A hidden field may have a file field's name, and stand for a file that the server has.
    const isTyped = nameOf(control) && control.type !== 'file'
    const kind = isChoice ? `choice ${keys && control.value}` : isTyped ? '' : control.type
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

function addHidden(field: Field, { path }: Row, copy: Row): void {
  if (!path?.covers(field.name) || !copy.path) return
  const added = copy.item.appendChild(field.cloneNode() as Field)
  added.name = copy.path.text + field.name.slice(path.text.length)
  added.removeAttribute('id')
}
