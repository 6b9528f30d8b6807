import { FIELD, nameOf } from '../dom/fields.js'
import { forget, memorize, remember } from '../dom/memo.js'
import { all, contains, rootOf, safe } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import { hooks } from '../hooks/hooks.js'
import { insertRulesOf } from '../legacy/inserting.js'
import { put } from '../list/order.js'
import { setPosition } from '../list/positions.js'
import { reserveIndices } from '../names/indices.js'
import { complete, type Draft, draft } from '../rows/draft.js'
import { type Row, rowOf } from '../rows/row.js'
import { inferSection, placeInSection } from '../templates/inferred-place.js'
import type { Insertion } from '../templates/insertion.js'
import type { Place } from '../templates/place.js'
import { renewIds } from '../templates/unique-ids.js'
import type { Action } from './action.js'
import { shelvePredecessor } from './predecessor.js'

/** Inserts the rows of one action, each with its events. Returns their items. */
export function insertRows(action: Action, insertion: Insertion): HTMLElement[] {
  const { state } = action
  const { container, snapshot } = state
  const { fill, node, origin = node, nextIndex = () => snapshot.convention.nextIndex() } = insertion
  const rules = insertRulesOf(insertion)
  const emit = (type: 'before-insert' | 'after-insert', item: HTMLElement): boolean =>
    action.emit(safe(origin).parentNode ? origin : container, type, item)

  remember(container, reserveIndices, () => reserveIndices(all(container, FIELD).map(nameOf)))
  const make = (i: number): Draft => {
    const made = draft(insertion, nextIndex())
    complete(made, fill && ((item) => fill(item, i)))
    return made
  }
  // Rows with values are all made before any is inserted, so that a mistake in one leaves the form as it was.
  const filled = fill ? Array.from({ length: insertion.count }, (_, i) => make(i)) : []

  if (insertion.first) hooks.afterFill?.(rowOf(insertion.first).parts, snapshot.options.emitInput)
  const added: HTMLElement[] = []
  let place: Place = insertion
  let firstIndex: number | undefined
  let isCommitted = true

  for (let i = 0; i < insertion.count; i++) {
    const it = filled[i] ?? make(i)
    if (!emit('before-insert', it.row.item)) {
      if (rules.stopsAtCancel) break
      continue
    }
    const afterwards = shelvePredecessor(it.row, state, rules.succeed)
    const { parts } = it.row
    if (place === insertion) place = firstPlaceOf(it.row, insertion, !!action.cause.link)
    const item = insert(it, insertion, place, rules.ties)
    if (isAsDrafted(it.row)) memorize(container, it.row.item, it.row)
    // Whatever was in that place may be gone.
    if (insertion.insert || place.method === 'replaceWith') forget(container)
    added.push(item)
    if (!/before|append/.test(place.method)) place = { node: item, method: 'after' }

    // The list as a whole is brought up to date once, for the last row. Until then a row gets only its own position.
    isCommitted = i === insertion.count - 1
    if (isCommitted) {
      action.commit(item)
    } else {
      action.record(item, parts)
      state.callPlugins()
      firstIndex ??= state.snapshot.live.indexOf(rowOf(item))
      const index = firstIndex + added.length - 1
      unwatched(() => setPosition(snapshot, rowOf(item), index))
    }
    emit('after-insert', item)
    for (const step of afterwards) step()
    if (fill) hooks.afterFill?.(parts, snapshot.options.emitInput)
  }
  if (!isCommitted) action.commit(added.at(-1) as HTMLElement)
  return added
}

/** The insert events stay on the insertion's own node, where a page may listen to put the row right by itself. */
function firstPlaceOf({ item, parts }: Row, insertion: Insertion, isChosen: boolean): Place {
  const { trigger, node, method } = insertion
  const tag = parts.find((part) => contains(part, item))?.localName ?? ''
  const section = inferSection(trigger, insertion, tag, isChosen)
  return section ? placeInSection(section, trigger, tag) : { node, method }
}

/** Returns the item that is then on the page. */
function insert({ fragment, row }: Draft, insertion: Insertion, place: Place, ties: RegExp): HTMLElement {
  const { parts } = row
  renewIds(parts, rootOf(place.node), ties)
  row.detached = undefined

  const putOnPage = (): HTMLElement => {
    if (insertion.insert) return insertion.insert(fragment, row.item) ?? row.item
    put(fragment, place)
    return row.item
  }
  return hooks.aroundInsert(parts, putOnPage, !!insertion.fill)
}

/** A new row needs no reading, unless a listener has renamed its fields. */
function isAsDrafted({ item, path }: Row): boolean {
  const field = safe(item).querySelector(FIELD)
  return !!field && !!path?.covers(nameOf(field))
}
