import { type Field, nameOf } from '../dom/fields.js'
import { CONTAINER } from '../dom/markup.js'
import { forget } from '../dom/memo.js'
import { all, within } from '../dom/nodes.js'
import type { Path } from '../names/path.js'
import { renamer } from '../names/renaming.js'
import { fieldsUnder } from './inference.js'
import type { Row } from './row.js'

/** Gives rows other paths. Only names change: widgets know their fields by id. */
export function renumber(targets: [row: Row, to: Path][]): void {
  const moves = targets.filter(([row, to]) => row.path && row.path.text !== to.text)
  const first = moves[0]?.[0]
  if (!first?.path) return

  // Everything is looked up first, because for a moment two rows may share their names.
  const list = first.path.parent
  const inList = new Map<string, Field[]>()
  for (const field of first.detached ? [] : fieldsUnder(list, first.item)) {
    const { text } = list.towards(nameOf(field))
    inList.set(text, [...(inList.get(text) ?? []), field])
  }
  const work = moves.map(([row, to]) => {
    const { parts, path } = row
    const named = new Set([...parts.flatMap(namedIn), ...(inList.get(path?.text ?? '') ?? [])])
    return { row, to, parts, named }
  })
  const checked = work.flatMap(({ named }) => [...named].filter((field) => field.checked))

  for (const { row, to, parts, named } of work) {
    const rename = renamer({ from: row.path, to })
    const pointers = pointersOf(row)
    for (const field of named) {
      if (pointers.includes(nameOf(field)) && field.value === row.path?.last) field.value = to.last
      field.setAttribute('name', rename(nameOf(field)))
    }
    row.path = to
    for (const part of parts) within(part, CONTAINER).forEach(forget)
  }
  for (const field of checked) field.checked = true
}

function namedIn(scope: ParentNode): Field[] {
  const templates = within<HTMLTemplateElement>(scope, 'template')
  return [...within<Field>(scope, '[name]'), ...templates.flatMap(({ content }) => namedIn(content))]
}

/** The names of the fields whose value is the row's index, such as a radio button that picks the main row. */
function pointersOf({ template }: Row): string[] {
  const fields = template ? all<Field>(template.content, 'input') : []
  return fields.filter(({ value }) => value === template?.placeholder).map(nameOf)
}
