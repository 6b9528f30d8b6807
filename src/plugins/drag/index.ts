import Sortable from 'sortablejs'
import {
  containerAt,
  ITEM,
  type List,
  listOf,
  mark,
  type Plugin,
  rowOf,
  safe,
  whenConfirmed,
  within,
} from '../plugin.js'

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
let dragged: List | undefined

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
      const grip = event.button === 0 && !dragged ? gripOf(event) : undefined
      if (grip) begin(grip)
    },

    keydown(originalEvent: KeyboardEvent) {
      const step = STEPS[originalEvent.key]
      const grip = step && !originalEvent.altKey && !originalEvent.metaKey ? gripOf(originalEvent) : undefined
      if (!step || !grip) return
      const { link, item, list } = grip
      originalEvent.preventDefault()
      whenConfirmed(link, list, () => list.move(item, list.items.indexOf(item) + step, { link, originalEvent }))
      Promise.allSettled(glidesOf(bodyOf(item)).map((it) => it.finished)).then(() =>
        link.scrollIntoView({ block: 'nearest' }),
      )
    },

    // The places that a row passes through are not moves yet.
    'cocooned:before-reindex'(event: Event) {
      if (event.target !== dragged?.container) return
      event.preventDefault()
      event.stopImmediatePropagation()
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

/** The element that Sortable moves: the item, or the wrapper that it has to itself. */
function bodyOf(item: HTMLElement): HTMLElement {
  return rowOf(item).parts.find((part) => part.contains(item)) as HTMLElement
}

function begin({ link, item, list }: Grip): void {
  const body = bodyOf(item)
  const parent = body.parentElement as HTMLElement
  const home = body.nextSibling
  const checked = within<HTMLInputElement>(body, 'input[type=radio]:checked')
  const { animate, duration } = list.options
  const bodies = body === item ? ITEM : `:has(${ITEM})`

  release(sortable)
  const current = new Sortable(parent, {
    handle: HANDLE,
    draggable: `>:is(${bodies}):not([data-cocooned-removed])`,
    animation: animate ? duration : 0,
    // Native drag and drop knows no touch, and scrolls differently in each browser.
    forceFallback: true,
    fallbackTolerance: 3,
    scrollSensitivity: 60,

    onStart() {
      dragged = list
      if (Sortable.ghost) disarm(Sortable.ghost)
      // The ghost's radio buttons have just taken the checks from the row's.
      for (const radio of checked) radio.checked = true
    },

    // Sortable only proposes a place. The move itself is the core's, with its events and its veto.
    onEnd(event) {
      const index = list.items.indexOf(item)
      if (body.nextSibling !== home) safe(parent).insertBefore(body, home?.parentNode === parent ? home : null)
      list.refresh()
      dragged = undefined
      const { originalEvent } = event as { originalEvent?: Event }
      const move = (): void => {
        if (!list.move(item, index, { link, originalEvent })) return
        for (const glide of list.items.map(bodyOf).flatMap(glidesOf)) glide.finish()
      }
      if (index !== list.items.indexOf(item)) whenConfirmed(link, list, move)
      link.focus({ preventScroll: true })
    },

    onUnchoose: () => setTimeout(release, 0, current),
  })
  sortable = current
}

function disarm(ghost: HTMLElement): void {
  mark(ghost, 'cocoonedGhost')
  for (const element of within(ghost, '[name],[id]')) {
    element.removeAttribute('name')
    element.removeAttribute('id')
  }
}

function release(instance: Sortable | undefined): void {
  if (instance !== sortable) return
  sortable?.destroy()
  sortable = undefined
}

function glidesOf(item: HTMLElement): Animation[] {
  return (item.getAnimations?.() ?? []).filter((animation) => animation.constructor === Animation)
}
