import { nameOf } from '../../core/dom/fields.js'
import { warn } from '../../core/dom/mistake.js'
import { matches } from '../../core/dom/nodes.js'
import type { ItemDetail } from '../../core/list/details.js'
import { listOf } from '../../core/list/instances.js'
import type { List } from '../../core/list/list.js'
import type { Settings } from '../../core/list/options.js'
import { site } from '../../core/list/site.js'
import { type Row, rowOf, templatesOf } from '../../core/rows/row.js'
import { checkLater } from './later.js'
import { fieldInTemplate } from './templates.js'

/** Warns if the move that is about to be made will not be saved. The page's own listener may yet write the positions. */
export function checkMove({ cocooned: list, node }: ItemDetail): void {
  const valuesNow = (): string => `${rowOf(node).fields.map((field) => nameOf(field) + field.value)}`
  const before = valuesNow()
  const index = list.items.indexOf(node)
  checkLater(() => {
    const hasMoved = listOf(list.container) === list && node.isConnected && list.items.indexOf(node) !== index
    const cure =
      hasMoved && !isOrderedByNames(list, rowOf(node)) && cureAfterMove(list, rowOf(node), valuesNow() !== before)
    if (cure) warn(list.container, `will not save its order. ${cure}`)
  })
}

/** Warns of a new row that lacks the position field which the others have. */
export function checkPosition(list: List, item: HTMLElement, { reorderable, positionField }: Settings): void {
  const hasPosition = (it: HTMLElement): boolean => !!rowOf(it).field(positionField)
  if (!reorderable || hasPosition(item) || isOrderedByNames(list, rowOf(item))) return
  // One of the first two rows is not the new one.
  if (list.items.slice(0, 2).some(hasPosition))
    warn(list.container, `will not save its order. ${addFieldCure(positionField)}`)
}

function addFieldCure(positionField: string): string {
  return `Give each row and the template the field ${positionField}`
}

/** With `lines[][title]` or with sequential indices, the server reads the order from the names, and needs no positions. */
function isOrderedByNames({ options, convention }: List, { path }: Row): boolean {
  return !path?.hasIndex || (options.indices === 'sequential' && !convention.order)
}

function cureAfterMove({ container, options, items }: List, moved: Row, wasRewritten: boolean): string | undefined {
  const { reorderable, positionField } = options
  if (!reorderable) {
    // A `position` in a select or a text field may be a job title.
    const field = moved.field(positionField)
    const isNumber = matches(field, '[type=hidden],[type=number]') && /^\d*$/.test(`${field?.value}`)
    return isNumber && !wasRewritten
      ? `Its rows have the field ${positionField}, so set "reorderable": true`
      : undefined
  }
  const lacking = items.filter((item) => !rowOf(item).field(positionField)).length
  // A site that calls `Cocooned.configure({ reorderable: true })` also has lists that need no order.
  if (lacking === items.length && (wasRewritten || site().defaults.reorderable)) return
  const isTemplateLacking = templatesOf(container).some((template) => !fieldInTemplate(template, positionField))
  if (lacking > 0 || isTemplateLacking) return addFieldCure(positionField)
}
