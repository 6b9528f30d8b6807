import { safe, within } from '../../../plugin.js'

/** Whether a person is in a list, or can see some of it. It may be in a closed dialog or tab, behind a modal, or scrolled away. */
export function isInSight(container: HTMLElement): boolean {
  const modal = within(document, 'dialog[open]').findLast((it) => it.matches(':modal'))
  if ((modal && !modal.contains(container)) || safe(container).closest('[inert]')) return false
  const { activeElement } = safe(container).getRootNode() as Document
  const isFocused = !!activeElement && safe(container).contains(activeElement) && isRendered(activeElement)
  // The container itself may have no box.
  return isFocused || within(container, '*').some((it) => isRendered(it) && isOnScreen(it))
}

function isRendered(element: Element): boolean {
  return safe(element).checkVisibility?.({ visibilityProperty: true }) ?? true
}

function isOnScreen(element: HTMLElement): boolean {
  const { top, bottom } = safe(element).getBoundingClientRect()
  return bottom >= 0 && top <= innerHeight
}
