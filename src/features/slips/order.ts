import { FIELD, nameOf } from '../../core/dom/fields.js'
import { warn } from '../../core/dom/mistake.js'
import { all, matches } from '../../core/dom/nodes.js'
import type { ItemDetail } from '../../core/list/details.js'
import { listOf } from '../../core/list/instances.js'
import type { List } from '../../core/list/list.js'
import { site } from '../../core/list/site.js'
import { type Row, rowOf, templatesOf } from '../../core/rows/row.js'

/** Warns if the move that is about to be made will not be saved. The page's own scripts may yet write the order. */
export function checkMove({ cocooned: list, node }: ItemDetail): void {
  const valuesNow = (): string => `${rowOf(node).fields.map((field) => nameOf(field) + field.value)}`
  const [before, index] = [valuesNow(), list.items.indexOf(node)]
  setTimeout(() => {
    // A test runner may have taken its DOM away by now.
    if (typeof document === 'undefined') return
    const hasMoved = listOf(list.container) === list && node.isConnected && list.items.indexOf(node) !== index
    const problem = hasMoved && !goesByIndex(list, rowOf(node)) && problemOf(list, rowOf(node), valuesNow() !== before)
    if (problem) warn(list.container, `will not save its order. ${problem}`)
  })
}

/** Warns of a new row that lacks the position field which the others have. */
export function checkPosition(list: List, item: HTMLElement): void {
  const { reorderable, positionField } = list.options
  const hasPosition = (it: HTMLElement): boolean => !!rowOf(it).field(positionField)
  if (!reorderable || hasPosition(item) || goesByIndex(list, rowOf(item))) return
  // One of the first two rows is not the new one.
  if (list.items.slice(0, 2).some(hasPosition))
    warn(list.container, `will not save its order. ${cureFor(positionField)}`)
}

function cureFor(positionField: string): string {
  return `Give each row and the template the field ${positionField}`
}

function goesByIndex({ options, convention }: List, { path }: Row): boolean {
  return !path?.hasIndex || (options.indices === 'sequential' && !convention.order)
}

function problemOf({ container, options, items }: List, moved: Row, wasRewritten: boolean): string | undefined {
  const { reorderable, positionField } = options
  if (!reorderable) {
    // A position that a person picks or types may be a job.
    const field = moved.field(positionField)
    const isNumber = matches(field, '[type=hidden],[type=number]') && /^\d*$/.test(`${field?.value}`)
    return isNumber && !wasRewritten
      ? `Its rows have the field ${positionField}, so set "reorderable": true`
      : undefined
  }
  const lacking = items.filter((item) => !rowOf(item).field(positionField)).length
  // A site that sets the option for all its lists has some without an order.
  if (lacking === items.length && (wasRewritten || site().defaults.reorderable)) return
  const isTemplateLacking = templatesOf(container).some(
    ({ content, source }) => !all(content, FIELD).some((field) => nameOf(field) === source?.child(positionField)),
  )
  if (lacking > 0 || isTemplateLacking) return cureFor(positionField)
}
