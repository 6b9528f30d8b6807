import Sortable from 'sortablejs'
import { containerAt, ITEM, type List, listOf, type Plugin, rowOf, safe, whenConfirmed } from '../../plugin.js'
import { stopClickOfDrop } from './drop-click.js'
import { ghostOf } from './ghost.js'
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

interface DragSource {
  link: HTMLElement
  item: HTMLElement
  list: List
}

// One Sortable exists at a time, from the press to the drop. So a row cannot be dragged into another list, and no
// instance outlives its form.
let sortable: Sortable | undefined

/** Moves rows by their `drag` trigger, with a mouse, a finger or the keyboard. */
export const drag: Plugin = {
  selector: HANDLE,

  translate(handle) {
    // Write only once. A change in a removed row has it translated again, and in happy-dom the same value counts as a
    // change.
    if (handle.style.getPropertyValue('touch-action') !== 'none') handle.style.setProperty('touch-action', 'none')
    if (handle.matches('button,a[href],[tabindex]')) return
    handle.tabIndex = 0
    handle.setAttribute('role', 'button')
  },

  listeners: {
    pointerdown(event: PointerEvent) {
      const source = event.button === 0 && !Sortable.active ? dragSourceOf(event) : undefined
      if (source) startDrag(source, event.composedPath())
    },

    keydown(originalEvent: KeyboardEvent) {
      const source =
        STEPS[originalEvent.key] && !originalEvent.altKey && !originalEvent.metaKey
          ? dragSourceOf(originalEvent)
          : undefined
      if (!source) return
      const { link, item, list } = source
      const step = stepFor(originalEvent.key, list)
      originalEvent.preventDefault()
      whenConfirmed(link, list, () => list.move(item, list.items.indexOf(item) + step, { link, originalEvent }))
      Promise.allSettled(scriptAnimationsOf(draggableOf(item)).map((it) => it.finished)).then(() =>
        link.scrollIntoView({ block: 'nearest' }),
      )
    },
  },
}
export default drag

function dragSourceOf({ target }: Event): DragSource | undefined {
  const link = safe(target as Element).closest?.<HTMLElement>(HANDLE)
  const item = link?.closest<HTMLElement>(ITEM)
  const list = listOf(containerAt(item?.parentElement))
  const isDisabled = link?.closest('[data-cocooned-removed],[aria-disabled=true]')
  return link && item && list && !isDisabled ? { link, item, list } : undefined
}

/** How many places a key moves a row. Where rows run from right to left, the left arrow moves it to the next place. */
function stepFor(key: string, { items }: List): number {
  // Rows that the page hides, as a filter does, have no position to compare.
  const [first, second] = items.map(draggableOf).filter((it) => it.offsetWidth > 0)
  const isOnOneLine = !!first && !!second && second.offsetTop < first.offsetTop + first.offsetHeight
  const runsLeft = isOnOneLine && second.offsetLeft + second.offsetWidth / 2 < first.offsetLeft
  return (STEPS[key] as number) * (runsLeft && /Left|Right/.test(key) ? -1 : 1)
}

/** The element that Sortable moves: the item, or the wrapper that it has to itself. */
function draggableOf(item: HTMLElement): HTMLElement {
  return rowOf(item).parts.find((part) => part.contains(item)) as HTMLElement
}

/** Sortable follows the gesture and scrolls. It moves no row: a preview shows the gap, and the drop is one move. */
function startDrag({ link, item, list }: DragSource, path: EventTarget[]): void {
  const element = draggableOf(item)
  const { animate, duration } = list.options
  let preview: Preview | undefined
  let restoreScrolling: (() => void) | undefined

  release(sortable)
  const current: Sortable = new Sortable(element.parentElement as HTMLElement, {
    handle: HANDLE,
    draggable: element === item ? `>:is(${ITEM})` : `>:has(${ITEM})`,
    sort: false,
    // Native drag and drop does not work by touch, and scrolls differently in each browser.
    forceFallback: true,
    fallbackTolerance: 3,
    scrollSensitivity: 60,

    // Sortable calls `cloneNode` for the ghost under the pointer. A true clone would have live fields and widgets.
    onChoose: () => Object.assign(element, { cloneNode: () => ghostOf(element) }),

    onStart() {
      preview = showPreview(list.items, item, animate ? duration : 0)
      restoreScrolling = scrollInstantly(path)
    },

    onEnd(event) {
      restoreScrolling?.()
      const dropTarget = preview?.end() ?? item
      const { originalEvent } = event as { originalEvent?: Event }
      const move = (): void => {
        const index = list.items.indexOf(dropTarget)
        if (index < 0 || !list.move(item, index, { link, originalEvent })) return
        for (const animation of list.items.flatMap((it) => rowOf(it).parts).flatMap(scriptAnimationsOf))
          animation.finish()
      }
      link.focus({ preventScroll: true })
      stopClickOfDrop(current)
      // Sortable has just removed the ghost. The page's mutation observers hear of that first, and then of the move by
      // itself.
      if (dropTarget !== item) queueMicrotask(() => whenConfirmed(link, list, move))
    },

    onUnchoose() {
      Reflect.deleteProperty(element, 'cloneNode')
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

/** The animations from `element.animate`, such as a move's, without the page's CSS animations and transitions. */
function scriptAnimationsOf(item: HTMLElement): Animation[] {
  return (item.getAnimations?.() ?? []).filter((animation) => animation.constructor === Animation)
}
