import { type Field, listOf, type Row, rowAround, safe, within } from '../../plugin.js'
import { prefixOf } from './formset.js'
import { isUntouched, type Sent } from './untouched.js'

// Django skips an extra form that nobody touched, but an ORDER would count as a change. So such a form's is sent blank.

interface HtmxRequest {
  elt: HTMLElement
  parameters: Record<string, unknown>
}

/** The number that each blanked field had. */
const blanked = new WeakMap<Field, string>()

/** For scripts that read the fields on submit. An editor may write its own only after this, so what it shows counts. */
export function blankInFields(container: HTMLElement): void {
  for (const [row, order] of extraFormsIn(container)) {
    if (!isUntouched(row) || showsText(row)) continue
    blanked.set(order, order.value)
    order.value = ''
  }
}

/** `form.submit()` and `new FormData(form)` send no submit event. */
export function correctFormData(event: FormDataEvent): void {
  const { target, currentTarget, formData } = event
  const sent: Sent = (name) => formData.getAll(name)
  const written = new Map<Field, string>()
  const correct = (): void => {
    for (const [order, value] of ordersNear(target as HTMLElement, sent)) {
      const isOverruled = written.has(order) && written.get(order) !== formData.get(order.name)
      if (order.form !== target || isOverruled) continue
      formData.set(order.name, value)
      written.set(order, value)
    }
  }
  correct()
  // Custom elements add their values in listeners of their own, so this looks again. An ORDER from the page stands.
  currentTarget?.addEventListener('formdata', (it) => it === event && correct(), { once: true })
}

/** htmx collects the fields by itself, also for a button that submits nothing. */
export function correctHtmxRequest({ detail: { elt, parameters } }: CustomEvent<HtmxRequest>): void {
  const sent: Sent = (name) => [parameters[name] ?? []].flat()
  for (const [order, value] of ordersNear(elt, sent)) if (isInRequest(order, elt, sent)) parameters[order.name] = value
}

/** Formsets in several forms may have one prefix. A request has its element's form, or else what `hx-include` names. */
function isInRequest(order: Field, element: HTMLElement, sent: Sent): boolean {
  const namesakes = within<Field>(order.getRootNode() as Document, `[name="${order.name}"]`)
  if (namesakes.length === 1) return true
  const form = (element instanceof HTMLFormElement ? element : (element as Field).form) ?? element.closest('form')
  if (form && namesakes.some((it) => it.form === form)) return order.form === form

  const texts = rowAround(order)?.own<Field>('input[name]:enabled:not([type=checkbox],[type=radio],[type=file])') ?? []
  return texts.every(({ name, value }) => sent(name).includes(value))
}

/** The ORDER fields that a request has for extra forms, each with the value that it should have. */
function ordersNear(element: HTMLElement, sent: Sent): [Field, string][] {
  return within(safe(element).getRootNode() as Document, '[data-cocooned-formset]')
    .flatMap(extraFormsIn)
    .filter(([, order]) => sent(order.name).length > 0)
    .map(([row, order]) => [
      order,
      isUntouched(row, sent) ? '' : `${sent(order.name)[0] || order.value || (blanked.get(order) ?? '')}`,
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

function showsText(row: Row): boolean {
  const frames = row.own<HTMLIFrameElement>('iframe').flatMap((frame) => frame.contentDocument?.body ?? [])
  const surfaces = [...frames, ...row.own('[contenteditable]')].filter((it) => it.isContentEditable)
  return surfaces.some((it) => it.textContent.replace(/[\s\u200b\u2060]/g, '') || it.querySelector('img'))
}
