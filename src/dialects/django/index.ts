import {
  containerAt,
  type Field,
  ITEM,
  type ItemDetail,
  mark,
  mistake,
  Path,
  type Plugin,
  parentFor,
  placeOf,
  type ReindexDetail,
  rowOf,
  safe,
  templateOf,
  within,
} from '../../plugin.js'
import { adaptListeners, pageJQuery } from '../shared/jquery-events.js'
import { blankUntouchedOrders, correctFormData, correctHtmxRequest } from './blank-orders.js'
import { conventionOf } from './convention.js'
import { managementField, OMITTED, prefixOf } from './formset.js'

const ADD = '[data-cocooned-trigger=add][data-template]'
const TOTAL = 'input[name$="-TOTAL_FORMS"]'
/**
 * Django renders an unset hidden DELETE as `False`. The core follows Rails, which reads that as true, so it is emptied.
 */
const FALSE_DELETE = 'input[name$="-DELETE"][value=False]'
const ERRORS = 'tr .errorlist'

/** Makes a container that holds a Django formset keep its management form and sequential indices right. */
export const django: Plugin = {
  selector: `${ADD},${TOTAL},${FALSE_DELETE},${ERRORS}`,

  translate(element) {
    if (element.matches(ADD)) translateAdd(element)
    else if (element.matches(TOTAL)) translateManagement(element as Field)
    else if (element.matches(FALSE_DELETE)) element.setAttribute('value', '')
    else translateErrors(element)
  },

  options(container, site) {
    const prefix = prefixOf(container)
    if (!prefix) return
    if (!managementField(container, 'TOTAL_FORMS') && document.readyState !== 'loading') {
      throw mistake(container, `finds no ${prefix.child('TOTAL_FORMS')}. Render the formset's management_form`)
    }
    const number = (name: string): number | null => {
      const value = managementField(container, name)?.value
      return value ? Number(value) : null
    }
    return {
      indices: 'sequential',
      destroyField: 'DELETE',
      positionField: 'ORDER',
      reorderable: 'cocoonedOrdered' in safe(container).dataset,
      // Django renders both bounds even if nobody set them, so a tighter `min` or `limit` in the site's defaults wins.
      min: Math.max(number('MIN_NUM_FORMS') ?? 0, Number(site?.min ?? 0)),
      limit: Math.min(number('MAX_NUM_FORMS') ?? Infinity, Number(site?.limit || Infinity)),
    }
  },

  convention: (container, base, options) => prefixOf(container) && conventionOf(container, base, options),

  listeners: {
    'cocooned:after-reindex'({ detail }: CustomEvent<ReindexDetail>) {
      if (detail?.originalEvent?.type === 'submit') blankUntouchedOrders(detail.cocooned.container)
    },
    formdata: correctFormData,
    'htmx:configRequest': correctHtmxRequest,

    'cocooned:after-insert': ({ detail }: CustomEvent<ItemDetail>) => notify('formset:added', detail),
    'cocooned:before-restore'({ detail }: CustomEvent<ItemDetail>) {
      if (detail?.node.matches(OMITTED)) reinserted.add(detail.node)
    },
    'cocooned:after-restore': ({ detail }: CustomEvent<ItemDetail>) =>
      reinserted.delete(detail?.node) && notify('formset:added', detail),
    'cocooned:after-remove': ({ detail }: CustomEvent<ItemDetail>) =>
      (!detail?.node.isConnected || detail.node.matches(OMITTED)) && notify('formset:removed', detail),
  },
}
export default django

/** The unsaved rows that an undo is putting back. They count as added, unlike a saved row, which was only hidden. */
const reinserted = new WeakSet<Element>()

/**
 * Sends an event of Django's admin. It is a native one, as since 4.1, and jQuery's listeners also get the `$row` and
 * `formsetName` arguments of earlier versions.
 */
function notify(type: string, detail: ItemDetail | null): void {
  const formsetName = detail && prefixOf(detail.cocooned.container)?.text
  if (!formsetName) return
  for (const jQuery of [pageJQuery(), (window as { django?: { jQuery?: JQueryStatic } }).django?.jQuery]) {
    adaptListeners(
      type,
      (_event, native, $) => [$(Reflect.get(native, 'row') ?? native.target), native.detail?.formsetName],
      jQuery,
    )
  }
  const { node } = detail
  const event = new CustomEvent(type, { bubbles: true, detail: { formsetName } })
  ;(node.isConnected ? node : document).dispatchEvent(Object.assign(event, { row: node }))
}

function translateAdd(trigger: HTMLElement): void {
  const fields = within<Field>(templateOf(trigger)?.content ?? trigger, '[name*="-__prefix__-"]')
  if (!fields[0]) return
  mark(trigger, 'placeholder', '__prefix__')
  const isOrdered = fields.some((field) => field.matches('[name$="-__prefix__-ORDER"]'))
  markFormset(containerAt(parentFor(placeOf(trigger))), isOrdered)
}

/** Finds a formset that has rows but no add trigger. */
function translateManagement(total: Field): void {
  const first = new Path(total.name).sibling(0)
  const itemIn = (scope: ParentNode): HTMLElement | undefined =>
    within(scope, `[name^="${first.text}-"]`)
      .flatMap((field) => field.closest<HTMLElement>(ITEM) ?? [])
      .find((it) => rowOf(it).path?.text === first.text)
  // A nested formset's rows are near its management form. Looking there first saves searching the whole form for each.
  const near = total.closest(`tr,${ITEM}`)
  const item =
    (near && itemIn(near)) ??
    (near && total.value === '0' ? undefined : itemIn(total.form ?? (total.getRootNode() as Document)))
  const container = containerAt(item?.parentElement)
  if (!item || !container) return
  markFormset(container, !!rowOf(item).field('ORDER'))
}

/** Django's admin puts a form's errors in a `<tr>` of their own, in front of the form's. */
function translateErrors(errors: HTMLElement): void {
  const line = errors.closest('tr') as HTMLTableRowElement
  const next = line.nextElementSibling
  const isForm = next?.matches(ITEM) && next.querySelector('[name*="-"]')
  if (isForm && !line.matches(ITEM) && !line.querySelector('[name]') && line.cells.length === 1)
    mark(line, 'cocoonedPart', 'before')
}

function markFormset(container: HTMLElement | undefined, isOrdered: boolean): void {
  if (!container) return
  mark(container, 'cocoonedFormset')
  if (isOrdered) mark(container, 'cocoonedOrdered')
}
