import type { Cause } from '../feedback/events.js'
import type { Row } from '../rows/row.js'
import type { Insertion } from '../templates/insertion.js'
import type { Convention } from './convention.js'
import type { Settings } from './options.js'

/** One row's values, by the last segment of their fields' names. A row that is one plain value takes just that. */
export type Values = { readonly [key: string]: unknown } | string | number

export interface Addition extends Cause {
  /** One row's values, or those of several. */
  values?: Values | readonly Values[]
  /** An index among the live items, counted from 0. */
  at?: number
}

/** The rows of one container, and what can be done to them. */
export interface List {
  readonly container: HTMLElement
  readonly options: Settings
  readonly convention: Convention
  /** The container's own live items, in order. */
  readonly items: HTMLElement[]
  /** The rows of those items. */
  readonly rows: readonly Row[]

  /** Adds what `link`, or else the first add trigger, would. Returns the new items. */
  add(addition?: Addition, insertion?: Insertion): HTMLElement[]
  remove(item: HTMLElement, cause?: Cause): boolean
  restore(item: HTMLElement, cause?: Cause): boolean
  /** Restores the latest removal. */
  undo(cause?: Cause): boolean
  /** Moves an item to an index among the live items, counted from 0. */
  move(item: HTMLElement, index: number, cause?: Cause): boolean
  /** Numbers the position fields of a reorderable list. */
  reindex(cause?: Cause): boolean
  /** Reads the fields afresh, and makes the view follow them. The page calls it after every change by another script. */
  refresh(cause?: Cause): void
}
