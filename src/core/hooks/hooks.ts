import type { Change } from '../dom/watcher.js'
import type { Widget } from './widget.js'

/** Where the kernel calls the features in `src/features`. These are private, and each is served by one feature at most. */
export interface Hooks {
  /** Whether a click on a trigger is to do nothing. */
  ignoresClick?(event: Event | undefined, trigger: HTMLElement): boolean
  /** Runs when a trigger in a row is about to act. */
  beforeRowAction?(trigger: HTMLElement, action: string): void
  /** Runs for an action that neither the kernel nor a plugin handles. */
  onUnknownAction?(trigger: HTMLElement, action: string): void
  /** Runs when an action has sent its `change` event. */
  afterAction?(action: string, event: Event | undefined): void
  /** Runs when a trigger has done its work, and when a plugin calls `finishAction`. */
  afterGesture?(event: Event | undefined): void

  /** Gives a new row the `values` of `list.add`. */
  fill?(item: HTMLElement, values: unknown): void
  /** Calls `insert`, which puts a new row on the page and returns its item. */
  aroundInsert(parts: HTMLElement[], insert: () => HTMLElement, isFilled: boolean): HTMLElement
  /** Runs when a row with values is on the page, and the listeners have heard of it. */
  afterFill?(parts: HTMLElement[], emitsInput?: boolean): void
  /** Calls `move`, which takes a row past another, off the page, or back. */
  aroundMove(parts: HTMLElement[], move: () => void, passed?: HTMLElement[]): void
  /** Runs when a removed row has left the page. */
  afterLeave?(parts: HTMLElement[]): void
  /** Runs for each element of a removed row. `impose` sets an attribute until the row is restored. */
  onSwitchOff?: Widget['removed']
  /** Runs for an attribute that is about to follow its row's index. */
  onRenumber?: Widget['renumbered']

  /** Runs when another script has changed these containers, before their lists read them again. */
  onForeignChanges?(changes: Change[], containers: HTMLElement[]): void
  /** Takes the widgets that a plugin brings. */
  addWidgets?(widgets: Widget[]): void
}

export type Listeners = Record<string, (event: never) => void>

export interface Feature extends Partial<Hooks> {
  /** Capturing listeners for the document. They run before the kernel's own. */
  listeners: Listeners
}

export let features: Feature[] = []
export const hooks: Hooks = { aroundInsert: (_, insert) => insert(), aroundMove: (_, move) => move() }

export function useFeatures(given: Feature[]): void {
  features = given
  Object.assign(hooks, ...given)
}
