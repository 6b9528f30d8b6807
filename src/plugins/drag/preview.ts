import { rowOf } from '../../plugin.js'

export interface Preview {
  /** Puts everything back, and returns the item whose place the pointer was over. */
  end(): HTMLElement
}

/** Where a row stood when the drag began. */
interface Slot {
  parts: HTMLElement[]
  box: DOMRect
}

/** Shows where a dragged item would land, by sliding the rows. None of them changes its place in the DOM. */
export function showPreview(items: HTMLElement[], dragged: HTMLElement, duration: number): Preview {
  const slots = items.map(slotOf)
  const from = items.indexOf(dragged)
  const parent = slots[from]?.parts[0]?.parentElement as HTMLElement
  const origin = originOf(parent)
  const slides = new Map<Slot, { translate: string; animations: Animation[] }>()
  const listening = new AbortController()
  let pointer: PointerEvent | undefined
  let to = from

  const slide = (slot: Slot, translate: string): void => {
    const last = slides.get(slot) ?? { translate: NO_OFFSET, animations: [] }
    if (last.translate === translate) return
    for (const animation of last.animations) animation.cancel()
    const timing = { duration, easing: 'ease', fill: 'forwards' } as const
    const animations = slot.parts.map((part) => part.animate({ translate: [last.translate, translate] }, timing))
    slides.set(slot, { translate, animations })
  }

  const follow = (event: Event): void => {
    if (event instanceof PointerEvent) pointer = event
    if (!pointer) return
    // The list may have scrolled since the slots were measured.
    const now = originOf(parent)
    to = nearest(slots, pointer.clientX - now.x + origin.x, pointer.clientY - now.y + origin.y)
    for (const [index, slot] of slots.entries()) slide(slot, offsetOf(slots, index, from, to))
  }
  for (const type of ['pointermove', 'pointerup', 'scroll']) {
    window.addEventListener(type, follow, { capture: true, signal: listening.signal })
  }

  return {
    end() {
      listening.abort()
      for (const { animations } of slides.values()) for (const animation of animations) animation.cancel()
      return items[to] ?? dragged
    },
  }
}

const NO_OFFSET = '0px 0px'

function slotOf(item: HTMLElement): Slot {
  const { parts } = rowOf(item)
  const boxes = parts.map((part) => part.getBoundingClientRect()).filter((box) => box.height)
  const [x, y] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))]
  const [right, bottom] = [Math.max(...boxes.map((box) => box.right)), Math.max(...boxes.map((box) => box.bottom))]
  return { parts, box: new DOMRect(x, y, right - x, bottom - y) }
}

function originOf(parent: HTMLElement): { x: number; y: number } {
  const { x, y } = parent.getBoundingClientRect()
  return { x: x - parent.scrollLeft, y: y - parent.scrollTop }
}

function nearest(slots: Slot[], x: number, y: number): number {
  const distances = slots.map(({ box }) =>
    Math.hypot(Math.max(box.left - x, x - box.right, 0), Math.max(box.top - y, y - box.bottom, 0)),
  )
  // A row that the page hides has no box, so its distance is not finite.
  return distances.indexOf(Math.min(...distances.filter(Number.isFinite)))
}

/** How far the row at `index` slides while the one at `from` is over the one at `to`. */
function offsetOf(slots: Slot[], index: number, from: number, to: number): string {
  const boxAt = (i: number): DOMRect => (slots[i] as Slot).box
  const step = Math.sign(to - from)
  if (!step || index < Math.min(from, to) || index > Math.max(from, to)) return NO_OFFSET

  const [own, target] = [boxAt(index), boxAt(index === from ? to : index - step)]
  if (own.left !== target.left) return `${target.left - own.left}px ${target.top - own.top}px`
  // In a column, rows may differ in height.
  const [near, far] = step > 0 ? (['top', 'bottom'] as const) : (['bottom', 'top'] as const)
  const distance = index === from ? target[far] - own[far] : boxAt(from)[near] - boxAt(from + step)[near]
  return `0px ${distance || 0}px`
}
