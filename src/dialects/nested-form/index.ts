import { Cocooned } from '../../index.js'
import {
  activate,
  type Insertion,
  ITEM,
  type ItemDetail,
  mark,
  mistake,
  Path,
  type Plugin,
  parentFor,
  placeOf,
  rewrite,
  rowOf,
  safe,
  uniqueIndex,
  within,
} from '../../plugin.js'
import { type Click, type ClickHandler, delegate, nativeEventOf } from '../shared/delegation.js'
import { everyOccurrenceOf, intoTableBody, parseWithScripts } from '../shared/html-template.js'
import { pageJQuery, textSetting } from '../shared/jquery-events.js'
import { hooksOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'
import { associationOf, type Inserted, notify } from './events.js'
import { railscasts } from './railscasts.js'

const ADD = '.add_nested_fields'
const REMOVE = '.remove_nested_fields'

/**
 * Matches nothing. With it, `rewrite` changes the parent's path in attributes and text, and keeps the row's
 * placeholder.
 */
const NO_PLACEHOLDER = /(?!)/g

const legacy: Legacy = { dialect: 'nested-form', flagsFieldBeforeLink: true, keepsNewRow: () => true }

/**
 * Where each new item's `nested:fieldAdded` is sent: on the row's elements, or on what the page's `insertFields`
 * returned.
 */
const eventTargets = new WeakMap<Element, Inserted>()

/**
 * The gem's `window.nestedFormEvents`. Pages call `addFields` and `removeFields`, and override `newId` and
 * `insertFields` on the instance or the prototype.
 */
export class NestedFormEvents {
  readonly addFields = handlerFor('add')
  readonly removeFields = handlerFor('remove')

  newId(): string | number {
    return uniqueIndex()
  }

  insertFields(content: string, _association: string, link: HTMLElement): Inserted {
    const fragment = parseWithScripts(content)
    const elements = [...fragment.children] as HTMLElement[]
    const { node, method = 'before' } = placeFor(link, content)
    safe(node)?.[method](fragment)
    return pageJQuery()?.(elements) ?? (elements[0] as HTMLElement)
  }
}
const standardInsertion = NestedFormEvents.prototype.insertFields

declare global {
  interface Window {
    NestedFormEvents: typeof NestedFormEvents
    nestedFormEvents: NestedFormEvents
  }
}

/** Reads the markup of the nested_form gem, and of the RailsCasts episode that it grew from. */
export const nestedForm: Plugin = {
  ...hooksOf(legacy),
  selector: `${ADD},${REMOVE}`,

  install() {
    window.NestedFormEvents ??= NestedFormEvents
    window.nestedFormEvents ??= new NestedFormEvents()
    delegate(`form a${ADD}`, window.nestedFormEvents.addFields ?? handlerFor('add'))
    delegate(`form a${REMOVE}`, window.nestedFormEvents.removeFields ?? handlerFor('remove'))
    Cocooned.use(railscasts)
  },

  translate: (link) => translateLink(link, link.matches(ADD) ? 'add' : 'remove'),

  insertion(link) {
    if (!link.matches(`${ADD},[data-cocooned-dialect=nested-form]`)) return
    const events = window.nestedFormEvents
    const isOverridden = (events.insertFields ?? standardInsertion) !== standardInsertion
    return {
      ...placeFor(link, blueprintHtml(link) ?? ''),
      content: () => blueprintOf(link),
      placeholder: `new_${associationOf(link)}`,
      spots: everyOccurrenceOf(`new_${associationOf(link)}`),
      keepsRecord: true,
      nextIndex: events.newId && (() => `${events.newId()}`),
      insert: isOverridden ? (fragment, item) => insertThroughOverride(fragment, item, link) : undefined,
    }
  },

  listeners: {
    'cocooned:before-insert'({ detail }: CustomEvent<ItemDetail>) {
      if (isNestedFormLink(detail?.link)) eventTargets.set(detail.node, rowOf(detail.node).parts)
    },
    'cocooned:after-insert'({ detail }: CustomEvent<ItemDetail>) {
      if (isNestedFormLink(detail?.link))
        notify('nested:fieldAdded', eventTargets.get(detail.node) ?? detail.node, detail)
    },
    'cocooned:after-remove'({ detail }: CustomEvent<ItemDetail>) {
      if (isNestedFormLink(detail?.link)) notify('nested:fieldRemoved', detail.node, detail)
    },
    'cocooned:after-restore'({ detail }: CustomEvent<ItemDetail>) {
      detail?.node.classList.remove('marked_for_destruction')
    },
  },
}
export default nestedForm

function isNestedFormLink(link: HTMLElement | undefined): boolean {
  return !!link?.matches(`${ADD},${REMOVE},[data-cocooned-dialect=nested-form]`)
}

function handlerFor(action: string): ClickHandler {
  return (click: Click, given?: unknown) => {
    const link = given instanceof HTMLElement ? given : (click.currentTarget as HTMLElement)
    // The gem's jQuery script stops the click. Its Prototype.js script lets it bubble.
    if (pageJQuery()) click.stopPropagation?.()
    click.preventDefault?.()
    translateLink(link, action)
    activate(link, nativeEventOf(click), action)
  }
}

function translateLink(link: HTMLElement, action: string): void {
  // The gem handles only `<a>` elements. A `<button>` with the same class becomes an ordinary trigger of the core.
  if (link.matches('a')) markTrigger(link, action, legacy)
  else mark(link, 'cocoonedTrigger', action)
  if (action === 'add') translateAdd(link)
  else markRow(link.closest<HTMLElement>('.fields'), legacy)
}

function translateAdd(link: HTMLElement): void {
  const { target } = link.dataset
  const [association, blueprintId] = [associationOf(link), textSetting(link, 'blueprint-id')]
  mark(link, 'associationInsertionNode', target ?? 'this')
  mark(link, 'associationInsertionMethod', target ? 'append' : 'before')

  // Pages use `.fields` for other things too. It is a row only around a nested link, or with the association's fields
  // in it.
  const isNested = blueprintId !== `${association}_fields_blueprint`
  if (isNested) markRow(link.closest<HTMLElement>('.fields'), legacy)
  const parent = parentFor(placeFor(link, blueprintHtml(link) ?? ''))
  markList(parent, legacy)
  for (const child of parent ? within(parent, ':scope > .fields') : []) {
    if (child.querySelector(`[name*="[${association}_attributes]"]`)) markRow(child, legacy)
  }
}

function placeFor(link: HTMLElement, html: string): Partial<Insertion> {
  const $ = pageJQuery()
  const target = $ && link.isConnected ? ($.data(link, 'target') ?? link.dataset.target) : undefined
  return intoTableBody($ && target ? { node: $(target)[0], method: 'append' } : placeOf(link), html)
}

function blueprintHtml(link: HTMLElement): string | undefined {
  const id = textSetting(link, 'blueprint-id')
  const holder = (link.getRootNode() as Document).getElementById?.(id) ?? document.getElementById(id)
  return holder ? (pageJQuery()?.data(holder, 'blueprint') ?? holder.dataset.blueprint) : undefined
}

function blueprintOf(link: HTMLElement): DocumentFragment {
  const html = blueprintHtml(link)
  if (html === undefined) {
    throw mistake(
      link,
      `finds no blueprint #${textSetting(link, 'blueprint-id')}. Render the form with nested_form_for`,
    )
  }
  const fragment = parseWithScripts(html)
  markRow(fragment.querySelector<HTMLElement>('.fields'), legacy)

  // The gem renders one blueprint for all parents, with the names of the first: `list[items_attributes][0]`, or
  // `list[items_attributes][new_items]` if that was a blueprint too. Rename it for the row that holds the link.
  const name = fragment.querySelector(`[name*="[${associationOf(link)}_attributes]"]`)?.getAttribute('name') ?? ''
  const from = new Path(name.slice(0, Math.max(name.lastIndexOf(`[${associationOf(link)}_attributes]`), 0)))
  const parent = link.closest<HTMLElement>(ITEM)
  const to = parent ? rowOf(parent).path : undefined
  const isSameLevel = to?.keys.length === from.keys.length
  const firstParent = new Path(from.text.replace(/\[new_\w+](?<!_attributes])/g, '[0]'))
  if (from.text) rewrite(fragment, { from, to: isSameLevel ? to : firstParent, spots: NO_PLACEHOLDER })
  return fragment
}

/** The page's `insertFields` takes HTML and makes its own elements of it, so the new row is found again by a mark. */
function insertThroughOverride(fragment: DocumentFragment, item: HTMLElement, link: HTMLElement): HTMLElement {
  const holder = document.createElement('template')
  mark(item, 'cocoonedArriving')
  holder.content.append(fragment)
  const result = window.nestedFormEvents.insertFields(holder.innerHTML.trim(), associationOf(link), link)

  const arrived = (link.getRootNode() as Document).querySelector<HTMLElement>('[data-cocooned-arriving]')
  if (!arrived) throw mistake(link, 'got no row from nestedFormEvents.insertFields. Insert the content there')
  delete arrived.dataset.cocoonedArriving
  eventTargets.set(arrived, result ?? arrived)
  return arrived
}
