import { safe, within } from '../../plugin.js'
import { accepts, actionSelector, type Descriptor, descriptorsOf } from './descriptors.js'

export type Perform = (element: HTMLElement, method: string, event: Event) => void

/**
 * Runs one controller's actions when Stimulus would, whether or not Stimulus is on the page.
 * Returns the function that connects an element with such actions.
 */
export function actionRouter(identifier: string, perform: Perform): (element: HTMLElement) => void {
  const selector = actionSelector(identifier)
  const performed = new WeakMap<Event, Set<Element>>()
  const alreadyRun = new WeakSet<Element>()
  const isOurs = (descriptor: Descriptor): boolean => descriptor.identifier === identifier

  const run = (element: HTMLElement, event: Event, global?: Descriptor['global']): void => {
    const done = performed.get(event) ?? new Set()
    if (done.has(element)) return
    performed.set(event, done.add(element))
    for (const it of descriptorsFor(element, event, global).filter(isOurs)) {
      if (!accepts(it, element, event) || (it.options.includes('once') && alreadyRun.has(element))) continue
      alreadyRun.add(element)
      if (it.options.includes('stop')) event.stopPropagation()
      perform(element, it.method, event)
    }
  }

  const onElement = (event: Event): void => {
    const element = event.currentTarget as HTMLElement
    if (descriptorsFor(element, event).findIndex(isOurs) === 0) run(element, event)
  }

  // In the capture phase, before Stimulus acts: listens on each element of the path that has one of our actions, and
  // fits ours in among others, as in `data-action="page#note nested-form#add page#note"`.
  const onCapture = (event: Event): void => {
    for (const element of event.composedPath() as HTMLElement[]) {
      const descriptors = safe(element).matches?.(selector) ? descriptorsFor(element, event) : []
      if (!descriptors.some(isOurs)) continue
      safe(element).addEventListener(event.type, onElement)
      if (descriptors[1]) runAmongActions(element, event, descriptors.findIndex(isOurs), () => run(element, event))
    }
  }

  const onGlobal = (event: Event): void => {
    const global = event.currentTarget === document ? 'document' : 'window'
    for (const element of within(document, selector)) {
      if (descriptorsFor(element, event, global).some(isOurs)) run(element, event, global)
    }
  }

  return (element) => {
    for (const { type, global } of descriptorsOf(element).filter(isOurs)) {
      if (global) globalThis[global].addEventListener(type, onGlobal)
      else document.addEventListener(type, onCapture, true)
      // Stimulus connects once the page is ready, and a new element in a microtask.
      const isReady = !global && document.readyState !== 'loading'
      if (isReady) queueMicrotask(() => safe(element).addEventListener(type, onElement))
    }
  }
}

function descriptorsFor(element: Element, { type }: Event, global?: Descriptor['global']): Descriptor[] {
  return descriptorsOf(element).filter((it) => it.type === type && it.global === global)
}

/**
 * Runs an action after the first `position` actions of its element, and before the rest. Stimulus runs them all from
 * one listener, and reads the event's `immediatePropagationStopped` before each. So a getter there is the only way to
 * run between two of them.
 */
function runAmongActions(element: HTMLElement, event: Event, position: number, run: () => void): void {
  const earlier = Object.getOwnPropertyDescriptor(event, 'immediatePropagationStopped')?.get
  const { stopImmediatePropagation } = event
  let isStopped = false
  let checks = 0

  event.stopImmediatePropagation = () => {
    isStopped = true
    stopImmediatePropagation.call(event)
  }
  Object.defineProperty(event, 'immediatePropagationStopped', {
    configurable: true,
    get() {
      earlier?.()
      if (!isStopped && event.currentTarget === element && checks++ === position) run()
      return isStopped
    },
  })

  // If ours is the last action, Stimulus does not read the getter again, so this listener runs it.
  const done = new AbortController()
  safe(element).addEventListener(event.type, (it) => it === event && run(), { signal: done.signal })
  setTimeout(() => done.abort())
}
