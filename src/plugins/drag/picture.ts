import { mark, within } from '../../plugin.js'

/** What would send a value, take the row's ids, load something, or start a widget. */
const LIVELY = /^(name|id|for|src(doc)?|data-controller|(x|(data-)?hx)-.*|[@:].*)$/

/** A copy of a row that only looks like it. */
export function pictureOf(body: HTMLElement): HTMLElement {
  const picture = Node.prototype.cloneNode.call(body, true) as HTMLElement
  const originals = within(body, '*')
  for (const [i, element] of within(picture, '*').entries()) {
    for (const name of element.getAttributeNames()) {
      if (LIVELY.test(name) && !(name === 'src' && element.localName === 'img')) element.removeAttribute(name)
    }
    const original = originals[i]
    if (original?.matches('td,th')) keepWidth(element, original)
    if (original && 'formAssociated' in original.constructor) element.replaceWith(boxLike(original))
  }
  mark(picture, 'cocoonedGhost')
  picture.inert = true
  return picture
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
