import { nameOf } from '../dom/fields.js'
import { itemAt } from '../dom/markup.js'
import { cached } from '../dom/memo.js'
import { all, matches, parentOf } from '../dom/nodes.js'
import type { Path } from '../names/path.js'
import { WORD, wholly } from '../names/path-in-text.js'
import type { Row } from '../rows/row.js'
import { LITERAL } from '../templates/placeholders.js'
import type { Template } from '../templates/template.js'
import { TIES } from '../templates/unique-ids.js'

// What follows a row's names when they change. Ids stay, and so does what refers to them.

/** Gives an attribute's new value, if it has one. */
type Follower = (name: string, value: string, element: HTMLElement) => string | undefined

/** For the attributes that spell a renamed field's name or the row's path, such as `data-valmsg-for`. */
export function nameFollower(elements: HTMLElement[], renamed: Map<string, string>, from: Path, to: Path): Follower {
  const isId = (word: string): boolean => elements.some((element) => element.getAttribute('id') === word)
  const rename = (word: string, at: number, text: string): string => {
    if (text[at - 1] === '#') return word
    return renamed.get(word) ?? (from.covers(word) && !isId(word) ? to.text + word.slice(from.text.length) : word)
  }
  return (name, value, element) => {
    if (name === 'value')
      return renamed.has(value) && matches(element, '[type=hidden]') ? renamed.get(value) : undefined
    return /[-.[]/.test(value) && !isFixed(name) ? value.replace(WORD, rename) : undefined
  }
}

/** For the attributes in which the template has the bare index, such as a radio button that picks a row. */
export function indexFollower({ item, template }: Row, from: Path, to: Path): Follower {
  const known = template ? cached(byTemplate, template, () => readIndexedAttributes(template)) : []
  // An element in a nested `<template>` belongs to another document, and has that list's index.
  const isOwn = (element: HTMLElement): boolean =>
    [item, itemAt(parentOf(item))].includes(itemAt(element)) && element.ownerDocument === item.ownerDocument

  return (name, value, element) => {
    const field = name === 'value' ? nameOf(element) : undefined
    // ASP.NET lists a collection's indices in this field.
    const isIndexField = field && /^(.*)\.index$/i.exec(field)?.[1] === to.parent.text
    if (isIndexField && isOwn(element)) return to.last
    const attribute = known.find((it) => it.name === name && it.field === field && it.pieces.join(from.last) === value)
    return attribute && isOwn(element) ? attribute.pieces.join(to.last) : undefined
  }
}

/** An attribute of a template, cut where the placeholder stands. A value counts only in the field of the same name. */
interface IndexedAttribute {
  name: string
  pieces: string[]
  field?: string
}

/** A template is part of its list's memo, so these go with that. */
const byTemplate = new WeakMap<Template, IndexedAttribute[]>()

/** The attributes that hold the placeholder, but for those by which a script or a style may find an element. */
function readIndexedAttributes({ content, placeholder }: Template): IndexedAttribute[] {
  if (!placeholder) return []
  const ids = all(content, '[id]').flatMap(({ id }) => (id.includes(placeholder) ? id : []))
  return all(content, '*').flatMap((element) =>
    [...element.attributes].flatMap(({ name, value }): IndexedAttribute | [] => {
      const pieces = value.split(wholly(placeholder))
      if (name === 'value') return value === placeholder ? { name, pieces, field: nameOf(element) } : []
      const mayBeId = /^(class|on.+)$/.test(name) || [...ids, '#'].some((id) => value.includes(id))
      return pieces.length > 1 && !isFixed(name) && !mayBeId ? { name, pieces } : []
    }),
  )
}

function isFixed(name: string): boolean {
  return name === 'id' || name === 'name' || TIES.test(name) || LITERAL.test(name)
}
