import type { Cause } from '../feedback/events.js'
import type { List } from './list.js'

export interface Detail extends Cause {
  cocooned: List
}

export interface ItemDetail extends Detail {
  node: HTMLElement
}

export interface ReindexDetail extends Detail {
  nodes: HTMLElement[]
}

export interface ChangeDetail extends Detail {
  /** `add`, `duplicate`, `paste`, `unpaste`, `remove`, `restore` or `move`. */
  action: string
  /** The items that it concerned, and the first of them. */
  nodes: HTMLElement[]
  node: HTMLElement
}

type Phase = 'before' | 'after'

export type Details = Record<`${Phase}-${'insert' | 'remove' | 'move' | 'restore'}` | 'min-reached', ItemDetail> &
  Record<`${Phase}-reindex`, ReindexDetail> &
  Record<'change', ChangeDetail> &
  Record<'limit-reached', Detail & Partial<ItemDetail>>

export type CocoonedEventMap = { [Type in keyof Details as `cocooned:${Type}`]: CustomEvent<Details[Type]> } & {
  [Type in `cocoon:${Phase}-${'insert' | 'remove'}`]: CustomEvent<ItemDetail>
}

/** A map of its own, so that a table over the keys of the other stays complete. */
export interface ReadyEventMap {
  'cocooned:ready': CustomEvent<Detail>
}

declare global {
  interface GlobalEventHandlersEventMap extends CocoonedEventMap, ReadyEventMap {}
  interface ElementEventMap extends CocoonedEventMap, ReadyEventMap {}
}
