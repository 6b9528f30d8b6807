import { safe } from '../../plugin.js'

const BEHAVIOR = 'scroll-behavior'

/**
 * Sortable scrolls in small steps, and under `scroll-behavior: smooth` each cuts the last one short. This turns that off
 * for the elements in an event's path, and returns a function that gives them their styles back.
 */
export function scrollInstantly(path: EventTarget[]): () => void {
  const smooth = path.filter(
    (it): it is HTMLElement => it instanceof HTMLElement && getComputedStyle(it).scrollBehavior === 'smooth',
  )
  const restorers = smooth.map((it) => disableSmoothScrolling(safe(it)))
  return () => {
    for (const restore of restorers) restore()
  }
}

function disableSmoothScrolling(element: HTMLElement): () => void {
  const { style } = element
  const hadStyle = element.hasAttribute('style')
  const [value, priority] = [style.getPropertyValue(BEHAVIOR), style.getPropertyPriority(BEHAVIOR)]
  style.setProperty(BEHAVIOR, 'auto', 'important')
  return () => {
    style.setProperty(BEHAVIOR, value, priority)
    if (!hadStyle && !element.getAttribute('style')) element.removeAttribute('style')
  }
}
