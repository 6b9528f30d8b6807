import type { List } from './list.js'

/** The trigger and the browser event behind an action. A call from code has neither. */
export interface Cause {
  link?: HTMLElement
  originalEvent?: Event
}

export interface Detail extends Cause {
  cocooned: List
}

export interface ItemDetail extends Detail {
  node: HTMLElement
}

export interface ReindexDetail extends Detail {
  nodes: HTMLElement[]
}

type Phase = 'before' | 'after'

export type Details = Record<`${Phase}-${'insert' | 'remove' | 'move' | 'restore'}` | 'min-reached', ItemDetail> &
  Record<`${Phase}-reindex`, ReindexDetail> &
  Record<'limit-reached', Detail & Partial<ItemDetail>>

export type CocoonedEventMap = { [Type in keyof Details as `cocooned:${Type}`]: CustomEvent<Details[Type]> } & {
  [Type in `cocoon:${Phase}-${'insert' | 'remove'}`]: CustomEvent<ItemDetail>
}

declare global {
  interface GlobalEventHandlersEventMap extends CocoonedEventMap {}
  interface ElementEventMap extends CocoonedEventMap {}
}

/** Returns false when a listener cancelled the event. */
export function emit<Type extends keyof Details>(target: EventTarget, type: Type, detail: Details[Type]): boolean {
  const init = { bubbles: true, cancelable: type.startsWith('before'), detail }
  const namespaces = /insert|remove/.test(type) ? ['cocooned', 'cocoon'] : ['cocooned']
  return namespaces
    .map((namespace) => target.dispatchEvent(new CustomEvent(`${namespace}:${type}`, init)))
    .every(Boolean)
}
