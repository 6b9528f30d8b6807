import { type Row, safe, unwatched } from '../../plugin.js'

export interface Button {
  words: string
  press(event: Event): void
}

/** There is one notice at a time. Its buttons are kept with it, so nothing outlives its form. */
let shown: WeakRef<HTMLElement> | undefined
const undos = new WeakMap<Element, Button>()

/** Says why nothing was pasted, below the row. Returns the first of the buttons. */
export function showAlert({ item, parts }: Row, message: string, buttons: Button[] = []): HTMLElement | null {
  const alert = noticeOf(message, buttons)
  alert.dataset.cocoonedPasteError = ''
  alert.setAttribute('role', 'alert')

  const line = item instanceof HTMLTableRowElement ? lineAround(alert, item) : undefined
  if (line) parts.at(-1)?.after(line)
  else safe(item).append(alert)
  shown = new WeakRef(line ?? alert)
  alert.scrollIntoView?.({ block: 'nearest' })
  return alert.querySelector('button')
}

/** Says what was pasted. It stands after the rows, where no script takes it for one, and stays in view with them. */
export function showReport(container: HTMLElement, message: string, undo: Button): void {
  const report = noticeOf(message, [undo])
  report.dataset.cocoonedPasteReport = ''
  Object.assign(report.style, { position: 'sticky', bottom: 0, background: 'var(--cocooned-paste-background, Canvas)' })
  const outer = safe(container).matches('table,tbody,ul,ol') && container.closest('table,ul,ol')
  // It is no reason for the list to read all its rows again.
  unwatched(() => (outer ? outer.after(report) : safe(container).append(report)))
  shown = new WeakRef(report)
  undos.set(report, undo)
}

function noticeOf(message: string, buttons: Button[]): HTMLElement {
  clearNotice()
  const notice = document.createElement('div')
  // In a flex or grid row, it takes a line of its own.
  notice.style.cssText = 'flex-basis:100%;grid-column:1/-1'
  notice.append(message)
  for (const { words, press } of buttons) {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: words })
    button.addEventListener('click', press)
    notice.append(' ', button)
  }
  return notice
}

function lineAround(notice: HTMLElement, { cells }: HTMLTableRowElement): HTMLElement {
  const line = document.createElement('tr')
  const cell = line.insertCell()
  cell.colSpan = [...cells].reduce((sum, { colSpan }) => sum + colSpan, 0)
  cell.append(notice)
  return line
}

/** The way to take the last paste back, for as long as its report is shown. */
export function offeredUndo(): Button | undefined {
  const notice = shown?.deref()
  return notice?.isConnected ? undos.get(notice) : undefined
}

/** A click elsewhere dismisses an alert. A report stays until the next edit. */
export function dismissAlert({ target }: Event): void {
  if (!offeredUndo() && !shown?.deref()?.contains(target as Node)) clearNotice()
}

export function clearNotice(): void {
  shown?.deref()?.remove()
}
