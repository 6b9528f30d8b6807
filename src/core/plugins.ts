import type { Cause } from './events.js'
import type { Insertion } from './insertion.js'
import type { List } from './list.js'
import type { Options } from './options.js'

/** Every hook is optional. */
export interface Plugin {
  /** Runs once, in `Cocooned.use`. */
  install?(): void
  /** Selects the foreign markup that `translate` marks up. */
  selector?: string
  /** Gives a match of `selector` the core's attributes. Runs whenever it arrives or is morphed. */
  translate?(element: HTMLElement): void
  /** Defaults for a container's options. */
  options?(container: HTMLElement): Options | undefined
  /** Overrides for what a click on an add trigger inserts, and where. */
  insertion?(trigger: HTMLElement): Partial<Insertion> | undefined
  /** How many milliseconds a removed item stays, for a page that animates it by itself. */
  linger?(item: HTMLElement): number | undefined
  /** Handlers for more values of `data-cocooned-trigger`. */
  actions?: Record<string, (list: List, item: HTMLElement, cause: Cause) => void>
  /** Runs when a list starts and after each change to it, before positions are numbered. */
  refresh?(list: List): void
  /** Capturing listeners for the document. */
  listeners?: Record<string, (event: never) => void>
}

export const plugins: Plugin[] = []
