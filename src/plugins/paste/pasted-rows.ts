import type { Values } from '../../index.js'
import {
  dispatch,
  fillRow,
  finishAction,
  type List,
  mistake,
  noteLeft,
  type Row,
  readInsertion,
  rowOf,
  templatesOf,
  unwatched,
} from '../../plugin.js'
import { noteFields } from './blank.js'
import { isDeaf } from './stand-ins.js'

/** What a paste has done to a list. */
export interface Pasted {
  count: number
  /** Takes it all back, as one change. */
  undo(originalEvent: Event): void
}

/** Adds rows after `row`. If it `takesFirst`, that one is blank and gets the first values. */
export function addAfter(row: Row, values: Values[], takesFirst: boolean, list: List, originalEvent: Event): Pasted {
  const link = (row.template ?? templatesOf(list.container)[0])?.trigger
  if (!link) throw mistake(list.container, 'has no template for pasted rows. Give it an add trigger')
  const insertion = readInsertion(link)
  const at = list.items.indexOf(row.item) + 1
  const { parts } = row
  // A blank row whose widget cannot be told of a value gives way to a new one.
  const place = takesFirst && row.fields.some(isDeaf) ? setAside(parts, list) : undefined
  const first = takesFirst && !place ? row.item : undefined
  const blank = first && noteFields(row)

  let added: HTMLElement[] = []
  try {
    if (first) fillRow(row, values[0] as Values)
    const addition = { values: values.slice(first ? 1 : 0), at: place ? undefined : at, link, originalEvent }
    const where = place && { node: place, method: 'before' as const, insert: undefined }
    added = list.add(addition, { ...insertion, ...where, action: 'paste', first })
  } catch (error) {
    blank?.putBack()
    throw error
  } finally {
    place?.replaceWith(...(added.length > 0 ? [] : parts))
  }
  blank?.tell()

  const undo = (event: Event): void => {
    const nodes = [...(first ? [first] : []), ...added]
    if (place) unwatched(() => rowOf(added[0] as HTMLElement).parts[0]?.before(...parts))
    const removed = takeOff(added, list, event)
    blank?.putBack()
    list.refresh()
    blank?.tell()
    for (const { parent, detail } of removed) dispatch(parent, 'after-remove', detail)
    finishAction(list, 'unpaste', nodes, { originalEvent: event })
  }
  return { count: added.length + (first ? 1 : 0), undo }
}

/** Takes a row off the page, with no event. Returns the element that keeps its place. */
function setAside(parts: HTMLElement[], list: List): HTMLElement {
  const place = document.createElement('template')
  unwatched(() => {
    parts[0]?.before(place)
    for (const part of parts) part.remove()
  })
  noteLeft(parts)
  list.refresh()
  return place
}

/** Rows that were never saved leave all at once, since each removal of its own would number the whole list again. */
function takeOff(items: HTMLElement[], list: List, originalEvent: Event): { parent: HTMLElement; detail: object }[] {
  // A page that saves as the person works may have stored some by now, and the server has to hear of those.
  const { convention } = list
  const saved = items.filter((item) => item.isConnected && convention.isSaved(rowOf(item)))
  for (const item of saved) list.remove(item, { originalEvent })

  const live = new Set(list.items)
  const leaving = items
    .filter((item) => live.has(item) && !saved.includes(item))
    .flatMap((node) => {
      const row = rowOf(node)
      const { parts } = row
      const detail = { link: row.trigger('remove'), node, cocooned: list, originalEvent }
      const parent = parts[0]?.parentElement as HTMLElement
      return dispatch(node.parentElement as HTMLElement, 'before-remove', detail) ? { parts, parent, detail } : []
    })
  const parts = leaving.flatMap((it) => it.parts)
  unwatched(() => {
    for (const part of parts) part.remove()
  })
  noteLeft(parts)
  return leaving
}
