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
import { type Click, type ClickHandler, delegate, nativeOf } from '../shared/delegation.js'
import { everywhere, intoTableBody, parseWithScripts } from '../shared/html-template.js'
import { pageJQuery, textSetting } from '../shared/jquery-events.js'
import { hooksOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'
import { associationOf, type Inserted, notify } from './events.js'
import { railscasts } from './railscasts.js'

const ADD = '.add_nested_fields'
const REMOVE = '.remove_nested_fields'

/** Matches no placeholder, so that only a path is rewritten, in text too. */
const NOWHERE = /(?!)/g

const legacy: Legacy = { dialect: 'nested-form', flagsFieldBeforeLink: true, keepsNewRow: () => true }

/** For each new item, what its events are sent on: all of the row, or whatever the page's `insertFields` returned. */
const inserted = new WeakMap<Element, Inserted>()

/** Pages call `addFields` and `removeFields`, and override the other two on the instance or the prototype. */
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
      spots: everywhere(`new_${associationOf(link)}`),
      keepsRecord: true,
      nextIndex: events.newId && (() => `${events.newId()}`),
      insert: isOverridden ? (fragment, item) => insertByPage(fragment, item, link) : undefined,
    }
  },

  listeners: {
    'cocooned:before-insert'({ detail }: CustomEvent<ItemDetail>) {
      if (isOurs(detail?.link)) inserted.set(detail.node, rowOf(detail.node).parts)
    },
    'cocooned:after-insert'({ detail }: CustomEvent<ItemDetail>) {
      if (isOurs(detail?.link)) notify('nested:fieldAdded', inserted.get(detail.node) ?? detail.node, detail)
    },
    'cocooned:after-remove'({ detail }: CustomEvent<ItemDetail>) {
      if (isOurs(detail?.link)) notify('nested:fieldRemoved', detail.node, detail)
    },
    'cocooned:after-restore'({ detail }: CustomEvent<ItemDetail>) {
      detail?.node.classList.remove('marked_for_destruction')
    },
  },
}
export default nestedForm

function isOurs(link: HTMLElement | undefined): boolean {
  return !!link?.matches(`${ADD},${REMOVE},[data-cocooned-dialect=nested-form]`)
}

function handlerFor(action: string): ClickHandler {
  return (click: Click, given?: unknown) => {
    const link = given instanceof HTMLElement ? given : (click.currentTarget as HTMLElement)
    // Prototype's version lets the click go on.
    if (pageJQuery()) click.stopPropagation?.()
    click.preventDefault?.()
    translateLink(link, action)
    activate(link, nativeOf(click), action)
  }
}

function translateLink(link: HTMLElement, action: string): void {
  // The gem's script only hears links. The core hears any other element that has their class.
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

  // `.fields` is a common class, so only the ones that are sure to be rows become items.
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

  // One blueprint serves all parents, and has the path of the first. That may be a blueprint too.
  const name = fragment.querySelector(`[name*="[${associationOf(link)}_attributes]"]`)?.getAttribute('name') ?? ''
  const from = new Path(name.slice(0, Math.max(name.lastIndexOf(`[${associationOf(link)}_attributes]`), 0)))
  const parent = link.closest<HTMLElement>(ITEM)
  const to = parent ? rowOf(parent).path : undefined
  const isSameLevel = to?.keys.length === from.keys.length
  const blank = new Path(from.text.replace(/\[new_\w+](?<!_attributes])/g, '[0]'))
  if (from.text) rewrite(fragment, { from, to: isSameLevel ? to : blank, spots: NOWHERE })
  return fragment
}

function insertByPage(fragment: DocumentFragment, item: HTMLElement, link: HTMLElement): HTMLElement {
  const holder = document.createElement('template')
  mark(item, 'cocoonedArriving')
  holder.content.append(fragment)
  const result = window.nestedFormEvents.insertFields(holder.innerHTML.trim(), associationOf(link), link)

  const arrived = (link.getRootNode() as Document).querySelector<HTMLElement>('[data-cocooned-arriving]')
  if (!arrived) throw mistake(link, 'got no row from nestedFormEvents.insertFields. Insert the content there')
  delete arrived.dataset.cocoonedArriving
  inserted.set(arrived, result ?? arrived)
  return arrived
}
