import { CONTAINER, ITEM } from '../../core/dom/markup.js'
import { mistake, warn } from '../../core/dom/mistake.js'
import { closest, matches } from '../../core/dom/nodes.js'
import { listOf } from '../../core/list/instances.js'
import { plugins } from '../../core/list/plugins.js'
import { checkLater } from './later.js'

// Triggers that nothing handles. A word that is not in this file, such as "archive", may be for the page's own script.

/** What people write for each action. */
const NEAR_MISSES = {
  add: /^(add|new|create)(row|item|fields)?$/,
  remove: /^(remove|delete|destroy|del)(row|item|fields)?$/,
  up: /^(move)?up$/,
  down: /^(move)?down$/,
  duplicate: /^(duplicate|clone)$/,
  drag: /^(drag|draghandle|handle)$/,
  undo: /^undo$/,
  restore: /^(restore|undelete)$/,
}

export function checkAction(trigger: HTMLElement, action: string): void {
  const word = action.toLowerCase().replace(/[^a-z]/g, '')
  const [meant] = Object.entries(NEAR_MISSES).find(([name, near]) => near.test(word) || isMistyped(word, name)) ?? []
  if (!meant || meant === action || isHandledByPlugin(trigger, action)) return
  warn(closest(trigger, CONTAINER) ?? trigger, `knows no action "${action}". Write data-cocooned-trigger="${meant}"`)
}

/** Whether a long word has a letter too few, or two the wrong way round. */
function isMistyped(word: string, name: string): boolean {
  const typos = [...name].flatMap((letter, i) => [
    name.slice(0, i) + name.slice(i + 1),
    name.slice(0, i) + (name[i + 1] ?? '') + letter + name.slice(i + 2),
  ])
  return name.length > 5 && typos.includes(word)
}

/** Throws for a click on an action that one of the package's plugins would serve. */
export function checkPlugin(trigger: HTMLElement, action: string): void {
  if (/^(duplicate|drag)$/.test(action) && !isHandledByPlugin(trigger, action))
    throw mistake(trigger, needsPlugin(action))
}

/**
 * Warns of an attempt to drag without the plugin. No click comes then: a mouse leaves the handle with its button down,
 * a finger's scrolling cancels the pointer, or an arrow key is pressed.
 */
export function checkDrag(event: Event): void {
  const { type, target, buttons, key } = event as PointerEvent & KeyboardEvent
  const isDrag = buttons || type === 'pointercancel' || key?.startsWith('Arrow')
  const handle = isDrag ? closest(target, '[data-cocooned-trigger=drag]') : undefined
  const container = closest(handle, CONTAINER)
  // The page may have given its rows to SortableJS by itself.
  const isSortedByPage = (): boolean =>
    Object.keys(closest(handle, ITEM)?.parentElement ?? {}).some((it) => /^Sortable/.test(it))
  if (handle && container && listOf(container) && !isHandledByPlugin(handle, 'drag') && !isSortedByPage())
    warnUnlessHandled(event, container, 'drag')
}

export function checkPaste(event: Event): void {
  const { target } = event
  const container = closest(target, '[data-cocooned-paste]') && closest(target, CONTAINER)
  if (container && !plugins.some(({ listeners }) => listeners?.paste)) warnUnlessHandled(event, container, 'paste')
}

/** The page's own listener may do what the plugin would. */
function warnUnlessHandled(event: Event, container: HTMLElement, plugin: string): void {
  checkLater(() => {
    if (!event.defaultPrevented) warn(container, needsPlugin(plugin))
  })
}

/** The drag plugin has no entry in `actions`, but its `selector` matches its handles. */
function isHandledByPlugin(trigger: HTMLElement, action: string): boolean {
  return plugins.some(({ actions, selector }) => actions?.[action] || (selector && matches(trigger, selector)))
}

function needsPlugin(plugin: string): string {
  return `needs the ${plugin} plugin. Use cocooned-ts/${plugin}, or cocooned.full.min.js`
}
