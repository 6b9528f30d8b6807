import { type Field, listOf, type Row, rowAround, safe, within } from '../../plugin.js'
import { prefixOf } from './formset.js'
import { isUntouched, type SentValues } from './untouched.js'

// Django skips an extra form that nobody changed. The number that the list writes into ORDER would count as a change,
// so an untouched form's ORDER is sent blank.

interface HtmxRequest {
  elt: HTMLElement
  parameters: Record<string, unknown>
}

/** The number that each blanked field had. */
const ordersBeforeBlanking = new WeakMap<Field, string>()

/**
 * Blanks the fields themselves, for scripts that read them on submit. A rich-text editor may write its field only after
 * this has run, so a row whose editor has content counts as changed.
 */
export function blankUntouchedOrders(container: HTMLElement): void {
  for (const [row, order] of extraFormsIn(container)) {
    if (!isUntouched(row) || hasEditorContent(row)) continue
    ordersBeforeBlanking.set(order, order.value)
    order.value = ''
  }
}

/** `form.submit()` and `new FormData(form)` send no submit event. */
export function correctFormData(event: FormDataEvent): void {
  const { target, currentTarget, formData } = event
  const sent: SentValues = (name) => formData.getAll(name)
  const written = new Map<Field, string>()
  const correct = (): void => {
    for (const [order, value] of ordersToSend(target as HTMLElement, sent)) {
      const isSetByPage = written.has(order) && written.get(order) !== formData.get(order.name)
      if (order.form !== target || isSetByPage) continue
      formData.set(order.name, value)
      written.set(order, value)
    }
  }
  correct()
  // A custom element may add its value in a later `formdata` listener, so correct once more after those. If the page's
  // own listener has set an ORDER meanwhile, keep that.
  currentTarget?.addEventListener('formdata', (it) => it === event && correct(), { once: true })
}

/** htmx collects the fields by itself, also for a button that submits nothing. */
export function correctHtmxRequest({ detail: { elt, parameters } }: CustomEvent<HtmxRequest>): void {
  const sent: SentValues = (name) => [parameters[name] ?? []].flat()
  for (const [order, value] of ordersToSend(elt, sent))
    if (isInRequest(order, elt, sent)) parameters[order.name] = value
}

/**
 * Whether an htmx request's `items-0-ORDER` is this field's, when two forms on the page have that name. A request holds
 * the form of its element. With `hx-include` it may hold either, so the row's values are compared with the request's.
 */
function isInRequest(order: Field, element: HTMLElement, sent: SentValues): boolean {
  const sameNamed = within<Field>(order.getRootNode() as Document, `[name="${order.name}"]`)
  if (sameNamed.length === 1) return true
  const form = (element instanceof HTMLFormElement ? element : (element as Field).form) ?? element.closest('form')
  if (form && sameNamed.some((it) => it.form === form)) return order.form === form

  const texts = rowAround(order)?.own<Field>('input[name]:enabled:not([type=checkbox],[type=radio],[type=file])') ?? []
  return texts.every(({ name, value }) => sent(name).includes(value))
}

/** The ORDER fields that a request has for extra forms, each with the value that it should have. */
function ordersToSend(element: HTMLElement, sent: SentValues): [Field, string][] {
  return within(safe(element).getRootNode() as Document, '[data-cocooned-formset]')
    .flatMap(extraFormsIn)
    .filter(([, order]) => sent(order.name).length > 0)
    .map(([row, order]) => [
      order,
      isUntouched(row, sent) ? '' : `${sent(order.name)[0] || order.value || (ordersBeforeBlanking.get(order) ?? '')}`,
    ])
}

function extraFormsIn(container: HTMLElement): [Row, Field][] {
  const list = prefixOf(container) && listOf(container)
  if (!list) return []
  const { convention, rows } = list
  return rows.flatMap((row): [Row, Field][] => {
    const order = convention.isSaved(row) ? undefined : row.field('ORDER')
    return order ? [[row, order]] : []
  })
}

function hasEditorContent(row: Row): boolean {
  const frames = row.own<HTMLIFrameElement>('iframe').flatMap((frame) => frame.contentDocument?.body ?? [])
  const editables = [...frames, ...row.own('[contenteditable]')].filter((it) => it.isContentEditable)
  return editables.some((it) => it.textContent.replace(/[\s\u200b\u2060]/g, '') || it.querySelector('img'))
}
