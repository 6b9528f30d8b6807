import type { Field } from '../dom/fields.js'
import { containerOf } from '../dom/markup.js'
import { closest } from '../dom/nodes.js'
import { unwatched } from '../dom/watcher.js'
import type { Cause } from '../feedback/events.js'
import { whenConfirmed } from '../list/confirmation.js'
import { listOf } from '../list/instances.js'
import type { List } from '../list/list.js'
import { nameFor } from '../list/view.js'
import { isOmitted } from '../removal/switching-off.js'
import { LABEL, nameTriggers } from '../rows/label.js'
import { type Row, rowAround, rowOf, rowsIn } from '../rows/row.js'

// What a person does to a row's own destroy, position and label fields, rather than through a trigger.

/** Ticking a destroy check box removes the row as its trigger would, unless it is an older library's plain box, whose row stays shown. */
export function applyDestroyBox(list: List, row: Row, box: Field, originalEvent: Event): void {
  const wantsRemoval = box.checked
  // `min`, a question or a listener may refuse the action. So the click is taken back, and the action sets the box.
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

/** Renames a row's triggers for screen readers when the field that names the row is edited. */
export function updateLabel({ target }: Event): void {
  // In a group of radio buttons or check boxes, the label attribute may be on another than the one that was clicked.
  const label = closest(target, `${LABEL},[type=radio],[type=checkbox]`)
  const row = label && rowAround(label)
  const list = listOf(containerOf(row?.item))
  if (!row || !list) return
  const position = list.items.indexOf(row.item) + 1
  unwatched(() => nameTriggers(row, nameFor(row, position, list.options.messages)))
}

/**
 * Moves each row whose position was typed to where that number belongs among the others. An input was typed in if its value
 * differs from its attribute. A `<select>` has no such attribute, so it counts only as the `edited` field.
 */
export function applyTypedPositions(list: List, cause: Cause, edited?: Field): void {
  const { reorderable, positionField } = list.options
  if (!reorderable) return
  const entries = list.items.map((item, index) => {
    const field = rowOf(item).field(positionField)
    const typed = Number.parseFloat(field?.value ?? '')
    const written = Number.parseFloat(field?.getAttribute('value') ?? '')
    const isTyped = !Number.isNaN(typed) && typed !== written && (field === edited || field?.localName === 'input')
    return { item, index, isTyped, number: isTyped ? typed : written || typed }
  })

  const order = entries.filter((entry) => !entry.isTyped)
  for (const entry of entries.filter((it) => it.isTyped).sort((a, b) => a.number - b.number)) {
    // Of A, B, C: typing 2 in A puts it after B, and typing 2 in C puts it before B.
    const comesFirst = (other: typeof entry): boolean =>
      other.number < entry.number || (other.number === entry.number && other.index > entry.index)
    order.splice(order.findLastIndex(comesFirst) + 1, 0, entry)
  }
  order.forEach(({ item, isTyped }, i) => {
    if (!isTyped) return
    const others = list.items.filter((it) => it !== item)
    list.move(item, others.indexOf(order[i - 1]?.item as HTMLElement) + 1, cause)
  })
}

/**
 * A form reset gives each destroy check box its default, which may bring back more rows than `limit` allows, or leave fewer than
 * `min`. This flips the defaults of those boxes, so that the reset leaves them alone. It returns a function that flips them back.
 */
export function keepBoundsOnReset({ container, convention, options, items }: List): () => void {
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
