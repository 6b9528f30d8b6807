import { FIELD, nameOf } from '../dom/fields.js'
import { forget, memorize, remember } from '../dom/memo.js'
import { all, contains, rootOf, safe } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import { hooks } from '../hooks/hooks.js'
import { successionOf, tiesOf } from '../legacy/inserting.js'
import { put } from '../list/order.js'
import { setPosition } from '../list/positions.js'
import { callPlugins, snapshotOf } from '../list/state.js'
import { reserveIndices } from '../names/indices.js'
import { type Draft, drafter } from '../rows/draft.js'
import { type Row, rowOf } from '../rows/row.js'
import { inferSection, placeInSection } from '../templates/inferred-place.js'
import type { Insertion } from '../templates/insertion.js'
import type { Place } from '../templates/place.js'
import { renewIds } from '../templates/unique-ids.js'
import { type Action, commit, emit, record } from './action.js'
import { shelvePredecessor } from './predecessor.js'

/** Inserts the rows of one action, each with its events. Returns their items. */
export function insertRows(action: Action, insertion: Insertion): HTMLElement[] {
  const { state, cause } = action
  const { container } = state
  const snapshot = snapshotOf(state)
  const { count, fill, first, node, origin = node, nextIndex = () => snapshot.convention.nextIndex() } = insertion
  const { emitInput } = snapshot.options
  const send = (type: 'before-insert' | 'after-insert', item: HTMLElement): boolean =>
    emit(action, safe(origin).parentNode ? origin : container, type, item)

  // New indices have to stay clear of the timestamps that are in use. Those are looked up once for each memo.
  remember(container, reserveIndices, () => reserveIndices(all(container, FIELD).map(nameOf)))
  const makeDraft = drafter(insertion)
  // Rows with values are all made before any is inserted, so that a mistake in one leaves the form as it was.
  const filled = Array.from({ length: fill ? count : 0 }, (_, i) => makeDraft(nextIndex(), i))
  // A paste fills the blank row that it starts in, which is on the page already.
  if (first) hooks.afterFill?.(rowOf(first).parts, emitInput)

  const added: HTMLElement[] = []
  let place: Place | undefined
  let firstIndex: number | undefined
  let isRendered = true

  for (let i = 0; i < count; i++) {
    const draft = filled[i] ?? makeDraft(nextIndex(), i)
    const { row } = draft
    if (!send('before-insert', row.item)) {
      // Cocoon goes on to its next row.
      if (insertion.outlivesCancel) continue
      break
    }
    const afterwards = shelvePredecessor(row, state, successionOf(insertion))
    const { parts } = row
    place ??= firstPlaceOf(row, insertion, !!cause.link)
    renewIds(parts, rootOf(place.node), tiesOf(insertion))
    const item = insert(draft, insertion, place, container)
    added.push(item)
    if (!/before|append/.test(place.method)) place = { node: item, method: 'after' }

    // The whole list is rendered once, for the last row. Until then, a row gets only its own position.
    isRendered = i === count - 1
    if (isRendered) {
      commit(action, item)
    } else {
      record(state, item, parts)
      callPlugins(state)
      firstIndex ??= snapshotOf(state).live.indexOf(rowOf(item))
      const index = firstIndex + added.length - 1
      unwatched(() => setPosition(snapshot, rowOf(item), index))
    }
    send('after-insert', item)
    for (const step of afterwards) step()
    if (fill) hooks.afterFill?.(parts, emitInput)
  }
  // A listener has cancelled the last row.
  if (!isRendered) commit(action, added.at(-1) as HTMLElement)
  return added
}

/** The insertion's own place, unless the row is a `<tr>` or an `<li>` that could not stand there. */
function firstPlaceOf({ item, parts }: Row, insertion: Insertion, isChosen: boolean): Place {
  const { trigger, node, method } = insertion
  const tag = parts.find((part) => contains(part, item))?.localName ?? ''
  const section = inferSection(trigger, insertion, tag, isChosen)
  return section ? placeInSection(section, trigger, tag) : { node, method }
}

/** Puts a row on the page, and returns its item. A page's own `insert` may make another element of it. */
function insert({ fragment, row }: Draft, insertion: Insertion, place: Place, container: HTMLElement): HTMLElement {
  const { item, parts } = row
  row.detached = undefined
  const putOnPage = (): HTMLElement => {
    if (insertion.insert) return insertion.insert(fragment, item) ?? item
    put(fragment, place)
    return item
  }
  const inserted = hooks.aroundInsert(parts, putOnPage, !!insertion.fill)

  // The row's path is known, unless a listener has renamed its fields.
  const field = safe(item).querySelector(FIELD)
  if (field && row.path?.covers(nameOf(field))) memorize(container, item, row)
  // A page's `insert`, and `replaceWith`, may take other rows off the page.
  if (insertion.insert || place.method === 'replaceWith') forget(container)
  return inserted
}
