import { type Row, safe } from '../../plugin.js'

let shown: WeakRef<HTMLElement> | undefined

/** Says why nothing was pasted, below the row, until the person's next edit. */
export function showNotice({ item, parts }: Row, message: string): void {
  const notice = document.createElement('div')
  notice.dataset.cocoonedPasteError = ''
  notice.setAttribute('role', 'alert')
  notice.textContent = message
  // In a flex or grid row, it takes a line of its own.
  notice.style.cssText = 'flex-basis:100%;grid-column:1/-1'

  const line = item instanceof HTMLTableRowElement ? lineAround(notice, item) : undefined
  if (line) parts.at(-1)?.after(line)
  else safe(item).append(notice)
  shown = new WeakRef(line ?? notice)
  notice.scrollIntoView?.({ block: 'nearest' })
}

function lineAround(notice: HTMLElement, { cells }: HTMLTableRowElement): HTMLElement {
  const line = document.createElement('tr')
  const cell = line.insertCell()
  cell.colSpan = [...cells].reduce((sum, { colSpan }) => sum + colSpan, 0)
  cell.append(notice)
  return line
}

export function clearNotice(): void {
  shown?.deref()?.remove()
}
