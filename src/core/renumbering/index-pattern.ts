import { FIELD, nameOf } from '../dom/fields.js'
import { all } from '../dom/nodes.js'
import { splitLike } from '../names/path.js'
import { escaped, wholly } from '../names/path-in-text.js'
import type { Row } from '../rows/row.js'
import { namesInTemplates } from '../templates/template.js'

// A row may have several paths: `items[0][title]`, `_items[0].packed`, `photos[0]`. A stem is what precedes the index in one.

/** Finds this level's index in any name of these rows, whatever indices the rows around them have. */
export function indexPattern(rows: Row[]): RegExp {
  const templates = new Set(rows.map((row) => row.template))
  const stems = [...templates].flatMap((template) => {
    if (!template?.placeholder) return inferStems(rows)
    const { content, placeholder } = template
    const names = [...all(content, FIELD).map(nameOf), ...namesInTemplates(content)]
    return names.flatMap((name) => {
      const at = name.search(wholly(placeholder))
      return at < 0 ? [] : name.slice(0, at)
    })
  })
  const own = rows.flatMap((row) => row.path?.stem ?? [])
  const sources = [...new Set([...own, ...stems])].map((stem) => escaped(stem).replace(/\d+/g, '\\d+'))
  return new RegExp(`(?<=^(?:${sources.join('|')}))\\d+(?![a-z\\d])`)
}

/** Without a template: the stems that most rows follow with their own index. */
function inferStems(rows: Row[]): string[] {
  const votes = new Map<string, number>()
  for (const { path, fields } of rows) {
    for (const field of fields) {
      const [stem, index] = (path && splitLike(path, nameOf(field))) ?? []
      if (stem) votes.set(stem, (votes.get(stem) ?? 0) + (index === path?.last ? 1 : -1))
    }
  }
  return [...votes].flatMap(([stem, count]) => (count > 0 ? stem : []))
}
