import { nameOf } from '../dom/fields.js'
import { all, editAttributes, matches } from '../dom/nodes.js'
import type { Path } from '../names/path.js'
import { WORD, wholly } from '../names/renaming.js'
import { TIES } from './ids.js'
import { LITERAL } from './rewrite.js'
import type { Row } from './row.js'
import type { Template } from './template.js'

// What follows a row's names when they change. Ids stay, and so does what refers to them.

/** Has the attributes that spell a renamed field's name or the row's path follow, such as `data-valmsg-for`. */
export function followNames(elements: HTMLElement[], renamed: Map<string, string>, from: Path, to: Path): void {
  const ids = new Set(elements.map((element) => element.getAttribute('id')))
  const rename = (word: string, at: number, text: string): string => {
    if (text[at - 1] === '#') return word
    return renamed.get(word) ?? (from.covers(word) && !ids.has(word) ? to.text + word.slice(from.text.length) : word)
  }
  editAttributes(elements, (name, value, element) => {
    if (name === 'value') return matches(element, '[type=hidden]') ? renamed.get(value) : undefined
    return isFixed(name) ? undefined : value.replace(WORD, rename)
  })
}

/** Has the attributes follow in which the template has the bare index, such as a radio button that picks a row. */
export function followIndex(row: Row, from: Path, to: Path): void {
  const { template } = row
  const { placeholder = '' } = template ?? {}
  const spell = (value: string, index: string): string => value.replace(wholly(placeholder), index)
  const models = template && placeholder ? modelsIn(template, placeholder) : []

  editAttributes(row.own('*'), (name, value, element) => {
    // ASP.NET lists a collection's indices in this field.
    const isIndexField = name === 'value' && /^(.*)\.index$/i.exec(nameOf(element))?.[1] === to.parent.text
    if (isIndexField) return to.last
    const isModel = (it: Attr): boolean =>
      it.name === name &&
      spell(it.value, from.last) === value &&
      (name !== 'value' || nameOf(it.ownerElement as Element) === nameOf(element))
    const model = models.find(isModel)
    return model && spell(model.value, to.last)
  })
}

/** A template's attributes that hold the placeholder, but for those by which a script or a style may find an element. */
function modelsIn({ content }: Template, placeholder: string): Attr[] {
  const ids = all(content, '[id]').flatMap(({ id }) => (id.includes(placeholder) ? id : []))
  return all(content, '*')
    .flatMap((element) => [...element.attributes])
    .filter(({ name, value }) => {
      if (name === 'value') return value === placeholder
      const mayBeId = /^(class|on.+)$/.test(name) || [...ids, '#'].some((id) => value.includes(id))
      return value.includes(placeholder) && !isFixed(name) && !mayBeId
    })
}

function isFixed(name: string): boolean {
  return name === 'id' || name === 'name' || TIES.test(name) || LITERAL.test(name)
}
