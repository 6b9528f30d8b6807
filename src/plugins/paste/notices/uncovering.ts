import { ITEM } from '../../../plugin.js'

/** How many points along the report's top edge are checked for a popup below it. */
const PROBES = 24

/** Keeps a report at the bottom of the screen, with room for a field in the middle. */
export function stick(report: HTMLElement): void {
  Object.assign(report.style, {
    position: 'sticky',
    bottom: 0,
    overflow: 'auto',
    background: 'var(--cocooned-paste-background, Canvas)',
  })
  // The page's own `max-height` and `z-index` win. 6 is above Bootstrap's input groups and floating labels.
  const { maxHeight, zIndex } = getComputedStyle(report)
  if (maxHeight === 'none') report.style.maxHeight = '40vh'
  if (zIndex === 'auto') report.style.zIndex = '6'
}

/**
 * While a widget's dropdown or calendar reaches under the report, the report stops being sticky, so that it covers
 * neither.
 */
export async function giveWayToPopups(report: HTMLElement): Promise<void> {
  // A widget may open its list in the next frame.
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame)
  const { style } = report
  if (unstuck.has(report)) Object.assign(style, { position: 'sticky', zIndex: unstuck.get(report) })
  unstuck.delete(report)
  if (!report.isConnected || style.position !== 'sticky' || !coversPopup(report)) return
  unstuck.set(report, style.zIndex)
  Object.assign(style, { position: 'static', zIndex: '' })
}

/** The reports that are not sticky because of a popup, with the z-index that each had. */
const unstuck = new WeakMap<Element, string>()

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

/** A popup is positioned, and reaches below its row. An icon or a floating label does not. */
function isPopup(element: Element): boolean {
  const rowEnd = element.closest(ITEM)?.getBoundingClientRect().bottom ?? -Infinity
  return getComputedStyle(element).position === 'absolute' && element.getBoundingClientRect().bottom > rowEnd + 1
}

/** Scrolls the focused element from under a report. If that is not enough, the report stays below the rows for now. */
export async function keepUncovered(report: HTMLElement): Promise<void> {
  const root = report.getRootNode() as Document
  // Wait until a new row's animation has given it its full height.
  const growing = root.activeElement?.closest(ITEM)?.getAnimations?.() ?? []
  if (growing.length > 0) await Promise.allSettled(growing.map((it) => it.finished))

  const focused = root.activeElement
  // Only for keyboard focus: scrolling on `mousedown` would move a button from under the pointer before its click.
  if (!focused?.matches(':focus-visible') || report.contains(focused) || !report.parentElement?.contains(focused))
    return
  if (unstuck.has(report)) return
  report.style.position = 'sticky'
  const isCovered = (): boolean =>
    !!(focused.compareDocumentPosition(report) & Node.DOCUMENT_POSITION_FOLLOWING) &&
    focused.getBoundingClientRect().bottom > report.getBoundingClientRect().top
  if (isCovered()) focused.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' })
  if (isCovered()) report.style.position = 'static'
}
