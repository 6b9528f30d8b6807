import type { Field } from '../dom/fields.js'
import { containerOf } from '../dom/markup.js'
import { closest } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import type { Cause } from '../feedback/events.js'
import { whenConfirmed } from '../list/confirmation.js'
import { listOf } from '../list/instances.js'
import type { List } from '../list/list.js'
import { showLabel } from '../list/view.js'
import { isOmitted } from '../removal/switching-off.js'
import { LABEL } from '../rows/label.js'
import { type Row, rowAround, rowOf, rowsIn } from '../rows/row.js'

// What a person does to a row's own destroy, position and label fields, rather than through a trigger.

/** Ticking a destroy check box is a removal like any other, unless the convention leaves such a row as it is. */
export function followBox(list: List, row: Row, box: Field, originalEvent: Event): void {
  const wantsRemoval = box.checked
  // The action, if it is allowed, sets the box.
  box.checked = !wantsRemoval
  const cause = { link: box, originalEvent }
  if (list.convention.viewOf(row) === 'shown') {
    box.checked = wantsRemoval
    list.refresh()
  } else if (wantsRemoval) {
    whenConfirmed(box, list, () => list.remove(row.item, cause))
  } else {
    list.restore(row.item, cause)
  }
}

export function followLabel({ target }: Event): void {
  // One radio button or check box may stand for its group.
  const label = closest(target, `${LABEL},[type=radio],[type=checkbox]`)
  const row = label && rowAround(label)
  const list = listOf(containerOf(row?.item))
  if (!row || !list) return
  const position = list.items.indexOf(row.item) + 1
  unwatched(() => showLabel(row, position, list.options.messages))
}

/** Moves each row whose position was typed, or is `edited`, to where that number belongs among the others. */
export function followPositions(list: List, cause: Cause, edited?: Field): void {
  const { reorderable, positionField } = list.options
  const places = (reorderable ? list.items.map(rowOf) : []).map((row, index) => {
    const field = row.field(positionField)
    const typed = Number.parseFloat(field?.value ?? '')
    const written = Number.parseFloat(field?.getAttribute('value') ?? '')
    const isTyped = !Number.isNaN(typed) && typed !== written && (field === edited || field?.localName === 'input')
    return { item: row.item, index, isTyped, number: isTyped ? typed : written || typed }
  })

  const order = places.filter((place) => !place.isTyped)
  for (const place of places.filter((it) => it.isTyped).sort((a, b) => a.number - b.number)) {
    // On its way down a row passes the one whose number it takes, and on its way up it does too.
    const comesFirst = (other: typeof place): boolean =>
      other.number < place.number || (other.number === place.number && other.index > place.index)
    order.splice(order.findLastIndex(comesFirst) + 1, 0, place)
  }
  order.forEach(({ item, isTyped }, i) => {
    const items = isTyped ? list.items.filter((it) => it !== item) : undefined
    if (items) list.move(item, items.indexOf(order[i - 1]?.item as HTMLElement) + 1, cause)
  })
}

/**
 * A reset refills the destroy check boxes. This has it leave those alone that would take the list past its limit or
 * min, by changing their defaults. Returns a function that changes them back.
 */
export function holdBoxes({ container, convention, options, items }: List): () => void {
  const boxes = rowsIn(container).flatMap((row) => (isOmitted(row) ? [] : (convention.destroyField(row) ?? [])))
  const returning = boxes.filter((box) => box.checked && !box.defaultChecked)
  const leaving = boxes.filter((box) => !box.checked && box.defaultChecked)
  const count = items.length + returning.length - leaving.length
  const held = [
    ...returning.reverse().slice(0, Math.max(count - options.limit, 0)),
    ...leaving.slice(0, Math.max(options.min - count, 0)),
  ]
  const flipDefaults = (): void => {
    for (const box of held) Object.assign(box, { defaultChecked: !box.defaultChecked, checked: box.checked })
  }
  flipDefaults()
  return flipDefaults
}
