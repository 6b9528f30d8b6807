import type { Settings } from './options.js'
import { plugins } from './plugins.js'

/** Returns the keyframes that hide an item. `fetch` says that the item is in view and can be measured. */
export type Animator = (item: HTMLElement, fetch: boolean) => Keyframe[] | PropertyIndexedKeyframes

export const collapse: Animator = (item) => {
  const box = { overflow: 'clip', boxSizing: 'border-box' }
  return [
    { ...box, height: `${item.offsetHeight}px` },
    { ...box, height: 0, paddingBlock: 0, marginBlock: 0, opacity: 0 },
  ]
}

/** For each item on its way out, the function that ends its exit at once. */
export const exits = new WeakMap<Element, () => void>()

function play(item: HTMLElement, options: Settings, direction: PlaybackDirection): Animation | undefined {
  const { animate, animator, duration } = options
  return animate ? item.animate?.(animator(item, true), { duration, direction, easing: 'ease' }) : undefined
}

export function enter(item: HTMLElement, options: Settings): void {
  play(item, options, 'reverse')
}

/** Runs `change` now, and `done` when the item has animated out. */
export function exit(item: HTMLElement, options: Settings, change: () => void, done: () => void): void {
  const linger = plugins.map((plugin) => plugin.linger?.(item)).find(Boolean)
  const animation = linger ? item.animate?.(null, linger) : play(item, options, 'normal')
  const end = (): void => {
    if (exits.get(item) !== end) return
    exits.delete(item)
    animation?.cancel()
    done()
  }
  if (animation) exits.set(item, end)
  change()
  if (animation) animation.finished.then(end, end)
  else done()
}

/** Runs `change` now, and lets the elements glide from where they were. */
export function glide(elements: HTMLElement[], { animate, duration }: Settings, change: () => void): void {
  const measure = (): DOMRect[] => (animate ? elements.map((element) => element.getBoundingClientRect()) : [])
  const before = measure()
  change()
  measure().forEach((to, i) => {
    const from = before[i] as DOMRect
    if (!to.height) return
    const transform = [`translate(${from.x - to.x}px,${from.y - to.y}px)`, 'none']
    // Adding to a glide that is under way keeps fast clicks smooth.
    elements[i]?.animate?.({ transform }, { duration, easing: 'ease', composite: 'add' })
  })
}
