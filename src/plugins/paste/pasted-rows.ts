import type { Values } from '../../index.js'
import {
  dispatch,
  fillRow,
  finishAction,
  finishGesture,
  type List,
  mistake,
  noteLeft,
  readInsertion,
  rowOf,
  templatesOf,
  unwatched,
} from '../../plugin.js'
import { snapshotFields } from './blank.js'
import { hasStaleWidget } from './widget-boxes.js'

/** What a paste has done to a list. */
export interface Pasted {
  count: number
  items: HTMLElement[]
  fillsBlankRow: boolean
  /** Takes it all back, as one change. With `isAllOrNone`, a listener that keeps one row keeps all, and this returns false. */
  undo(originalEvent: Event, isAllOrNone: boolean): boolean
  /** Adds the same rows again, after an undo. */
  redo(originalEvent: Event): Pasted
}

export interface InsertOptions {
  originalEvent: Event
  /** Whether the row that is pasted into is blank, and gets the first values. */
  fillsBlankRow: boolean
  keepsFocus: boolean
}

/** A row that is about to leave, with what its `after-remove` needs. */
interface Leaving {
  parts: HTMLElement[]
  parent: HTMLElement
  detail: object
}

export function addAfter(item: HTMLElement, values: Values[], list: List, insertOptions: InsertOptions): Pasted {
  const { originalEvent, fillsBlankRow, keepsFocus } = insertOptions
  const row = rowOf(item)
  const link = (row.template ?? templatesOf(list.container)[0])?.trigger
  if (!link) throw mistake(list.container, 'has no template for pasted rows. Give it an add trigger')
  const insertion = readInsertion(link)
  const at = list.items.indexOf(row.item) + 1
  const { parts } = row
  // Choices.js would not show a value that is put in its select. So a blank row that has it is replaced by a new one.
  const place = fillsBlankRow && row.fields.some(hasStaleWidget) ? setAside(parts, list) : undefined
  const first = fillsBlankRow && !place ? row.item : undefined
  const blank = first && snapshotFields(row)

  let added: HTMLElement[] = []
  try {
    if (first) fillRow(row, values[0] as Values)
    const addition = { values: values.slice(first ? 1 : 0), at: place ? undefined : at, link, originalEvent }
    const where = place && { node: place, method: 'before' as const, insert: undefined }
    added = list.add(addition, { ...insertion, ...where, action: 'paste', first, keepsFocus })
    finishGesture(originalEvent)
  } catch (error) {
    blank?.restore()
    throw error
  } finally {
    place?.replaceWith(...(added.length > 0 ? [] : parts))
  }
  // With `emitInput`, the list sends this row's events along with the others'.
  blank?.notify(!list.options.emitInput)
  const items = first ? [first, ...added] : added

  const undo: Pasted['undo'] = (event, isAllOrNone) => {
    const leaving = askToLeave(added, list, event)
    if (isAllOrNone && leaving.includes(undefined)) return false
    if (place) unwatched(() => rowOf(added[0] as HTMLElement).parts[0]?.before(...parts))
    const removed = leaving.flatMap((it) => it ?? [])
    takeOff(removed.flatMap((it) => it.parts))
    blank?.restore()
    list.refresh()
    blank?.notify()
    for (const { parent, detail } of removed) dispatch(parent, 'after-remove', detail)
    finishAction(list, 'unpaste', items, { originalEvent: event })
    return true
  }
  const redo: Pasted['redo'] = (event) =>
    addAfter(item, values, list, { originalEvent: event, fillsBlankRow, keepsFocus: true })
  return { count: items.length, items, fillsBlankRow, undo, redo }
}

/** Takes a row off the page, with no event. Returns the element that keeps its place. */
function setAside(parts: HTMLElement[], list: List): HTMLElement {
  const place = document.createElement('template')
  unwatched(() => parts[0]?.before(place))
  takeOff(parts)
  list.refresh()
  return place
}

/**
 * Sends `before-remove` for each unsaved row, so that all can leave at once: separate removals would each renumber the
 * list. A row that a listener keeps gives undefined.
 */
function askToLeave(items: HTMLElement[], list: List, originalEvent: Event): (Leaving | undefined)[] {
  // An autosave may have stored some rows by now. Those are removed as usual, so that the server destroys them.
  const { convention } = list
  const saved = items.filter((item) => item.isConnected && convention.isSaved(rowOf(item)))
  for (const item of saved) list.remove(item, { originalEvent })

  const live = new Set(list.items)
  return items
    .filter((item) => live.has(item) && !saved.includes(item))
    .map((node) => {
      const row = rowOf(node)
      const { parts } = row
      const detail = { link: row.trigger('remove'), node, cocooned: list, originalEvent }
      const parent = parts[0]?.parentElement as HTMLElement
      return dispatch(node.parentElement as HTMLElement, 'before-remove', detail)
        ? { parts, parent, detail }
        : undefined
    })
}

function takeOff(parts: HTMLElement[]): void {
  unwatched(() => {
    for (const part of parts) part.remove()
  })
  noteLeft(parts)
}
