import { mark, within } from '../../plugin.js'

/**
 * The attributes by which a clone would submit a value, repeat an id, load a frame, or start Stimulus, Alpine or htmx.
 */
const ACTIVE_ATTRIBUTE = /^(name|id|for|src(doc)?|data-controller|(x|(data-)?hx)-.*|[@:].*)$/

/** The ghost that follows the pointer: a clone that looks like the row, and does nothing. */
export function ghostOf(row: HTMLElement): HTMLElement {
  const ghost = Node.prototype.cloneNode.call(row, true) as HTMLElement
  const originals = within(row, '*')
  for (const [i, element] of within(ghost, '*').entries()) {
    for (const name of element.getAttributeNames()) {
      if (ACTIVE_ATTRIBUTE.test(name) && !(name === 'src' && element.localName === 'img')) element.removeAttribute(name)
    }
    const original = originals[i]
    if (original?.matches('td,th')) keepWidth(element, original)
    if (original && 'formAssociated' in original.constructor) element.replaceWith(boxLike(original))
  }
  mark(ghost, 'cocoonedGhost')
  ghost.inert = true
  return ghost
}

/** Stands in for a custom control, such as an editor, which would start once it is on the page. */
function boxLike(control: HTMLElement): HTMLElement {
  const box = document.createElement('div')
  box.textContent = control.textContent
  box.style.cssText = `width:${control.offsetWidth}px;height:${control.offsetHeight}px;overflow:hidden`
  return box
}

/** Out of its table, a cell would shrink to its content. */
function keepWidth({ style }: HTMLElement, cell: HTMLElement): void {
  const width = `${cell.getBoundingClientRect().width}px`
  Object.assign(style, { boxSizing: 'border-box', width, minWidth: width, maxWidth: width })
}
