import type { Field } from '../dom/fields.js'

/** Teaches the list one kind of widget. Every member is optional. */
export interface Widget {
  /**
   * The instance that holds a field now, or just `true`, if there is one. Such a field keeps its value when its instance
   * ends or starts, and gets no events.
   */
  holds?(field: Field): unknown
  /** The value that the widget shows, if it does not write that to its field at once. */
  read?(field: Field): string
  /** Has the widget show its field's value, in a way that the page does not take for an edit. */
  write?(field: Field): void
  /** The component that derives other values from a field's `input` and `change`, if any. It gets those when it starts anew. */
  derivesFrom?(field: Field): unknown
  /** Calls `change`, which moves a row's parts, or takes them off the page or back, in a way that the widget survives. */
  shield?(parts: HTMLElement[], change: () => void): void
  /** Runs for each part of a new row that is on the page. */
  added?(part: HTMLElement): void
  /** Runs for each part of a row that has left the page. */
  left?(part: HTMLElement): void
  /** Runs for an attribute that is about to follow its row's index. */
  renumbered?(element: HTMLElement, attribute: string): void
  /** Whether a change to an attribute starts the widgets in its element anew. */
  restartsFor?(attribute: string): boolean
  /** Runs for each element of a removed row. `impose` sets an attribute until the row is restored. */
  removed?(element: HTMLElement, impose: (element: Element, attribute: string, value?: string) => void): void
}
