import type { ReindexDetail } from '../core/events.js'
import { nextIndex } from '../core/indices.js'
import { parentFor, placeOf, templateOf } from '../core/insertion.js'
import { all, containerAt, ITEM, isLoading, itemAt, rootOf, within } from '../core/markup.js'
import { mistake } from '../core/mistake.js'
import { nameOf } from '../core/names.js'
import type { Plugin } from '../core/plugins.js'
import { rename } from '../core/rename.js'
import { forgetRow, type Row, readRow, rowOf, rowsIn } from '../core/row.js'
import { triggersOf } from '../core/triggers.js'
import { mark } from './translation.js'

const ADD = '[data-cocooned-trigger=add][data-template]'
const TOTAL = 'input[name$="-TOTAL_FORMS"]'
/** How a hidden DELETE says no. Rails would read it as yes. */
const NOT_DELETED = 'input[name$="-DELETE"][value=False]'

/** Makes a container that holds a Django formset keep its management form and sequential indices right. */
export const django: Plugin = {
  selector: `${ADD},${TOTAL},${NOT_DELETED}`,

  translate(element) {
    if (element.matches(ADD)) translateAdd(element)
    else if (element.matches(TOTAL)) translateManagement(element)
    else element.setAttribute('value', '')
  },

  options(container) {
    const formset = container.dataset.cocoonedFormset
    if (!formset) return
    if (!managementField(container, 'TOTAL_FORMS') && !isLoading()) {
      throw mistake(container, `finds no ${formset}-TOTAL_FORMS. Render the formset's management_form`)
    }
    const number = (name: string): number | null => {
      const value = managementField(container, name)?.value
      return value ? Number(value) : null
    }
    return {
      destroyField: 'DELETE',
      positionField: 'ORDER',
      reorderable: 'cocoonedOrdered' in container.dataset,
      min: number('MIN_NUM_FORMS'),
      limit: number('MAX_NUM_FORMS'),
    }
  },

  refresh({ container }) {
    const formset = container.dataset.cocoonedFormset
    const total = formset && managementField(container, 'TOTAL_FORMS')
    if (!total) return
    sortOnce(container)

    const initial = Number(managementField(container, 'INITIAL_FORMS')?.value ?? 0)
    const rows = rowsIn(container).filter((row) => indexOf(row) >= 0)
    for (const row of rows) mark(row.item, 'cocoonedPersisted', `${indexOf(row) < initial}`)

    // A row on its way out gives up its index first. The others close the gap in order, so no two ever share a name.
    const extra = rows.filter((row) => indexOf(row) >= initial).sort((a, b) => indexOf(a) - indexOf(b))
    const kept = extra.filter((row) => !row.dropped)
    for (const row of extra)
      if (row.dropped && indexOf(row) < Number(total.value)) move(row, `${formset}-${nextIndex()}`)
    for (const [i, row] of kept.entries()) move(row, `${formset}-${initial + i}`)

    const count = `${initial + kept.length}`
    if (total.value !== count) total.value = count
  },

  listeners: {
    // Django skips an extra form that nobody touched, but an ORDER would count as a change.
    'cocooned:after-reindex'({ detail: { cocooned, nodes, originalEvent } }: CustomEvent<ReindexDetail>) {
      const { container } = cocooned
      if (originalEvent?.type !== 'submit' || !container.dataset.cocoonedFormset) return
      const template = triggersOf(container, 'add').map(templateOf)[0]
      const blank = template && valuesIn(template.content)
      for (const item of nodes) {
        const order = rowOf(item).fields.get('ORDER')
        if (order && item.dataset.cocoonedPersisted === 'false' && valuesIn(item) === blank) order.value = ''
      }
    },
  },
}
export default django

function translateAdd(trigger: HTMLElement): void {
  const fields = all(templateOf(trigger)?.content ?? trigger, '[name*="-__prefix__-"]')
  const formset = fields[0] && nameOf(fields[0]).split('-__prefix__-')[0]
  if (!formset) return
  mark(trigger, 'placeholder', '__prefix__')
  const isOrdered = fields.some((field) => nameOf(field) === `${formset}-__prefix__-ORDER`)
  markFormset(containerAt(parentFor(placeOf(trigger))), formset, isOrdered)
}

/** Finds a formset that has rows but no add trigger. */
function translateManagement(total: HTMLElement): void {
  const formset = nameOf(total).replace(/-TOTAL_FORMS$/, '')
  const fields = all(total.closest('form') ?? rootOf(total), `[name^="${formset}-0-"]`)
  const item = fields.map(itemAt).find((it) => it && rowOf(it).prefix === `${formset}-0`)
  if (item) markFormset(containerAt(item.parentElement), formset, rowOf(item).fields.has('ORDER'))
}

function markFormset(container: HTMLElement | undefined, formset: string, isOrdered: boolean): void {
  if (!container) return
  mark(container, 'cocoonedFormset', formset)
  if (isOrdered) mark(container, 'cocoonedOrdered')
}

/** After a failed validation Django renders the forms by index, which would undo the person's moves. */
function sortOnce(container: HTMLElement): void {
  if (!container.dataset.cocoonedOrdered || container.dataset.cocoonedSorted || isLoading()) return
  mark(container, 'cocoonedSorted')
  // A row may have been read before the parser delivered the fields after it.
  const rows = rowsIn(container).map(({ item }) => readRow(item))
  const orderOf = ({ fields }: Row): number => Number(fields.get('ORDER')?.value || Number.MAX_VALUE)
  const sorted = [...rows].sort((a, b) => orderOf(a) - orderOf(b))
  if (sorted.every((row, i) => row === rows[i])) return
  const end = new Text()
  rows.at(-1)?.parts.at(-1)?.after(end)
  end.replaceWith(...sorted.flatMap((row) => row.parts))
}

function managementField(container: HTMLElement, name: string): HTMLInputElement | null {
  const scope = container.closest('form') ?? rootOf(container)
  return scope.querySelector(`[name="${container.dataset.cocoonedFormset}-${name}"]`)
}

function indexOf({ prefix }: Row): number {
  return Number(/-(\d+)$/.exec(prefix)?.[1] ?? -1)
}

function move({ prefix, parts }: Row, to: string): void {
  if (prefix === to) return
  for (const part of parts) {
    rename(part, { from: prefix, to })
    within(part, ITEM).forEach(forgetRow)
  }
}

function valuesIn(scope: ParentNode): string {
  const fields = all<HTMLInputElement>(scope, ':is(input,select,textarea)[name]:not([name$="-ORDER"])')
  return JSON.stringify(fields.map((field) => (/checkbox|radio/.test(field.type) ? field.checked : field.value)))
}
