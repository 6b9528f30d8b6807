import Sortable from 'sortablejs'
import { containerAt, ITEM, type List, listOf, type Plugin, rowOf, safe, whenConfirmed } from '../../plugin.js'
import { stopClickOfDrop } from './last-click.js'
import { pictureOf } from './picture.js'
import { type Preview, showPreview } from './preview.js'
import { scrollInstantly } from './scrolling.js'

const HANDLE = '[data-cocooned-trigger=drag]'
const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
}

interface Grip {
  link: HTMLElement
  item: HTMLElement
  list: List
}

// There is one Sortable, for the length of a gesture. So a row has no other list to go to, and nothing outlives a form.
let sortable: Sortable | undefined

/** Moves rows by their `drag` trigger, with a mouse, a finger or the keyboard. */
export const drag: Plugin = {
  selector: HANDLE,

  translate(handle) {
    // A write in a removed row has the page look at it again, and so call this again.
    if (handle.style.getPropertyValue('touch-action') !== 'none') handle.style.setProperty('touch-action', 'none')
    if (handle.matches('button,a[href],[tabindex]')) return
    handle.tabIndex = 0
    handle.setAttribute('role', 'button')
  },

  listeners: {
    pointerdown(event: PointerEvent) {
      const grip = event.button === 0 && !Sortable.active ? gripOf(event) : undefined
      if (grip) begin(grip, event.composedPath())
    },

    keydown(originalEvent: KeyboardEvent) {
      const grip =
        STEPS[originalEvent.key] && !originalEvent.altKey && !originalEvent.metaKey ? gripOf(originalEvent) : undefined
      if (!grip) return
      const { link, item, list } = grip
      const step = stepFor(originalEvent.key, list)
      originalEvent.preventDefault()
      whenConfirmed(link, list, () => list.move(item, list.items.indexOf(item) + step, { link, originalEvent }))
      Promise.allSettled(glidesOf(bodyOf(item)).map((it) => it.finished)).then(() =>
        link.scrollIntoView({ block: 'nearest' }),
      )
    },
  },
}
export default drag

function gripOf({ target }: Event): Grip | undefined {
  const link = safe(target as Element).closest?.<HTMLElement>(HANDLE)
  const item = link?.closest<HTMLElement>(ITEM)
  const list = listOf(containerAt(item?.parentElement))
  const isOff = link?.closest('[data-cocooned-removed],[aria-disabled=true]')
  return link && item && list && !isOff ? { link, item, list } : undefined
}

/** Where rows stand side by side from right to left, the left arrow leads to the next. */
function stepFor(key: string, { items }: List): number {
  // A page's filter may hide some.
  const [first, second] = items.map(bodyOf).filter((it) => it.offsetWidth > 0)
  const isOnOneLine = !!first && !!second && second.offsetTop < first.offsetTop + first.offsetHeight
  const runsLeft = isOnOneLine && second.offsetLeft + second.offsetWidth / 2 < first.offsetLeft
  return (STEPS[key] as number) * (runsLeft && /Left|Right/.test(key) ? -1 : 1)
}

/** The element that Sortable moves: the item, or the wrapper that it has to itself. */
function bodyOf(item: HTMLElement): HTMLElement {
  return rowOf(item).parts.find((part) => part.contains(item)) as HTMLElement
}

/** Sortable follows the gesture and scrolls. It moves no row: a preview shows the gap, and the drop is one move. */
function begin({ link, item, list }: Grip, path: EventTarget[]): void {
  const body = bodyOf(item)
  const { animate, duration } = list.options
  let preview: Preview | undefined
  let restoreScrolling: (() => void) | undefined

  release(sortable)
  const current: Sortable = new Sortable(body.parentElement as HTMLElement, {
    handle: HANDLE,
    draggable: body === item ? `>:is(${ITEM})` : `>:has(${ITEM})`,
    sort: false,
    // Native drag and drop knows no touch, and scrolls differently in each browser.
    forceFallback: true,
    fallbackTolerance: 3,
    scrollSensitivity: 60,

    // Sortable clones the row for the copy under the pointer.
    onChoose: () => Object.assign(body, { cloneNode: () => pictureOf(body) }),

    onStart() {
      preview = showPreview(list.items, item, animate ? duration : 0)
      restoreScrolling = scrollInstantly(path)
    },

    onEnd(event) {
      restoreScrolling?.()
      const pivot = preview?.end() ?? item
      const { originalEvent } = event as { originalEvent?: Event }
      const move = (): void => {
        const index = list.items.indexOf(pivot)
        if (index < 0 || !list.move(item, index, { link, originalEvent })) return
        for (const glide of list.items.flatMap((it) => rowOf(it).parts).flatMap(glidesOf)) glide.finish()
      }
      link.focus({ preventScroll: true })
      stopClickOfDrop(current)
      // The page's observers first hear that the copy has gone, so that their reaction to the move comes after it.
      if (pivot !== item) queueMicrotask(() => whenConfirmed(link, list, move))
    },

    onUnchoose() {
      Reflect.deleteProperty(body, 'cloneNode')
      setTimeout(release, 0, current)
    },
  })
  sortable = current
}

function release(instance: Sortable | undefined): void {
  if (instance !== sortable) return
  sortable?.destroy()
  sortable = undefined
}

function glidesOf(item: HTMLElement): Animation[] {
  return (item.getAnimations?.() ?? []).filter((animation) => animation.constructor === Animation)
}
