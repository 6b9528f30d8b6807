import {
  activate,
  FIELD,
  type Insertion,
  ITEM,
  type ItemDetail,
  mark,
  nameOf,
  type Place,
  type Plugin,
  parentFor,
  placeOf,
  rowOf,
  safe,
  within,
} from '../../plugin.js'
import { type Click, delegate, nativeEventOf } from '../shared/delegation.js'
import { escapeRegExp, intoTableBody, parseWithScripts } from '../shared/html-template.js'
import { adaptListeners, pageJQuery, setting, textSetting } from '../shared/jquery-events.js'
import { hooksOf, isTriggerOf, type Legacy, markList, markRow, markTrigger } from '../shared/legacy.js'

const ADD = '.add_fields:is([data-association-insertion-template],[data-associations]):not([data-template])'
const REMOVE = '.remove_fields:is(.dynamic,.existing):not(.cocooned-remove)'
/**
 * Cocoon inserts before the link's parent. If that is the form, a row or an options wrapper, the new row would land
 * outside it, so it goes beside the link.
 */
const BOUNDARY = `form,${ITEM},[data-cocooned-options],.cocooned-container,[data-cocooned-container]:not([data-cocooned-container=implied])`

const legacy: Legacy = { dialect: 'cocoon', flagsFieldBeforeLink: true, keepsNewRow: () => false }

/**
 * The extra arguments of jQuery's `cocoon:*` listeners: each link's latest click, and all the elements of each new row.
 */
const lastClicks = new WeakMap<Element, Click>()
const insertedParts = new WeakMap<Element, JQuery<Node>>()

/** Reads the markup of the cocoon gem. */
export const cocoon: Plugin = {
  ...hooksOf(legacy),
  selector: `${ADD},${REMOVE}`,

  install() {
    delegate('.add_fields', onClick)
    delegate('.remove_fields.dynamic, .remove_fields.existing', onClick)
  },

  translate(link) {
    if (link.matches(REMOVE)) translateRemove(link)
    else translateAdd(link)
  },

  insertion(link, isAdding) {
    if (!link.matches(ADD)) return
    const place = placeFor(link, isAdding)
    if (isAdding) markList(parentFor(place), legacy)
    const count = Number.parseInt(`${setting(link, 'count')}`, 10)
    return { ...place, ...templateOf(link), count: Math.max(count || 1, 1), outlivesCancel: true }
  },

  linger(item) {
    if (!isTriggerOf(rowOf(item).trigger('remove'), legacy)) return
    const timeout = Number(setting(item.parentElement as Element, 'remove-timeout'))
    return timeout || (pageJQuery() ? 0 : undefined)
  },

  listeners: {
    'cocoon:before-insert': adaptForJQuery,
    'cocoon:after-insert': adaptForJQuery,
    'cocoon:before-remove': adaptForJQuery,
    'cocoon:after-remove': adaptForJQuery,
  },
}
export default cocoon

function onClick(click: Click, link: HTMLElement): void {
  // A script may insert a row and click its link at once, before the observer has had the link translated.
  if (link.matches(`${ADD},${REMOVE}`)) cocoon.translate?.(link)
  if (!isTriggerOf(link, legacy)) return
  click.preventDefault()
  click.stopPropagation()
  lastClicks.set(link, click)
  activate(link, nativeEventOf(click))
}

function translateAdd(link: HTMLElement): void {
  markTrigger(link, 'add', legacy)
  mark(link, 'placeholder', placeholderOf(link))
  markList(parentFor(placeFor(link, false)), legacy)
}

function translateRemove(link: HTMLElement): void {
  markTrigger(link, 'remove', legacy)
  if (link.matches('.existing')) link.dataset.cocoonedPersisted ??= 'true'
  const wrapper = setting(link, 'wrapper-class')
  markRow(link.closest<HTMLElement>(wrapper ? `.${wrapper}` : ITEM), legacy)
}

function htmlOf(link: HTMLElement): string {
  return textSetting(link, 'association-insertion-template')
}

function placeFor(link: HTMLElement, isAdding: boolean): Partial<Insertion> {
  const $ = pageJQuery()
  const method = `${setting(link, 'association-insertion-method') || setting(link, 'association-insertion-position') || 'before'}`
  const node = insertionNodeOf(link, isAdding)

  // Cocoon calls any jQuery method that the link names, such as `html`.
  if (node && $ && !/^(before|after|append|prepend|replaceWith)$/.test(method) && method in $.fn) {
    const insert: Insertion['insert'] = (fragment, item) => {
      Reflect.get($.fn, method).call($(node), $([...fragment.childNodes]))
      return item
    }
    return { node, method: 'append', insert }
  }
  const isBeside = !setting(link, 'association-insertion-node') && (method === 'before' || method === 'after')
  const wouldLeave = isBeside && safe(node)?.matches(BOUNDARY) && !addsSiblingOf(node as HTMLElement, link)
  return intoTableBody({ node: wouldLeave ? link : node, method: method as Place['method'] }, htmlOf(link))
}

/**
 * Whether a link in a row adds to that row's own list, and not to a nested one. Some pages repeat the Add link in each
 * row, and an unclosed `<div>` can leave it in the last.
 */
function addsSiblingOf(row: HTMLElement, link: HTMLElement): boolean {
  if (!safe(row).matches(ITEM)) return false
  const [, list, root] =
    new RegExp(`name=["']?(([^\\s>&"'[]*\\[)[^\\s>&"']*?)${escapeRegExp(placeholderOf(link))}]`).exec(htmlOf(link)) ??
    []
  const names = within(row, FIELD)
    .filter((field) => field.closest(ITEM) === row && !field.matches('[name$="[id]"]'))
    .map(nameOf)
    .filter((name) => root && name.startsWith(root))
  return names.length > 0 && names.every((name) => name.startsWith(list as string))
}

function insertionNodeOf(link: HTMLElement, isAdding: boolean): HTMLElement | undefined {
  const $ = pageJQuery()
  const node = setting(link, 'association-insertion-node')
  const traversal = setting(link, 'association-insertion-traversal') as 'closest' | undefined
  if (!node) return link.parentElement ?? undefined
  if (!$ || !link.isConnected) return placeOf(link).node
  try {
    // A function from `.data('association-insertion-node', …)` may have side effects, so it runs only for a click.
    if (typeof node === 'function') return isAdding ? $(node($(link)))[0] : undefined
    if (traversal) return $(link)[traversal](node as string)[0]
    return node === 'this' ? link : $(node as string)[0]
  } catch (error) {
    if (isAdding) throw error
  }
}

function templateOf(link: HTMLElement): Partial<Insertion> {
  const html = htmlOf(link)
  const placeholder = placeholderOf(link)
  const content = (): DocumentFragment => {
    const fragment = parseWithScripts(html)
    within(fragment, REMOVE).forEach(translateRemove)
    return fragment
  }
  return { content, placeholder, spots: placeholderPatternFor(html, placeholder) }
}

/**
 * The template's placeholder, such as `new_tasks` or `new_task`. The link has the singular and the plural, but the gem
 * gets an irregular plural wrong. Then the placeholder is read from the template's names.
 */
function placeholderOf(link: HTMLElement): string {
  const html = htmlOf(link)
  const [association, associations] = ['association', 'associations'].map((name) => setting(link, name))
  const stated = [associations, association].map((it) => `new_${it}`).find((it) => html.includes(`[${it}]`))
  const isHasOne = html.includes(`[${association}_attributes]`) && !html.includes(`[${association}_attributes][new_`)
  const found = isHasOne ? undefined : /name=["']?[^\s>&]*\[(new_\w+)(?<!_attributes)]/.exec(html)?.[1]
  return stated ?? found ?? `new_${association}`
}

/**
 * Cocoon replaces only `[new_tasks]` and `_new_tasks_`. An id such as `note-new_tasks` would then be the same in every
 * new row, so the placeholder is replaced in those too.
 */
function placeholderPatternFor(html: string, placeholder: string): RegExp {
  const word = escapeRegExp(placeholder)
  const ids = html.matchAll(new RegExp(`\\bid=(?:["']|&(?:amp;)*quot;)?([-\\w]*?)${word}([-\\w]*)`, 'g'))
  const surroundings = [['[', ']'], ['_', '_'], ...[...ids].map((it) => it.slice(1)).filter((it) => it.join(''))]
  const spots = surroundings.map(
    ([before = '', after = '']) => `(?<=${escapeRegExp(before)})${word}(?=${escapeRegExp(after)})`,
  )
  return new RegExp(spots.join('|'), 'g')
}

function adaptForJQuery({ type, detail }: CustomEvent<ItemDetail | null>): void {
  const $ = pageJQuery()
  if ($ && detail?.node && type === 'cocoon:before-insert') insertedParts.set(detail.node, $(rowOf(detail.node).parts))

  adaptListeners(type, (_event, native, $) => {
    const { node, link, originalEvent } = (native.detail ?? {}) as ItemDetail
    const click = link && lastClicks.get(link)
    const isJQueryEvent = click && !(click instanceof Event)
    const event = isJQueryEvent ? click : originalEvent && $.Event(originalEvent as never, { currentTarget: link })
    return [(type.endsWith('insert') && insertedParts.get(node)) || $(node), event]
  })
}
