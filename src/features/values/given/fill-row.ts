import { FIELD, type Field, nameOf } from '../../../core/dom/fields.js'
import { CONTAINER } from '../../../core/dom/markup.js'
import { mistake } from '../../../core/dom/mistake.js'
import { listOf } from '../../../core/list/instances.js'
import type { List, Values } from '../../../core/list/list.js'
import { Path } from '../../../core/names/path.js'
import { type Row, rowsIn, templatesOf } from '../../../core/rows/row.js'
import { setValue } from './given-values.js'

/** Fills a new row and the lists in it. Throws if anything has no place. */
export function fillRow(row: Row, values: Values): void {
  const lists = row.own(CONTAINER).flatMap((container) => (templatesOf(container)[0] && listOf(container)) || [])
  const inLists = new Set(lists.flatMap((list) => rowsIn(list.container)).flatMap((it) => it.fields))
  const fields = row.own<Field>(FIELD).filter((field) => !inLists.has(field))
  const keysOf = (name: string): string[] | undefined => row.path?.keysIn(name)?.filter((key) => key !== '')

  const fill = (keys: string[], value: unknown): void => {
    const isAt = (name = ''): boolean => `${keysOf(name)}` === `${keys}`
    const list = lists.find((it) => isAt(templatesOf(it.container)[0]?.listPath?.text))
    const exact = fields.filter((field) => isAt(nameOf(field)))
    const named = exact[0] || keys.length !== 1 ? exact : fieldsEndingIn(keys[0] as string, fields, row.path?.last)

    if (list && keys[0]) fillList(list, value as Values)
    else if (named[0] && (!isGroup(value) || (exact[0] && (keys[0] || Array.isArray(value))))) setValue(named, value)
    else if (isGroup(value) && !(keys[0] && Object.keys(value).length === 0)) {
      for (const [key, inner] of Object.entries(value)) fill([...keys, key], inner)
    } else {
      const known = new Set(fields.flatMap((field) => keysOf(nameOf(field))?.[0] ?? []))
      throw mistake(row.item, `has no field for "${keys.join('.') || value}". Use ${[...known]}`)
    }
  }
  fill([], values)
}

function isGroup(value: unknown): value is object {
  return typeof value === 'object' && !!value && !(value instanceof Blob)
}

/** Finds `lines[3][details][title]` or `title[3]` by the key `title`, unless fields of several names end in it. */
function fieldsEndingIn(key: string, fields: Field[], index?: string): Field[] {
  const found = fields.filter((field) => new Path(nameOf(field)).keys.findLast((it) => it && it !== index) === key)
  return new Set(found.map(nameOf)).size === 1 ? found : []
}

/** The given rows take the place of any that the template came with. */
function fillList(list: List, values: Values | Values[] | null): void {
  const rows = [values ?? []].flat() as Values[]
  for (const part of rowsIn(list.container).flatMap((row) => row.parts)) part.remove()
  if (list.add({ values: rows }).length < rows.length) {
    throw mistake(list.container, `cannot take ${rows.length} rows. Give it fewer, or raise its limit`)
  }
}
