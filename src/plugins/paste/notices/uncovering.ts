import { ITEM } from '../../../plugin.js'

/** At so many points along its top, a report looks for what it covers. */
const PROBES = 24

/** Keeps a report at the bottom of the screen, with room for a field in the middle. */
export function stick(report: HTMLElement): void {
  Object.assign(report.style, {
    position: 'sticky',
    bottom: 0,
    overflow: 'auto',
    background: 'var(--cocooned-paste-background, Canvas)',
  })
  // What the page says of these stands. The z-index is above Bootstrap's input groups and floating labels.
  const { maxHeight, zIndex } = getComputedStyle(report)
  if (maxHeight === 'none') report.style.maxHeight = '40vh'
  if (zIndex === 'auto') report.style.zIndex = '6'
}

/** While a widget's open list or calendar reaches under a report, the report lies flat, whatever their z-indices are. */
export async function giveWayToPopups(report: HTMLElement): Promise<void> {
  // A widget may open its list in the next frame.
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame)
  const { style } = report
  if (flattened.has(report)) Object.assign(style, { position: 'sticky', zIndex: flattened.get(report) })
  flattened.delete(report)
  if (!report.isConnected || style.position !== 'sticky' || !coversPopup(report)) return
  flattened.set(report, style.zIndex)
  Object.assign(style, { position: 'static', zIndex: '' })
}

/** With the z-index that each had. */
const flattened = new WeakMap<Element, string>()

function coversPopup(report: HTMLElement): boolean {
  const { left, top, width } = report.getBoundingClientRect()
  const root = report.getRootNode() as Document
  const coveredAt = (x: number): Element[] => {
    const stack = root.elementsFromPoint?.(x, top + 2) ?? []
    return stack.slice(
      stack.indexOf(report) + 1,
      stack.findIndex((it) => it !== report && it.contains(report)),
    )
  }
  const covered = Array.from({ length: PROBES }, (_, i) => coveredAt(left + (width * (i + 0.5)) / PROBES)).flat()
  return covered.some(isPopup)
}

/** An icon or a label stays inside its row. */
function isPopup(element: Element): boolean {
  const rowEnd = element.closest(ITEM)?.getBoundingClientRect().bottom ?? -Infinity
  return getComputedStyle(element).position === 'absolute' && element.getBoundingClientRect().bottom > rowEnd + 1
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
  if (flattened.has(report)) return
  report.style.position = 'sticky'
  const isCovered = (): boolean =>
    !!(focused.compareDocumentPosition(report) & Node.DOCUMENT_POSITION_FOLLOWING) &&
    focused.getBoundingClientRect().bottom > report.getBoundingClientRect().top
  if (isCovered()) focused.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' })
  if (isCovered()) report.style.position = 'static'
}
