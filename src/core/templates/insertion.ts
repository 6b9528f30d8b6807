import { mistake } from '../dom/mistake.js'
import { dataOf, matches, safe, within } from '../dom/nodes.js'
import { keepsRecord } from '../legacy/triggers.js'
import { rowToAddBelow } from './add-below.js'
import { placeholderOf, templateOf } from './lookup.js'
import { METHODS, type Place, placeOf } from './place.js'

/** What a click on an add trigger inserts, and where. */
export interface Insertion extends Place {
  trigger: HTMLElement
  count: number
  /** Rows without an index need none. */
  placeholder?: string
  /** A fresh copy of the template. */
  content(): DocumentFragment
  /** Completes a new item that has its index, before any listener sees it. The lists in it already work. */
  fill?(item: HTMLElement, index: number): void
  /** What `cocooned:change` calls this, if not `add`. */
  action?: string
  /** An item that is there already, and counts as the action's first, as the blank row that a paste starts in does. */
  first?: HTMLElement
  /** Leaves the focus where it is. */
  keepsFocus?: boolean
  /** Inserts in place of `method`, and returns the item that is then on the page. */
  insert?(fragment: DocumentFragment, ...item: HTMLElement[]): HTMLElement
  /** Where the placeholder is rewritten, in all attributes and text, in place of the core's rule. */
  spots?: RegExp
  /** Whether an id that the page has already stays in the row, unless it is an editor's. With `spots`, that is the default. */
  keepsRepeatedIds?: boolean
  /** Makes the index, in place of the convention. */
  nextIndex?(): string
  /** The element that the insert events are sent on, if not `node`. */
  origin?: HTMLElement
  /** Whether the rows after a cancelled one are still added. */
  outlivesCancel?: boolean
  /** Whether a has_one that follows a removed one updates that record, as in the older libraries, or is a new one. */
  keepsRecord?: boolean
}

/** The hooks with which a plugin reads foreign markup. */
export interface Dialect {
  /** Selects the foreign markup that `translate` marks up. */
  selector?: string
  /** Gives a match of `selector` the core's attributes. Runs whenever it arrives or is morphed, and in templates. */
  translate?(element: HTMLElement): void
  /**
   * Overrides for what an add trigger inserts, and where. `isAdding` is false when the list only reads the template.
   * For a trigger with a `<template>`, only a hook that declares that parameter is asked then.
   */
  insertion?(trigger: HTMLElement, ...isAdding: boolean[]): Partial<Insertion> | undefined
}

export const dialects: Dialect[] = []

/** Has the dialects give the core's attributes to their markup in a scope. */
export function translate(scope: ParentNode): void {
  for (const dialect of dialects) {
    for (const element of dialect.selector ? within(scope, dialect.selector) : []) {
      try {
        dialect.translate?.(element)
      } catch (error) {
        // In a template, a hook's `element.closest('form').id` throws a TypeError. The hook runs again when the row is on the page.
        if (safe(element).isConnected || !(error instanceof TypeError)) throw error
      }
    }
  }
}

/** What a trigger inserts. Throws if that is not clear. */
export function readInsertion(trigger: HTMLElement): Insertion {
  const data = dataOf(trigger)
  const name = data.template
  const count = data.associationInsertionCount ?? data.count ?? 1
  const check = (isRight: unknown, problem: string): void => {
    if (!isRight) throw mistake(trigger, problem)
  }
  let template: HTMLTemplateElement | undefined
  const insertion = {
    trigger,
    count: Number(count),
    content() {
      template ??= templateOf(trigger)
      check(name, 'names no template. Add data-template, with the data-name of its <template>')
      check(template, `finds no <template data-name="${name}">. Fix data-template`)
      return document.importNode((template as HTMLTemplateElement).content, true)
    },
    ...uncheckedInsertion(trigger, true),
  } as Insertion

  check(insertion.node, `finds no node "${data.associationInsertionNode}". Fix data-association-insertion-node`)
  check(METHODS.includes(insertion.method), `has the insertion method "${insertion.method}". Use ${METHODS}`)
  check(
    Number.isInteger(insertion.count) && insertion.count > 0 && insertion.count <= 1000,
    `has the count "${count}". Use 1 to 1000`,
  )
  return insertion
}

/** What the trigger's attributes and the dialects say. `isAdding` is false when the list only reads its template. */
export function uncheckedInsertion(trigger: HTMLElement, isAdding: boolean): Partial<Insertion> {
  const stated: Partial<Insertion> = {
    ...placeOf(trigger),
    placeholder: placeholderOf(trigger),
    keepsRecord: keepsRecord(trigger),
  }
  // A hook without the `isAdding` parameter may prompt for a count. It is asked only on a click, unless it has to supply the template.
  const isAsked = ({ insertion }: Dialect): boolean =>
    isAdding || Number(insertion?.length) > 1 || !matches(trigger, '[data-template]')
  Object.assign(stated, ...dialects.filter(isAsked).map((dialect) => dialect.insertion?.(trigger, isAdding)))
  const node = rowToAddBelow(trigger, stated)
  // The insert events stay on the trigger's parent, where a page may listen for them.
  return node ? { ...stated, node, method: 'after', origin: stated.origin ?? stated.node } : stated
}
