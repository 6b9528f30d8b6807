/** Returns the keyframes that hide an item. `fetch` says that the item is in view and can be measured. */
export type Animator = (item: HTMLElement, fetch: boolean) => Keyframe[] | PropertyIndexedKeyframes

export interface Motion {
  animate: boolean
  duration: number
  animator: Animator
}

export const collapse: Animator = (item) => {
  const box = { overflow: 'clip', boxSizing: 'border-box' }
  return [
    { ...box, height: `${item.offsetHeight}px` },
    { ...box, height: 0, paddingBlock: 0, marginBlock: 0, opacity: 0 },
  ]
}

/** For each item on its way out, the function that ends its exit at once. */
export const exits = new WeakMap<Element, () => void>()

/** Ends an item's exit at once, if it is still animating out. */
export function finishExit(item: Element): void {
  exits.get(item)?.()
}

/** Animates items in, by playing the animator's keyframes backwards. */
export function enter(items: HTMLElement[], { animate, animator, duration }: Motion): void {
  if (!animate) return
  // Measuring them all first takes one layout, and not one for each.
  const keyframes = items.map((item) => animator(item, true))
  items.forEach((item, i) => {
    item.animate?.(keyframes[i] ?? null, { duration, direction: 'reverse', easing: 'ease' })
  })
}

/**
 * Runs `change` now, and `done` when the item has animated out.
 * With `linger`, the item just stays for that many milliseconds, because the page animates it.
 */
export function exit(
  item: HTMLElement,
  { animate, animator, duration }: Motion,
  linger: number | undefined,
  change: () => void,
  done: () => void,
): void {
  const animation =
    linger !== undefined
      ? item.animate?.(null, linger)
      : animate && item.animate?.(animator(item, true), { duration, easing: 'ease' })
  if (!animation) {
    change()
    done()
    return
  }
  const end = (): void => {
    if (exits.get(item) !== end) return
    exits.delete(item)
    animation.cancel()
    done()
  }
  exits.set(item, end)
  change()
  // A page that fades the row out by itself has its own timeout of that length. Two timeouts keep their order; an animation may not.
  if (linger === undefined) animation.finished.then(end, end)
  else setTimeout(end, linger)
}

/** Runs `change` now, and lets the elements glide from where they were. */
export function glide(elements: HTMLElement[], duration: number, change: () => void): void {
  const measure = (): DOMRect[] => elements.map((element) => element.getBoundingClientRect())
  const before = measure()
  change()
  measure().forEach((to, i) => {
    const from = before[i] as DOMRect
    if (!to.height) return
    const transform = [`translate(${from.x - to.x}px,${from.y - to.y}px)`, 'none']
    // With `add`, a second click during a glide goes on from where the row is, and does not make it jump.
    elements[i]?.animate?.({ transform }, { duration, easing: 'ease', composite: 'add' })
  })
}
