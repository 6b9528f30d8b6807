import { type Row, safe } from '../../plugin.js'

let shown: WeakRef<HTMLElement> | undefined

/** Says why nothing was pasted, beside the field, until the person's next edit. */
export function showNotice(field: HTMLElement, { item }: Row, message: string): void {
  const notice = document.createElement('div')
  notice.dataset.cocoonedPasteError = ''
  notice.setAttribute('role', 'alert')
  notice.textContent = message
  // In a flex or grid row, it takes a line of its own.
  notice.style.cssText = 'flex-basis:100%;grid-column:1/-1'
  safe(field.closest('td,th') ?? item).append(notice)
  shown = new WeakRef(notice)
  notice.scrollIntoView?.({ block: 'nearest' })
}

export function clearNotice(): void {
  shown?.deref()?.remove()
}
