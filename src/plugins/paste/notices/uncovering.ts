import { ITEM } from '../../../plugin.js'

/** Keeps a report at the bottom of the screen, with room for a field in the middle. */
export function stick(report: HTMLElement): void {
  Object.assign(report.style, {
    position: 'sticky',
    bottom: 0,
    // Above Bootstrap's input groups and floating labels.
    zIndex: 6,
    maxHeight: '40vh',
    overflow: 'auto',
    background: 'var(--cocooned-paste-background, Canvas)',
  })
}

/** Scrolls the focused element from under a report. If that is not enough, the report stays below the rows for now. */
export async function keepUncovered(report: HTMLElement): Promise<void> {
  const root = report.getRootNode() as Document
  // A new row grows to its height.
  const growing = root.activeElement?.closest(ITEM)?.getAnimations?.() ?? []
  if (growing.length > 0) await Promise.allSettled(growing.map((it) => it.finished))

  const focused = root.activeElement
  // A button must not move away from under the mouse, before its click.
  if (!focused?.matches(':focus-visible') || report.contains(focused) || !report.parentElement?.contains(focused))
    return
  report.style.position = 'sticky'
  const isCovered = (): boolean =>
    !!(focused.compareDocumentPosition(report) & Node.DOCUMENT_POSITION_FOLLOWING) &&
    focused.getBoundingClientRect().bottom > report.getBoundingClientRect().top
  if (isCovered()) focused.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' })
  if (isCovered()) report.style.position = 'static'
}
